// Installs the packed package into one small app for each framework, builds it, and drives it in a browser.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { packedTarball, run } from '../support/server/package.mjs';

const HERE = import.meta.dirname;
const STRICT_POLICY = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };

const npx = (command) => run(`npx --no -- ${command}`, HERE);
const withVite = (name, typeCheck) => () => [typeCheck, `vite build ${name} --config vite.config.js`].forEach(npx);

const BUILDS = {
  html() {
    rmSync(join(HERE, 'html/dist'), { recursive: true, force: true });
    const copies = { 'node_modules/sinew-elements/dist/cdn': 'cdn', public: '' };
    for (const file of ['index.html', 'main.js', 'fragment.html']) copies[`html/${file}`] = file;
    for (const [from, to] of Object.entries(copies))
      cpSync(join(HERE, from), join(HERE, 'html/dist', to), { recursive: true });
  },
  lit: withVite('lit', 'tsc -p lit'),
  react: withVite('react', 'tsc -p react'),
  vue: withVite('vue', 'vue-tsc -p vue'),
  svelte: withVite('svelte', 'svelte-check --workspace svelte --tsconfig tsconfig.json --fail-on-warnings'),
  angular: () => npx('ng build'),
};

let browser;

before(async () => {
  rmSync(join(HERE, 'node_modules/sinew-elements'), { recursive: true, force: true });
  run(`npm install --no-save --ignore-scripts "${packedTarball()}"`, HERE);
  browser = await puppeteer.launch(await chromiumOptions());
});
after(() => browser?.close());

for (const [name, build] of Object.entries(BUILDS)) {
  describe(`the ${name} app`, () => {
    const problems = [];
    let page;
    let server;

    /** Waits until the visible text of what a selector matches, joined by commas, is as expected. */
    async function shows(selector, expected) {
      const read = () =>
        page.$$eval(selector, (elements) =>
          elements
            .filter((element) => element.checkVisibility())
            .map((element) => (element.shadowRoot ?? element).textContent.trim())
            .join(),
        );
      for (const end = Date.now() + 8000; Date.now() < end && (await read()) !== expected;);
      assert.equal(await read(), expected);
    }

    async function pressOn(selector, whilePressed) {
      const { x, y, height } = await (await page.$(selector)).boundingBox();
      await page.mouse.move(x + 10, y + height / 2);
      await page.mouse.down();
      await whilePressed(() => page.mouse.move(x + 150, y + height / 2, { steps: 5 }));
      await page.mouse.up();
    }

    before(async () => {
      build();
      server = await serveFolder(join(HERE, name, 'dist'), name === 'html' ? STRICT_POLICY : {});
      page = await browser.newPage();
      page
        .on('console', (message) => problems.push(message.text()))
        .on('pageerror', (error) => problems.push(error.message));
      await page.goto(server.url);
    });
    after(() => server?.close());

    it('passes objects in as properties', async () => {
      await shows('#greeting', 'World');
      await shows('.pet', 'Miso');
      await shows('li', 'First');
      const first = await page.$('li');
      await page.click('#add');
      await shows('li', 'First,Second');
      assert.equal(await first.evaluate((row) => row.isConnected), true);
    });

    it('hears the events', async () => {
      await shows('output', '0 none wide 200');
      await pressOn('#hold', () => shows('output', '1 none wide 200'));
      await pressOn('#swipe', (drag) => drag());
      await page.setViewport({ width: 500, height: 600 });
      await shows('output', '1 right narrow 200');
    });

    it('toggles children, and keeps what Sinew rendered beside them', async () => {
      for (const expected of ['Child,Child,Child', '', 'Child,Child,Child']) {
        await page.click('#toggle');
        await shows('.child', expected);
        await shows('li, .pet', 'First,Second,Miso');
      }
      assert.equal(server.requests.filter((url) => url === '/pets.json?kind=cat').length, 1);
    });

    if (name === 'html') {
      it('fetches the sanitizer only for HTML', async () => {
        assert.deepEqual(
          server.requests.filter((url) => url.startsWith('/cdn')),
          ['/cdn/sinew.js'],
        );
        await page.$eval('#fragment', (panel) => panel.reload());
        await shows('#fragment > *', 'Fetched');
      });
    }

    if (name === 'lit') {
      it('works through controllers', async () => {
        await pressOn('pet-card', () => shows('pet-card', 'narrow, 1 gesture, Miso'));
        await pressOn('pet-card', (drag) => drag());
        await shows('pet-card', 'narrow, 2 gestures, Miso');
      });

      it('renders on the server', () => {
        npx('vite build lit --ssr server.js --outDir dist/server');
        const html = run('node lit/dist/server/server.js', HERE).replace(/<!--.*?-->/g, '');
        assert.match(html, /wide, 0 gestures, no pet yet.*<sinew-text[^>]*>.*Fallback/s);
      });
    }

    it('leaves no listener after unmounting, and has kept the console quiet', async () => {
      assert.notEqual(await page.evaluate(() => window.bound().length), 0);
      await page.evaluate(() => window.unmount());
      await page.waitForFunction(() => window.bound().length === 0, { timeout: 3000 });
      assert.deepEqual(problems, []);
    });
  });
}
