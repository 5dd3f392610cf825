// Builds the gallery and the manual as static files: into site/, or into the empty or new folder that is given.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { catalog } from '../../stories/gallery/repository.mjs';
import { createManifest, elementsOf } from '../manifest/analyze.mjs';
import { buildScripts } from './scripts.mjs';
import { findSources } from './sources.mjs';

const DEFAULT_FOLDER = 'site';
const folder = process.argv[2] ?? DEFAULT_FOLDER;

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

/** Points a page at the compiled scripts, and starts the demo API before any of them can make a request. */
function staticPage(path) {
  const gallery = relative(dirname(path), 'gallery').replaceAll('\\', '/');
  return readFileSync(join('stories', path), 'utf8')
    .replace('src="/src/define/index.ts"', `src="${gallery}/define.js"`)
    .replace(/(<script type="module" src="[^"]+)\.ts"/g, '$1.js"')
    .replace(
      /<script type="module" src="[^"]+">/,
      `<script type="module" src="${gallery}/demo-api.js"></script>\n  $&`,
    );
}

// Only the project's own folder is ever emptied.
if (folder === DEFAULT_FOLDER) rmSync(folder, { recursive: true, force: true });
if (existsSync(folder) && readdirSync(folder).length > 0) {
  console.error(`${folder} is not empty. Name an empty or a new folder.`);
  process.exit(1);
}

await buildScripts(folder);

for (const path of readdirSync('stories', { recursive: true })) {
  if (path.endsWith('.html')) write(path, staticPage(path));
  else if (/\.(css|svg)$/.test(path)) cpSync(join('stories', path), join(folder, path));
}

const { sources, images } = findSources();
for (const [path, source] of sources) write(`source/${path.replaceAll('/', '~')}.json`, JSON.stringify(source));
for (const path of images) cpSync(path, join(folder, path));
write('catalog.json', JSON.stringify({ ...catalog(), elements: elementsOf(createManifest()), isStatic: true }));

console.log(`The site is in ${folder}. Copy that folder to any path on a file host.`);
