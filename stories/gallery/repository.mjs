// Reads the project's own files for the gallery, as they were written: the dev server would compile them.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A name may not start with a dot, which rules out `..` and hidden files alike. */
const isOwnName = (name) => /^\w[\w.-]*$/.test(name) && name !== 'node_modules';

const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Gives a file's `text` or a folder's `names`, or undefined if the project has nothing that can be shown there. */
export function readPath(path) {
  if (!path.split('/').every(isOwnName)) return undefined;
  try {
    if (statSync(join(ROOT, path)).isDirectory()) return { names: readdirSync(join(ROOT, path)).filter(isOwnName) };
    const text = textOf(path);
    return text.includes('\0') ? undefined : { text };
  } catch {
    return undefined;
  }
}

function storyFiles() {
  return readdirSync(join(ROOT, 'stories')).filter((file) => file.endsWith('.stories.ts'));
}

/** The README, and then the pages under docs/ in the order of its table of contents. */
export function manualPages() {
  const readme = textOf('README.md');
  const pages = readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`)
    .sort((a, b) => readme.lastIndexOf(a) - readme.lastIndexOf(b))
    .map((path) => ({ path, title: /^# (.+)/m.exec(textOf(path))?.[1] ?? path }));
  return [{ path: 'README.md', title: 'Overview' }, ...pages];
}

/** The name of the file that `npm pack` makes. */
function tarballName() {
  const { name, version } = JSON.parse(textOf('package.json'));
  return `${name}-${version}.tgz`;
}

/** What there is to show. */
export function catalog() {
  return { files: storyFiles(), pages: manualPages(), tarball: tarballName() };
}
