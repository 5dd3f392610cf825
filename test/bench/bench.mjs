// Runs the built package beside its peers in one Chromium, and prints the tables of docs/performance.md.
// Arguments narrow it to the suites whose file or export has that name.
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../support/server/package.mjs';
import { compilers } from './compilers.mjs';
import { measureNavigation } from './navigation/navigation.mjs';
import { printComparisons, printGrowth, printPeerSizes, printSpeed } from './report.mjs';

const HERE = import.meta.dirname;
const TAGS = ['bind', 'frame', 'press-hold', 'request', 'swipe'];
const wanted = process.argv.slice(2);
const site = scratchFolder();

async function buildPage(file) {
  const name = basename(file, '.js');
  await build({
    stdin: {
      contents: `import * as suites from './suites/${file}'; import * as harness from './harness.js'; Object.assign(window, { suites }, harness);`,
      resolveDir: HERE,
    },
    alias: {
      'sinew-elements': join(ROOT, 'dist/index.js'),
      ...Object.fromEntries(TAGS.map((tag) => [`sinew-elements/define/${tag}`, join(ROOT, `dist/define/${tag}.js`)])),
    },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    conditions: ['production'],
    plugins: [compilers],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    outfile: join(site, file),
  });
  // Unpoly is told not to boot, or its own listeners would slow every contestant's events.
  writeFileSync(
    join(site, `${name}.html`),
    `<!doctype html><html up-boot="manual"><meta charset="utf-8"><script type="module" src="${file}"></script>`,
  );
  return name;
}

for (const count of [20_000, 200_000]) {
  writeFileSync(
    join(site, `rows-${count}.json`),
    JSON.stringify(Array.from({ length: count }, (_, id) => ({ id, label: `Row ${id}` }))),
  );
}

// Isolation gives the page a precise clock.
const server = await serveFolder(site, {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
});
const options = await chromiumOptions(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
const browser = await puppeteer.launch({ ...options, protocolTimeout: 900_000 });
const results = [];
let navigation = [];

try {
  for (const file of readdirSync(join(HERE, 'suites'))) {
    const name = await buildPage(file);
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    // Lets a suite say what the server answers with next.
    await page.exposeFunction('publish', (path, text) => writeFileSync(join(site, path), text));
    await page.goto(`${server.url}${name}.html`);
    for (const key of await page.evaluate(() => Object.keys(window.suites))) {
      if (wanted.length && !wanted.includes(name) && !wanted.includes(key)) continue;
      console.error(`Measuring ${name}: ${key}`);
      results.push(
        await page.evaluate(async (suiteName) => {
          const suite = window.suites[suiteName];
          const { title, target, comparison, isGrowth } = suite;
          return {
            title,
            target,
            comparison,
            isGrowth,
            times: await window.measure(suite),
            bytes: isGrowth && (await window.weigh(suite)),
          };
        }, key),
      );
    }
    await page.close();
  }
  if (!wanted.length || wanted.includes('navigation')) {
    console.error('Measuring navigation');
    navigation = await measureNavigation(browser);
  }
  console.log(
    `\n${await browser.version()}; ${cpus().length} cores of ${cpus()[0].model}; ${Math.round(totalmem() / 2 ** 30)} GB\n`,
  );
} finally {
  await browser.close();
  server.close();
}

printSpeed(navigation);
printComparisons(results.filter(({ comparison }) => comparison));
printSpeed(results.filter(({ comparison, isGrowth }) => !comparison && !isGrowth));
printGrowth(results.filter(({ isGrowth }) => isGrowth));
if (!wanted.length) await printPeerSizes();
