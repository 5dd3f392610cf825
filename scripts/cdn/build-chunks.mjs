// Has Rollup divide the modules as chunks.mjs says, into the form that src/auto/linker.ts runs.
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { CHUNKS, TAGS } from './chunks.mjs';

const DIST = resolve('dist').replaceAll('\\', '/');
const ORDER = [...CHUNKS, { name: 'api' }];
const EXTRAS = ['branches', 'commands', 'enhance', 'expressions', 'formatters', 'interaction'];

/** The listener types of the gestures are of use only with `on`, so they are registered here and not by the tags. */
const API = `
  import { registerBuiltIn } from '${DIST}/core/plugins/built-in.js';
  import { pressHoldPlugin, swipePlugin } from '${DIST}/index.js';
  export { handOverListeners } from '${DIST}/core/listeners/held.js';
  export * from '${DIST}/index.js';
  registerBuiltIn('sinew-press-hold', pressHoldPlugin);
  registerBuiltIn('sinew-swipe', swipePlugin);`;

const ENTRIES = {
  api: API,
  ...Object.fromEntries(
    Object.entries(TAGS).map(([tag, [path, name]]) => [tag, `export { ${name} as tag } from '${DIST}/${path}.js';`]),
  ),
};

const ownModules = {
  name: 'sinew',
  resolveId(source) {
    if (source.startsWith('entry:')) return source;
    if (source === 'dompurify') return { id: '../purify.js', external: 'absolute' };
    // The linker provides it.
    return source.endsWith('/extras.js') ? { id: 'extras', external: true } : null;
  },
  load: (id) => (id.startsWith('entry:') ? ENTRIES[id.slice('entry:'.length)] : null),
  // A minifier does not look into a tag's style sheet.
  transform: (code) =>
    code.replace(/\bcss `[^`]*`/g, (sheet) => sheet.replace(/\s*([{};])\s*|(:) /g, '$1$2').replace(/`\s+/, '`')),
  renderDynamicImport: () => ({ left: 'import(', right: ')' }),
};

function chunkOf(id) {
  if (id.startsWith('entry:')) return id.slice('entry:'.length);
  const path = id
    .replaceAll('\\', '/')
    .replace(`${DIST}/`, '')
    .replace(/.*node_modules\//, '');
  return CHUNKS.find(({ modules }) => modules.test(path))?.name ?? 'api';
}

/** The chunks that must have run before this one can, with itself last. */
function closureOf(name, importsByChunk) {
  const place = (each) => ORDER.findIndex((chunk) => chunk.name === each);
  const { extras = [], needs = [] } = ORDER[place(name)];
  const direct = [...importsByChunk.get(name).filter((each) => !extras.includes(each)), ...needs];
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
    // In this format a chunk reads each import when it uses it, so an extra can come later.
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
  const importsByChunk = new Map(
    output.map(({ name, imports }) => [
      name,
      imports.map((file) => file.replace('.js', '')).filter((each) => byName.has(each)),
    ]),
  );
  const unprefixed = (code) => code.replace(/^Array\.of\(\[.*?\]/, (head) => head.replaceAll('./', ''));
  return {
    chunks: ORDER.map(({ name }) => ({ name, code: `export default ${unprefixed(byName.get(name).code)}` })),
    loadable: Object.fromEntries(
      [...Object.keys(TAGS), ...EXTRAS].map((name) => [name, closureOf(name, importsByChunk).join(' ')]),
    ),
    names: Object.keys(await import(new URL('../../dist/index.js', import.meta.url))),
  };
}
