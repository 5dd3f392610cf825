// Has Rollup divide the modules as chunks.mjs says, into the form that src/auto/linker.ts runs.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { CHUNKS, TAGS } from './chunks.mjs';

const DIST = resolve('dist').replaceAll('\\', '/');
const ORDER = [...CHUNKS, { name: 'api' }];

/** The listener types of the gestures are of use only with `on`, so they are registered here and not by the tags. */
const API = `
  import { registerBuiltIn } from '${DIST}/core/plugins/built-in.js';
  import { pressHoldPlugin, swipePlugin } from '${DIST}/index.js';
  import { handOverListeners } from '${DIST}/auto/listen.js';
  import { register } from '${DIST}/core/listeners/toolkit.js';
  export * from '${DIST}/index.js';
  handOverListeners(register);
  registerBuiltIn('sinew-press-hold', pressHoldPlugin);
  registerBuiltIn('sinew-swipe', swipePlugin);`;

const call = (name, path) => `import { ${name} } from '${DIST}/${path}.js'; ${name}();`;

/** What a tag's module in define/ does besides defining it. */
const SETUP = {
  breakpoint: call('loadTemplatesOnDemand', 'breakpoints/templates-on-demand'),
  bind: call('provideBranches', 'breakpoints/branches'),
  request: call('provideBranches', 'breakpoints/branches'),
};

const ENTRIES = { api: API };
for (const [tag, [path, name]] of Object.entries(TAGS))
  ENTRIES[tag] = `export { ${name} as tag } from '${DIST}/${path}.js'; ${SETUP[tag] ?? ''}`;

const ownModules = {
  name: 'sinew',
  resolveId(source, importer) {
    if (source.startsWith('entry:')) return source;
    if (source.endsWith('/held.js')) return resolve('dist/auto/listen.js');
    // Gestures and the tags that load things each get a copy of this small module, which has no state, and save a file.
    if (source.endsWith('/elements/commands.js')) return `${resolve('dist/elements/commands.js')}?${chunkOf(importer)}`;
    return source === 'dompurify' ? { id: './purify.js', external: 'absolute' } : null;
  },
  load: (id) => (id.startsWith('entry:') ? ENTRIES[id.slice('entry:'.length)] : readFileSync(id.split('?')[0], 'utf8')),
  // A minifier does not look into a tag's style sheet.
  transform: (code) =>
    code.replace(/\bcss `[^`]*`/g, (sheet) => sheet.replace(/\s*([{};])\s*|(:) /g, '$1$2').replace(/`\s+/, '`')),
  // The sanitizer is a module as it stands. Chunks are left to AMD's `require`, which the linker provides.
  renderDynamicImport: ({ targetChunk }) => (targetChunk ? null : { left: 'import(', right: ')' }),
};

function chunkOf(id) {
  if (id.startsWith('entry:')) return id.slice('entry:'.length);
  if (id.includes('?')) return id.split('?')[1];
  const path = id
    .replaceAll('\\', '/')
    .replace(`${DIST}/`, '')
    .replace(/.*node_modules\//, '');
  return CHUNKS.find(({ modules }) => modules.test(path))?.name ?? 'api';
}

/** The chunks that must have run before this one can, with itself last. */
function closureOf(name, importsByChunk) {
  const place = (each) => ORDER.findIndex((chunk) => chunk.name === each);
  const direct = importsByChunk.get(name);
  const late = direct.find((each) => place(each) > place(name));
  if (late) throw new Error(`The chunk "${name}" imports from the later "${late}". See scripts/cdn/chunks.mjs.`);
  return [...new Set([...direct.flatMap((each) => closureOf(each, importsByChunk)), name])];
}

export async function buildChunks() {
  const bundle = await rollup({
    input: Object.fromEntries(Object.keys(ENTRIES).map((name) => [name, `entry:${name}`])),
    plugins: [ownModules, nodeResolve({ exportConditions: ['browser', 'production'] })],
    preserveEntrySignatures: 'allow-extension',
    onwarn(warning, warn) {
      if (!/CIRCULAR|THIS_IS_UNDEFINED/.test(warning.code)) warn(warning);
    },
  });
  const { output } = await bundle.generate({
    format: 'amd',
    amd: { define: 'Array.of' },
    generatedCode: 'es2015',
    strict: false,
    esModule: false,
    chunkFileNames: '[name].js',
    manualChunks: chunkOf,
    hoistTransitiveImports: false,
    minifyInternalExports: true,
  });
  const byName = new Map(output.map((chunk) => [chunk.name, chunk]));
  const chunkNames = (files) => files.map((file) => file.replace('.js', '')).filter((each) => byName.has(each));
  const importsByChunk = new Map(output.map(({ name, imports }) => [name, chunkNames(imports)]));
  const unprefixed = (code) => code.replace(/(^Array\.of|\brequire)\(\[.*?\]/g, (names) => names.replaceAll('./', ''));
  const loadable = [...Object.keys(TAGS), ...output.flatMap(({ dynamicImports }) => chunkNames(dynamicImports))];
  const filesOf = (name) => closureOf(name, importsByChunk).filter((each) => each !== 'base');
  return {
    chunks: ORDER.map(({ name }) => ({ name, code: unprefixed(byName.get(name).code).replace(/;\s*$/, '') })),
    files: Object.fromEntries(loadable.map((name) => [name, filesOf(name)])),
    names: Object.keys(await import(new URL('../../dist/index.js', import.meta.url))),
  };
}
