// Prints what each import costs a page, and fails if one is over its target.
// With --no-growth it fails only if one has outgrown its figure in docs/performance.md.
import { readFileSync } from 'node:fs';
import { gzippedSize, kilobytes } from './bundle-size.mjs';

const IMPORTS = [
  { name: '`on` and `off` alone', code: "export { on, off } from 'sinew-elements';", target: 3500 },
  { name: '`define/press-hold`', code: "import 'sinew-elements/define/press-hold';", target: 9000 },
  // Turbo's size, which the benchmark measures.
  { name: '`define/frame`', code: "import 'sinew-elements/define/frame';", target: 25_590 },
  { name: '`define`, all seven tags', code: "import 'sinew-elements/define';", target: 26_000 },
];

/** Versions of zlib differ by a few bytes. */
const SLACK = 1.005;

function documentedSize(name) {
  const row = readFileSync('docs/performance.md', 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`));
  return Number(row?.split('|')[2]) * 1000;
}

console.log('| Import | Minified and gzipped, kB | Target |\n| --- | --- | --- |');
for (const { name, code, target } of IMPORTS) {
  const bytes = await gzippedSize(code, process.cwd());
  console.log(
    `| ${name} | ${kilobytes(bytes)} | ${target / 1000}: ${bytes <= target ? 'met' : `MISSED by ${kilobytes(bytes - target)}`} |`,
  );
  if (bytes <= target || (process.argv.includes('--no-growth') && bytes <= documentedSize(name) * SLACK)) continue;
  process.exitCode = 1;
}
