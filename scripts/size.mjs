// Prints the size tables of docs/performance.md. It fails if a page is over its budget, or if anything without one has
// outgrown its figure there. With --no-growth, a page that is known to be over its budget fails only if it has grown.
import { readFileSync } from 'node:fs';
import { gzippedSize, kilobytes } from './bundle-size.mjs';
import { gzippedFileSize, pageSizes } from './page-size.mjs';

const bind = (row) =>
  `<sinew-bind data='{"pets": [{"id": 1, "name": "Miso"}]}'><template each="pets" key="id">${row}</template></sinew-bind>`;

const PAGES = [
  { name: 'No tag', body: '<p>Hello</p>', budget: 1500 },
  {
    name: 'A breakpoint with plain children',
    body: '<sinew-breakpoint min="tablet"><p>Wide</p><p slot="else">Narrow</p></sinew-breakpoint>',
    budget: 10_000,
  },
  { name: 'A press-hold', body: '<sinew-press-hold><button>Hold</button></sinew-press-hold>', budget: 12_000 },
  {
    name: 'The same with a `command`',
    body: '<sinew-press-hold commandfor="a" command="click"><button>Hold</button></sinew-press-hold>',
  },
  { name: 'A swipe', body: '<sinew-swipe><p>Row</p></sinew-swipe>' },
  {
    name: '`sinew-bind` and a template',
    body: bind('<p><a href="/pets/{id}">{name}</a></p>'),
    budget: 19_900,
    isKnownMiss: true,
  },
  { name: 'The same with operators or defaults', body: bind('<p>{name:Nobody}</p>') },
  {
    name: 'The same with formatters, fields and `on.…` too',
    body: bind('<p>{name|upper}</p><input bind.value="name">'),
  },
  {
    name: '`sinew-bind enhance`',
    body: '<sinew-bind enhance><button on.click="open = !open" attr.aria-expanded="open">Menu</button></sinew-bind>',
  },
  {
    name: 'A frame',
    body: '<sinew-frame id="a"><a href="?next">Next</a></sinew-frame>',
    budget: 20_000,
    isKnownMiss: true,
  },
  { name: 'A request panel', body: '<sinew-request></sinew-request>' },
];

const FILES = ['sinew.js', 'purify.js'];

const IMPORTS = [
  { name: '`on` and `off` alone', code: "export { on, off } from 'sinew-elements';" },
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

console.log('| A page with | Gzipped, kB | Budget |\n| --- | --- | --- |');
for (const [index, bytes] of (await pageSizes(PAGES.map(({ body }) => body))).entries()) {
  const page = PAGES[index];
  console.log(`| ${page.name} | ${kilobytes(bytes)} | ${verdictOn(bytes, page.budget)} |`);
  check(page, bytes);
}

const others = [
  ...FILES.map((file) => [`\`${file}\``, gzippedFileSize(`dist/cdn/${file}`)]),
  ...(await Promise.all(IMPORTS.map(async ({ name, code }) => [name, await gzippedSize(code, process.cwd())]))),
];
console.log('\n| File or import | Gzipped, kB |\n| --- | --- |');
for (const [name, bytes] of others) {
  console.log(`| ${name} | ${kilobytes(bytes)} |`);
  check({ name }, bytes);
}
