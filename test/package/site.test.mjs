// The static site, served as plain files from a nested path, in Chromium.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, beforeEach, describe, it } from 'node:test';
import { startDevServer } from '@web/dev-server';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { ROOT, run, scratchFolder } from '../support/server/package.mjs';

const WIDE = { width: 1280, height: 800 };
const PHONE = { width: 320, height: 640, isMobile: true, hasTouch: true };

const host = scratchFolder();
const folder = join(host, 'some one/sinew.v1');
const build = (target) => run(`node scripts/site/build.mjs "${target}"`);
build(folder);

const port = await freePort();
// With no plugins and no middleware, it serves each file as it is.
const server = await startDevServer({
  config: { rootDir: host, hostname: '127.0.0.1', port, injectWebSocket: false },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
  autoExitProcess: false,
});
const site = `http://127.0.0.1:${port}/some%20one/sinew.v1/`;
const browser = await puppeteer.launch(await chromiumOptions());
after(() => Promise.all([browser.close(), server.stop()]));

let page, problems;

const textOf = (selector, frame = page) => frame.$eval(selector, (element) => element.innerText.trim());
const hrefsOf = (selector) => page.$$eval(selector, (links) => links.map(({ href }) => href));
const shows = (frame, selector, text) =>
  frame.waitForFunction((css, words) => document.querySelector(css)?.innerText.includes(words), {}, selector, text);

async function openTab() {
  problems = [];
  page = await browser.newPage();
  page.setDefaultTimeout(20_000);
  page
    .on('console', (message) => {
      if (['error', 'warn'].includes(message.type())) problems.push(`${page.url()}: ${message.text()}`);
    })
    .on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`))
    .on('response', (response) => {
      if (response.status() >= 400) problems.push(`${response.status()} for ${response.url()}`);
    })
    .on('requestfailed', (request) => problems.push(`${request.failure().errorText} for ${request.url()}`))
    .on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(site) && !url.startsWith('data:')) problems.push(`${url} is outside the site`);
    });
}

async function closeTab() {
  const found = [...problems];
  await page.close();
  assert.deepEqual(found, []);
}

async function open(query = '', viewport = WIDE) {
  await page.setViewport(viewport);
  await page.goto(site + query);
  await page.waitForSelector('main h1');
}

/** Follows a link of the menu, which is much quicker than loading the gallery again. */
async function followMenu(href) {
  await page.$$eval('nav a', (links, target) => links.find((link) => link.href === target).click(), href);
  await page.waitForFunction((target) => document.querySelector('nav [aria-current=page]')?.href === target, {}, href);
}

/** Gives the story's own page, once it has rendered and nothing in it is loading. */
async function storyFrame() {
  await page.waitForFunction(() => {
    const story = document.querySelector('iframe').contentDocument;
    return story.querySelector('#canvas > *, .messages li') && !story.querySelector('[state=loading]');
  });
  return (await page.$('iframe')).contentFrame();
}

async function openStory(id) {
  await open(`?story=${id}`);
  return storyFrame();
}

describe('npm run site', () => {
  it('leaves alone a folder that has files in it', () => {
    const taken = scratchFolder();
    writeFileSync(join(taken, 'mine.txt'), '');
    assert.throws(() => build(taken), /is not empty/);
    assert.deepEqual(readdirSync(taken), ['mine.txt']);
  });

  it("puts no path of the builder's machine into the site", () => {
    const texts = readdirSync(folder, { recursive: true }).filter((path) => /\.(html|js|json|css)$/.test(path));
    assert.ok(texts.includes('index.html'));
    assert.deepEqual(
      texts.filter((path) => readFileSync(join(folder, path), 'utf8').includes(`${ROOT}/`)),
      [],
    );
  });
});

describe("the static site's pages", () => {
  beforeEach(openTab);
  afterEach(closeTab);

  it('are the introduction and the whole manual, with a target for every link and image', async () => {
    const readView = () =>
      page.$eval('main', async (main) => {
        await Promise.all([...document.images].map((image) => image.decode()));
        return {
          title: main.querySelector('h1').textContent,
          ids: [...main.querySelectorAll('[id]')].map(({ id }) => id),
          links: [...main.querySelectorAll('a')].map(({ href }) => href),
        };
      });
    await open();
    const stories = await hrefsOf('nav a');
    const views = new Map([[site, await readView()]]);
    await page.click('nav [aria-pressed=false]');
    const manual = await hrefsOf('nav a');
    assert.equal(manual.length, readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md')).length + 1);
    for (const href of manual) {
      await followMenu(href);
      views.set(href, await readView());
    }

    const links = new Set([...views.values()].flatMap((view) => view.links));
    const ownLinks = [...links].filter((link) => new URL(link).port === String(port) && !stories.includes(link));
    assert.ok(ownLinks.length > manual.length);
    for (const link of ownLinks) {
      const [address, anchor] = link.split('#');
      assert.ok(address.startsWith(site), link);
      if (!views.has(address)) {
        await open(address.slice(site.length));
        views.set(address, await readView());
      }
      assert.doesNotMatch(views.get(address).title, /^Page not found|could not be loaded/, link);
      if (anchor) assert.ok(views.get(address).ids.includes(decodeURIComponent(anchor)), link);
    }
  });

  it('say when there is no such page', async () => {
    await open('?page=../package.json');
    assert.equal(await textOf('main h1'), 'Page not found');
    assert.deepEqual(
      problems.splice(0).filter((problem) => !problem.includes('404')),
      [],
    );
  });

  it('have every story, with its source, working or saying that it needs the server', async () => {
    await open();
    const stories = await hrefsOf('nav a[href*="story="]');
    const needServer = [];
    for (const href of stories) {
      await followMenu(href);
      await page.waitForSelector('.listing');
      if (await page.$('.server-notice')) {
        assert.match(await textOf('.server-notice'), /needs the demo server.*npm start/s);
        assert.equal(await page.$('iframe'), null);
        needServer.push(href);
      } else {
        const story = await storyFrame();
        assert.equal(await story.$(':not(:defined), [state=error]'), null, href);
      }
    }
    assert.deepEqual(
      needServer,
      stories.filter((href) => /story=(frame--|controllers--frame)/.test(href)),
    );
    assert.ok(needServer.length < stories.length / 2);
  });

  it("show a story's script as it was written, and the HTML of one that needs the server", async () => {
    await openStory('swipe--carousel');
    await shows(page, '.listing', 'import { on } from "sinew-elements"');
    await open('?story=frame--cart-count');
    await shows(page, '.listing', '<sinew-frame id="shop"');
  });
});

describe("the static site's stories", () => {
  beforeEach(openTab);
  afterEach(closeTab);

  it('have an inbox that opens and archives a message, on its own too', async () => {
    await openStory('inbox--mail-app');
    await Promise.all([page.waitForNavigation(), page.click('.links a:last-child')]);
    await page.locator('.messages li').click();
    await shows(page, '#reader', 'build-server@example.com');
    await page.focus('#file-1');
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => document.querySelectorAll('.messages li').length === 7);
  });

  it("send a form, and show the API's errors", async () => {
    const story = await openStory('request--form-errors');
    await story.type('input', 'admin\n');
    await shows(story, 'main', 'That user name is taken.');
  });

  it('upload a file with progress', async () => {
    const story = await openStory('request--upload-with-progress');
    const file = join(scratchFolder(), 'zeros.bin');
    writeFileSync(file, new Uint8Array(600_000));
    await (await story.$('input')).uploadFile(file);
    await story.click('.primary');
    await shows(story, 'main', 'The server received 600,');
    assert.equal(await story.$eval('progress', ({ value }) => value), 1);
  });

  it('load a plugin on demand, into the one copy of Sinew', async () => {
    const story = await openStory('core--third-party-plugin');
    await story.click('#load');
    await shows(story, 'pre', '2 listeners');
    await story.click('#use');
    await shows(story, '#sample', 'IT WORKS!');
  });
});

describe("the static site's search", () => {
  beforeEach(openTab);
  afterEach(closeTab);

  it('leads by keyboard to a heading of the manual', async () => {
    const heading = [...readFileSync(join(ROOT, 'docs/frame.md'), 'utf8').matchAll(/^## ([\w ,]+)$/gm)]
      .map(([, words]) => words)
      .sort((a, b) => b.length - a.length)[0];
    await open();
    await page.keyboard.down('Control');
    await page.keyboard.press('k');
    await page.keyboard.up('Control');
    await page.keyboard.type(heading);
    await shows(page, 'dialog b', heading);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await shows(page, 'h2:focus', heading);
    assert.ok(page.url().startsWith(`${site}?page=docs/frame.md#`), page.url());
    const { top, bottom } = await page.$eval('h2:focus', (element) => element.getBoundingClientRect().toJSON());
    assert.ok(top > 0 && bottom < WIDE.height);
  });

  it('leads by touch to a story on a phone, despite a slip in the typing', async () => {
    await open('?story=binding--bound-text', PHONE);
    await storyFrame();
    assert.equal(await page.$eval('.masthead', ({ scrollWidth }) => scrollWidth), PHONE.width);
    await page.tap('[aria-label=Search]');
    await page.keyboard.type('carousl');
    await (await page.waitForSelector('dialog [href="?story=swipe--carousel"]')).tap();
    await shows(page, 'h1:focus', 'Carousel');
    assert.ok(await (await storyFrame()).$('sinew-swipe'));
    assert.equal(await page.$('dialog[open]'), null);
  });

  it('says so when it cannot be loaded', async () => {
    await open();
    await page.$eval('.hero img', (image) => image.decode());
    await page.setOfflineMode(true);
    await page.click('[aria-label=Search]');
    await shows(page, 'dialog [role=status]', 'The search could not be loaded.');
    assert.deepEqual(
      problems.splice(0).filter((problem) => !problem.includes('ERR_INTERNET_DISCONNECTED')),
      [],
    );
  });

  it('keeps the query and the excerpts as text', async () => {
    await open();
    await page.click('[aria-label=Search]');
    await page.keyboard.type('<template each');
    await shows(page, 'dialog ul', '<template each');
    assert.equal(await page.$('dialog template'), null);
    const query = '<img src=qzx onerror=alert(1)> (*[\\';
    await page.click('dialog input', { count: 3 });
    await page.keyboard.type(query);
    assert.equal(await textOf('dialog [role=status]'), `Nothing matches “${query}”.`);
    assert.equal(await page.$('dialog :is(img, a)'), null);
  });
});
