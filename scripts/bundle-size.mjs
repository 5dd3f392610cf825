import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const OPTIONS = {
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  legalComments: 'none',
  external: ['dompurify'],
  logLevel: 'error',
  write: false,
};

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What a bundler would ship for this code as one file, minified. DOMPurify is left out, as it loads on demand. */
export async function bundled(code, resolveDir, platform = 'browser') {
  const { outputFiles } = await build({ ...OPTIONS, stdin: { contents: code, resolveDir }, platform });
  return outputFiles[0].text;
}

/** The bytes that a page fetches before this code runs, from a bundler that makes a file of each `import()`. */
export async function gzippedSize(code, resolveDir) {
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    stdin: { contents: code, resolveDir },
    splitting: true,
    outdir: 'bundle',
    metafile: true,
  });
  const upFront = new Set(['bundle/stdin.js']);
  for (const file of upFront) {
    const { imports } = metafile.outputs[file];
    for (const { path, kind } of imports) if (kind === 'import-statement') upFront.add(path);
  }
  const textOf = (file) => outputFiles.find(({ path }) => path === resolve(file)).text;
  return [...upFront].reduce((sum, file) => sum + gzipped(textOf(file)), 0);
}

export const kilobytes = (bytes) => (bytes / 1000).toFixed(2);
