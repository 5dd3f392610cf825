// Prints the size tables of docs/performance.md. It fails if a page is over its budget, or if anything without one has
// outgrown its figure there. With --no-growth, a page that is known to be over its budget fails only if it has grown.
import { readFileSync } from 'node:fs';
import { gzippedSize, kilobytes } from './bundle-size.mjs';
import { gzippedFileSize, pageSizes } from './page-size.mjs';
import { LIST, PANEL } from './readme-examples.mjs';

const PAGES = [
  { name: 'No tag', body: '<p>Hello</p>' },
  {
    name: 'A breakpoint',
    body: '<sinew-breakpoint min="tablet"><p>Wide</p><p slot="else">Narrow</p></sinew-breakpoint>',
    budget: 10_000,
    mostFiles: 3,
  },
  {
    name: 'A press-hold with a command',
    body: '<sinew-press-hold commandfor="a" command="click"><button>Hold</button></sinew-press-hold>',
    budget: 13_000,
    mostFiles: 3,
  },
  { name: 'A swipe', body: '<sinew-swipe><p>Row</p></sinew-swipe>', budget: 17_000, mostFiles: 4, isKnownMiss: true },
  {
    name: 'A template with formatters, a field and a handler',
    body: `<sinew-bind data='{"name": "Miso"}'><template>
      <p>{name|upper}</p><input bind.value="name"><button on.click="name = ''">Clear</button>
    </template></sinew-bind>`,
    budget: 35_000,
    mostFiles: 4,
    isKnownMiss: true,
  },
  {
    name: 'A frame',
    body: '<sinew-frame id="a"><a href="?next">Next</a></sinew-frame>',
    budget: 42_000,
    mostFiles: 5,
    isKnownMiss: true,
  },
  { name: "The README's shopping list", body: LIST, budget: 68_000, mostFiles: 7 },
  { name: "The README's list from a server", body: PANEL, budget: 68_000, mostFiles: 7, isKnownMiss: true },
];

const FILES = ['sinew.js', 'purify.js'];

const IMPORTS = [
  { name: '`on` and `off` alone', code: "export { on, off } from 'sinew-elements';" },
  { name: '`define/breakpoint`', code: "import 'sinew-elements/define/breakpoint';", budget: 12_000 },
  { name: '`define/press-hold`', code: "import 'sinew-elements/define/press-hold';" },
  { name: '`define/bind`', code: "import 'sinew-elements/define/bind';" },
  { name: '`define/frame`', code: "import 'sinew-elements/define/frame';" },
  { name: '`define/request`', code: "import 'sinew-elements/define/request';" },
  { name: '`define`, all seven tags', code: "import 'sinew-elements/define';" },
];

/** Versions of zlib differ by a few bytes. */
const SLACK = 1.005;

function documentedSize(name) {
  const row = readFileSync('docs/performance.md', 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`));
  return Number(row?.split('|')[2]) * 1000;
}

function check({ name, budget, isKnownMiss }, bytes) {
  const isExcused = isKnownMiss && process.argv.includes('--no-growth');
  const limit = budget && !isExcused ? budget : documentedSize(name) * SLACK;
  if (bytes <= limit) return;
  console.error(`Too large: ${name} is ${kilobytes(bytes)} kB, and may be ${kilobytes(limit)}.`);
  process.exitCode = 1;
}

function verdictOn(bytes, budget) {
  if (!budget) return '';
  return `${budget / 1000}: ${bytes <= budget ? 'met' : `MISSED by ${kilobytes(bytes - budget)}`}`;
}

function checkFiles({ name, mostFiles }, files) {
  if (!mostFiles || files <= mostFiles) return;
  console.error(`Too many files: ${name} fetches ${files}, and may fetch ${mostFiles}.`);
  process.exitCode = 1;
}

console.log('| A page with | Gzipped, kB | Budget, kB | Files | Budget, files |\n| --- | --- | --- | --- | --- |');
for (const [index, { bytes, files }] of (await pageSizes(PAGES.map(({ body }) => body))).entries()) {
  const page = PAGES[index];
  const cells = [page.name, kilobytes(bytes), verdictOn(bytes, page.budget), files, page.mostFiles];
  console.log(`| ${cells.join(' | ')} |`);
  check(page, bytes);
  checkFiles(page, files);
}

const others = [
  ...FILES.map((file) => [{ name: `\`${file}\`` }, gzippedFileSize(`dist/cdn/${file}`)]),
  ...(await Promise.all(IMPORTS.map(async (entry) => [entry, await gzippedSize(entry.code, process.cwd())]))),
];
console.log('\n| File or import | Gzipped, kB | Budget, kB |\n| --- | --- | --- |');
for (const [entry, bytes] of others) {
  console.log(`| ${entry.name} | ${kilobytes(bytes)} | ${verdictOn(bytes, entry.budget)} |`);
  check(entry, bytes);
}
