import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a bundler would ship for this code, minified. DOMPurify is left out, as it loads on demand. */
export async function bundled(code, resolveDir, platform = 'browser') {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir },
    platform,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    external: ['dompurify'],
    logLevel: 'error',
    write: false,
  });
  return outputFiles[0].text;
}

export async function gzippedSize(code, resolveDir) {
  return gzipSync(await bundled(code, resolveDir), { level: 9 }).length;
}

export const kilobytes = (bytes) => (bytes / 1000).toFixed(2);
