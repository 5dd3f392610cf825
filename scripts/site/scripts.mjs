// Compiles the static site's scripts. Each keeps its place under stories/, and shared code goes into gallery/.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const NODE_SHIMS = resolve('scripts/site/node-shims.mjs');

const OPTIONS = { bundle: true, format: 'esm', target: 'es2022', tsconfig: 'tsconfig.json', logLevel: 'warning' };

/** `names` are paths from stories/. */
function entryPointsOf(names) {
  return Object.fromEntries(names.map((name) => [name.replace(/\.ts$/, ''), `stories/${name}`]));
}

/** The gallery, the package and the stories' own tags, which all share one copy of Sinew and of Lit. */
function buildGallery(outdir) {
  const hosts = readdirSync('stories/gallery/hosts').map((name) => `gallery/hosts/${name}`);
  return build({
    ...OPTIONS,
    outdir,
    entryPoints: {
      ...entryPointsOf(['gallery/early-theme.ts', 'gallery/gallery.ts', 'gallery/frame.ts', ...hosts]),
      'gallery/sinew': 'src/index.ts',
      'gallery/define': 'src/define/index.ts',
      'gallery/demo-api': 'scripts/site/demo-api.mjs',
    },
    // addresses.ts finds the site's root from the folder that it is in.
    chunkNames: 'gallery/[name]-[hash]',
    splitting: true,
    minify: true,
    // The package's `sideEffects` leaves out the gallery's modules, which define tags too.
    ignoreAnnotations: true,
    inject: ['scripts/site/process-shim.mjs'],
    alias: {
      'sinew-elements': resolve('src/index.ts'),
      'sinew-elements/define': resolve('src/define/index.ts'),
      'node:timers/promises': NODE_SHIMS,
      'node:stream/consumers': NODE_SHIMS,
    },
  });
}

/** The source panel shows a story's `play` as it runs, so the stories are neither minified nor bundled. */
function buildStories(outdir) {
  const importFromGallery = {
    name: 'import-from-gallery',
    setup({ onResolve }) {
      onResolve({ filter: /^sinew-elements$/ }, () => ({ path: './gallery/sinew.js', external: true }));
      onResolve({ filter: /^\.\/[\w.-]+\.js$/ }, () => ({ external: true }));
    },
  };
  const modules = readdirSync('stories').filter((name) => name.endsWith('.ts'));
  return build({ ...OPTIONS, outdir, entryPoints: entryPointsOf(modules), plugins: [importFromGallery] });
}

export async function buildScripts(folder) {
  await Promise.all([buildGallery(folder), buildStories(folder)]);
}
