// Runs the built package beside its peers in one Chromium, and prints the tables of docs/performance.md.
// Arguments narrow it to the suites whose file or export has that name. With --cold, each time is that of the first
// run in a new page, before the engine has optimized anything.
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../support/server/package.mjs';
import { compilers } from './compilers.mjs';
import { median } from './harness.js';
import { measureNavigation } from './navigation/navigation.mjs';
import { printComparisons, printGrowth, printPeerSizes, printSpeed } from './report.mjs';
import { measureStartup } from './startup.mjs';

const HERE = import.meta.dirname;
const TAGS = ['bind', 'frame', 'press-hold', 'request', 'swipe'];
const COLD_ROUNDS = 7;
const isCold = process.argv.includes('--cold');
const wanted = process.argv.slice(2).filter((argument) => argument !== '--cold');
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

async function measureCold(page, key) {
  const names = await page.evaluate((suite) => Object.keys(window.suites[suite].contestants), key);
  const times = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < COLD_ROUNDS; round++) {
    for (const name of names) {
      await page.reload();
      const timeOnce = (suite, each) => window.timeOnce(each, window.suites[suite].contestants[each]);
      times.get(name).push(await page.evaluate(timeOnce, key, name));
    }
  }
  return Object.fromEntries([...times].map(([name, values]) => [name, median(values)]));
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
let startup = [];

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
      const suite = await page.evaluate((suiteName) => {
        const { title, target, comparison, isGrowth } = window.suites[suiteName];
        return { title, target, comparison, isGrowth };
      }, key);
      const run = (method) => page.evaluate((name, suiteName) => window[name](window.suites[suiteName]), method, key);
      const times = isCold ? await measureCold(page, key) : await run('measure');
      results.push({ ...suite, times, bytes: suite.isGrowth && (await run('weigh')) });
    }
    await page.close();
  }
  if (!wanted.length || wanted.includes('navigation')) {
    console.error('Measuring navigation');
    navigation = await measureNavigation(browser, isCold);
  }
  if (!wanted.length || wanted.includes('startup')) {
    console.error('Measuring startup');
    startup = await measureStartup(browser);
  }
  console.log(
    `\n${await browser.version()}; ${cpus().length} cores of ${cpus()[0].model}; ${Math.round(totalmem() / 2 ** 30)} GB\n`,
  );
} finally {
  await browser.close();
  server.close();
}

printSpeed(startup);
printSpeed(navigation);
printComparisons(results.filter(({ comparison }) => comparison));
printSpeed(results.filter(({ comparison, isGrowth }) => !comparison && !isGrowth));
printGrowth(results.filter(({ isGrowth }) => isGrowth));
if (!wanted.length) await printPeerSizes();
