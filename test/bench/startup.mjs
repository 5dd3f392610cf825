// Times the README's examples on a slow link with an empty cache, from asking for the page until they work.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PredefinedNetworkConditions } from 'puppeteer-core';
import { LIST, MESSAGES, PANEL } from '../../scripts/readme-examples.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../support/server/package.mjs';
import { median } from './harness.js';

const ROUNDS = 5;
const PEERS = 'htmx with Alpine';

const STYLE = '<link rel="stylesheet" href="sinew/sinew.css">';
const HEADS = {
  Sinew: `${STYLE}<script type="module" src="sinew/auto.js"></script>`,
  '`sinew.js`': `${STYLE}<script type="module" src="sinew/sinew.js"></script>`,
  [PEERS]: '<script defer src="htmx.js"></script><script defer src="alpine.js"></script>',
};

/** `last` is the text of the last row. The peers have no gestures, so their pages have plain buttons. */
const EXAMPLES = [
  {
    title: "The README's shopping list",
    body: LIST,
    last: 'Bread',
    peerBody: `<div x-data="{ items: ['Apples', 'Bread'], draft: '' }">
      <form @submit.prevent="items.push(draft); draft = ''"><input x-model.trim="draft" required><button>Add</button></form>
      <template x-for="(item, index) in items">
        <div><p x-text="item"></p><button @click="items.splice(index, 1)">Remove</button></div>
      </template>
    </div>`,
  },
  {
    title: "The README's list from a server",
    body: PANEL,
    last: MESSAGES.messages.at(-1).subject,
    peerBody: `<div hx-get="messages.html" hx-trigger="load, every 30s, refresh from:body"></div>
      <button x-data @click="$dispatch('refresh')">Refresh</button>`,
  },
];

function writeSite() {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist/cdn'), join(folder, 'sinew'), { recursive: true });
  cpSync(join(import.meta.dirname, 'node_modules/htmx.org/dist/htmx.min.js'), join(folder, 'htmx.js'));
  cpSync(join(import.meta.dirname, 'node_modules/alpinejs/dist/cdn.min.js'), join(folder, 'alpine.js'));
  for (const file of readdirSync(folder, { recursive: true }).filter(isCompressed))
    writeFileSync(join(folder, file), gzipSync(readFileSync(join(folder, file)), { level: 9 }));
  const rows = MESSAGES.messages.map(
    ({ from, subject, sent }) => `<p>${from.name}: ${subject} <time>${sent}</time></p>`,
  );
  writeFileSync(join(folder, 'messages.html'), rows.join(''));
  writeFileSync(join(folder, 'messages.json'), JSON.stringify(MESSAGES));
  return folder;
}

function isCompressed(path) {
  return /\.(js|css)$/.test(path);
}

/** Runs in the page. */
function noteWhenWorking(last) {
  const isWorking = () => document.body?.innerText.includes(last) && !document.querySelector(':not(:defined)');
  window.working = new Promise((resolve) => {
    const look = () => (isWorking() ? resolve(performance.now()) : requestAnimationFrame(look));
    look();
  });
}

async function timeOf(browser, url, last) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.emulateNetworkConditions(PredefinedNetworkConditions['Slow 4G']);
  await page.evaluateOnNewDocument(noteWhenWorking, last);
  await page.goto(url);
  const time = await page.evaluate(() => window.working);
  await context.close();
  return time;
}

export async function measureStartup(browser) {
  const folder = writeSite();
  const server = await serveFolder(folder, (path) => (isCompressed(path) ? { 'content-encoding': 'gzip' } : {}));
  const results = [];
  try {
    for (const { title, body, peerBody, last } of EXAMPLES) {
      const times = new Map(Object.keys(HEADS).map((name) => [name, []]));
      for (let round = 0; round < ROUNDS; round++) {
        for (const [name, head] of Object.entries(HEADS)) {
          writeFileSync(join(folder, 'index.html'), `<!doctype html>${head}${name === PEERS ? peerBody : body}`);
          times.get(name).push(await timeOf(browser, server.url, last));
        }
      }
      const medians = Object.fromEntries([...times].map(([name, values]) => [name, median(values)]));
      results.push({ title: `${title}, on slow 4G`, target: { of: [PEERS] }, times: medians });
    }
  } finally {
    server.close();
  }
  return results;
}
