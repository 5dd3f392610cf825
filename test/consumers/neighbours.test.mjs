// Sinew's script-tag build in a server-rendered site that Turbo or htmx drives, copies and morphs.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, run, scratchFolder } from '../support/server/package.mjs';

const NEIGHBOURS = {
  'Turbo 8': {
    script: '@hotwired/turbo/dist/turbo.es2017-umd.js',
    head: '<meta name="turbo-refresh-method" content="morph">',
    morph: 'Turbo.visit(location.href, { action: "replace" })',
  },
  'htmx 4': {
    script: 'htmx.org/dist/htmx.js',
    body: 'hx-boost:inherited="true"',
    morph: 'htmx.ajax("GET", location.href, { target: "main", select: "main", swap: "outerMorph" })',
  },
  'htmx 2': { script: 'htmx2/dist/htmx.js', body: 'hx-boost="true"' },
};

const HOME = `
  <a id="away" href="other.html">Away</a>
  <sinew-bind data='[{"name": "Bound"}]'><template each><p>{name}</p></template><p>Authored</p></sinew-bind>
  <sinew-bind data="{}"><template><div><input></div></template><div></div></sinew-bind>
  <sinew-breakpoint><template><p>Wide</p></template></sinew-breakpoint>
  <sinew-request src="pets.json"><template each><p>{name}</p></template></sinew-request>
  <sinew-request id="notes" src="notes.html"><p slot="loading">Wait</p></sinew-request>
  <sinew-frame id="lazy" src="lazy.html"><p>Placeholder</p></sinew-frame>
  <sinew-swipe><p>Row</p></sinew-swipe>`;
const SHOWN = 'Away Bound Authored Wide Miso Tofu Fetched Framed Row';

function buildSite({ script, head = '', body = '' }) {
  const site = scratchFolder();
  const page = (content) => `<!doctype html><html lang="en"><head><title>Site</title>${head}
    <script src="neighbour.js"></script><script type="module" src="cdn/auto.js"></script></head>
    <body ${body}><main>${content}</main></body></html>`;
  const files = {
    'index.html': page(HOME),
    'other.html': page('Elsewhere'),
    'pets.json': '[{"name": "Miso"}, {"name": "Tofu"}]',
    'notes.html': '<p>Fetched</p><form method="post"><textarea name="note"></textarea></form>',
    'lazy.html': '<p>Framed</p>',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(site, name), text);
  mkdirSync(join(site, 'cdn'));
  cpSync(join(ROOT, 'dist/cdn'), join(site, 'cdn'), { recursive: true });
  cpSync(join(import.meta.dirname, 'node_modules', script), join(site, 'neighbour.js'));
  return site;
}

let browser;

before(async () => {
  run('node scripts/build.mjs');
  browser = await puppeteer.launch(await chromiumOptions());
});
after(() => browser?.close());

for (const [name, neighbour] of Object.entries(NEIGHBOURS)) {
  describe(`beside ${name}`, () => {
    const problems = [];
    let page;
    let server;

    async function shows(expected) {
      const read = () =>
        page.evaluate(() =>
          document.querySelector('[state=loading], :not(:defined)')
            ? 'loading'
            : document.body.innerText.split(/\s+/).join(' ').trim(),
        );
      for (const end = Date.now() + 8000; Date.now() < end && (await read()) !== expected;);
      assert.equal(await read(), expected);
    }

    before(async () => {
      server = await serveFolder(buildSite(neighbour));
      page = await browser.newPage();
      page
        .on('console', (message) => problems.push(message.text()))
        .on('pageerror', (error) => problems.push(error.message));
      await page.goto(server.url);
      await page.evaluate(() => (window.isFirstLoad = true));
    });
    after(() => server?.close());

    it('shows everything once after a link and Back, three times over', async () => {
      for (let round = 0; round < 3; round++) {
        await shows(SHOWN);
        await page.click('#away');
        await shows('Elsewhere');
        await page.evaluate(() => history.back());
      }
      await shows(SHOWN);
      assert.equal(await page.evaluate(() => window.isFirstLoad), true);
    });

    if (name.startsWith('Turbo')) {
      it('keeps what was typed in fetched HTML over a link and Back, as Turbo does elsewhere', async () => {
        await page.type('textarea', 'Draft');
        await page.click('#away');
        await shows('Elsewhere');
        await page.evaluate(() => history.back());
        await shows(SHOWN);
        assert.equal(await page.$eval('textarea', (field) => field.value), 'Draft');
      });
    }

    if (neighbour.morph) {
      it('keeps its content, its attributes, the typing and the caret through a morph', async () => {
        const attributes = () =>
          page.$$eval('main > *', (tags) =>
            tags.map((tag) => [...tag.attributes].map(({ name, value }) => name + value).sort()),
          );
        const expected = await attributes();
        await page.$eval('textarea', (field) => (field.value = ''));
        await page.type('input', 'Kept');
        await page.type('textarea', 'Half');
        await page.$eval('#away', (link) => link.setAttribute('data-before-morph', ''));
        await page.evaluate(neighbour.morph);
        await page.waitForSelector('#away:not([data-before-morph])');
        await page.keyboard.type(' done');
        await shows(SHOWN);
        assert.deepEqual(await attributes(), expected);
        assert.equal(await page.$eval('textarea', (field) => field.value), 'Half done');
        assert.equal(await page.$eval('input', (field) => field.value), 'Kept');
      });
    }

    it('has kept the console quiet', () => assert.deepEqual(problems, []));
  });
}
