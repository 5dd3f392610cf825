// Builds dist/cdn/ from the modules in dist/: auto.js and index.js with their chunks, sinew.js with purify.js, and sinew.css.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { minify } from 'terser';
import { buildChunks } from './build-chunks.mjs';
import { stylesheet } from './stylesheet.mjs';

const TERSER = { module: true, ecma: 2022, compress: { passes: 3, unsafe_arrows: true }, format: { comments: false } };

async function write(path, code) {
  writeFileSync(`dist/cdn/${path}`, (await minify(code, { ...TERSER })).code);
}

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'dist' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

function autoSource(chunks, hash, files) {
  const base = chunks.find(({ name }) => name === 'base').code;
  return `
    import { defineOnDemand } from './auto/auto.js';
    defineOnDemand({ hash: '${hash}', base: ${base}, files: ${JSON.stringify(files)} });`;
}

function indexSource(chunks, hash, names) {
  return `
    import { link, linksFor } from './auto/linker.js';
    ${chunks.map(({ name }, index) => `import chunk${index} from './${hash}/${name}.js';`).join('\n')}
    const links = linksFor('${hash}');
    ${chunks.map(({ name }, index) => `link(links, '${name}', chunk${index});`).join('\n')}
    export const { ${names.join(', ')} } = links.exports.api;`;
}

async function buildDivided(sanitizer) {
  const { chunks, files, names } = await buildChunks();
  // A page must never mix the chunks of two releases, whatever it has cached.
  const hash = createHash('sha256')
    .update(chunks.map(({ code }) => code).join())
    .update(sanitizer)
    .digest('hex')
    .slice(0, 8);
  mkdirSync(`dist/cdn/${hash}`, { recursive: true });
  for (const { name, code } of chunks) await write(`${hash}/${name}.js`, `export default ${code}`);
  writeFileSync(`dist/cdn/${hash}/purify.js`, sanitizer);
  await write('auto.js', await bundle(autoSource(chunks, hash, files)));
  await write('index.js', await bundle(indexSource(chunks, hash, names), { external: [`./${hash}/*`] }));
}

async function buildPair(sanitizer) {
  writeFileSync('dist/cdn/purify.js', sanitizer);
  const options = { minify: true, alias: { dompurify: './purify.js' }, external: ['./purify.js'] };
  writeFileSync('dist/cdn/sinew.js', await bundle("import './define/index.js'; export * from './index.js';", options));
}

export async function buildCdn() {
  // DOMPurify is a file of its own, and is fetched with the first HTML response.
  const sanitizer = await bundle("export { default } from 'dompurify';", { minify: true });
  await buildDivided(sanitizer);
  await buildPair(sanitizer);
  writeFileSync('dist/cdn/sinew.css', await stylesheet());
}
