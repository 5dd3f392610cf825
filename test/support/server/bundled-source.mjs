// Serves src/ as a few files. As hundreds of modules, loading it into each page and iframe would take longer than the tests.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './package.mjs';

/** The script that gives an iframe all of Sinew. No other module in that page imports Sinew, so it can be one file. */
const IFRAME_SCRIPT = 'test/support/pages/sinew.ts';

/** The modules of src/ that tests import, by their path or as `sinew-elements/define/…`. */
function testedModules() {
  const tests = readdirSync(join(ROOT, 'test')).flatMap((folder) =>
    readdirSync(join(ROOT, 'test', folder)).map((file) => join(ROOT, 'test', folder, file)),
  );
  return tests
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(file, 'utf8').matchAll(/'(?:\.\.\/\.\.\/src\/(.+)\.js|sinew-elements\/(define\/[\w-]+))'/g),
    ])
    .map(([, path, definition]) => `src/${path ?? definition}.ts`);
}

/** Gives each built file as `[url, text]`. The source maps lead a stack trace back to src/. */
async function bundle(options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    outbase: '.',
    outdir: '.',
    bundle: true,
    // A page runs every module that it imports, as it does without a bundler.
    ignoreAnnotations: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'linked',
    write: false,
    ...options,
  });
  return outputFiles.map(({ path, text }) => [`/${relative(ROOT, path).replaceAll(sep, '/')}`, text]);
}

export function bundledSource() {
  let files;
  return {
    name: 'bundled-source',
    async serverStart() {
      const builds = await Promise.all([
        // The entry points share chunks, so that a page has each module once.
        bundle({
          entryPoints: [...new Set(['src/index.ts', 'src/define/index.ts', ...testedModules()])],
          splitting: true,
          chunkNames: 'src/chunk-[hash]',
          packages: 'external',
        }),
        bundle({
          entryPoints: [IFRAME_SCRIPT],
          alias: { 'sinew-elements': './src/index.ts', 'sinew-elements/define': './src/define/index.ts' },
          external: ['dompurify'],
        }),
      ]);
      files = new Map(builds.flat());
    },
    serve({ path }) {
      if (files.has(path)) return files.get(path);
      // Under the TypeScript file's name, the built one would be compiled again and lose its source map.
      const built = path.replace(/\.ts$/, '.js');
      if (files.has(built)) return { body: `export * from '${built}';`, type: 'js' };
      // From disk, it would bring second instances of the modules that it imports.
      if (path.startsWith('/src/')) throw new Error(`${path} is not an entry point of the tests' bundle.`);
    },
  };
}
