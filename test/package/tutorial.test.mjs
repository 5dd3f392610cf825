// Follows docs/tutorial.md: makes each edit that it asks for, runs the app, and tries what it says to try.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { ROOT, run, scratchFolder } from '../support/server/package.mjs';
import { codeByHeading } from '../support/server/markdown.mjs';
import { eventually, LOGGED_422, Tab } from './manual/tab.mjs';

const STEPS = [...codeByHeading('docs/tutorial.md')]
  .filter(([heading]) => /^\d\./.test(heading))
  .map(([, blocks]) => blocks);
const codeIn = (blocks, language) => blocks.filter((block) => block.language === language);

/** Makes the edit that the sentence before a block describes. */
function edit(source, { code, introduction }) {
  const instruction = /(replace|after) the `<([\w-]+)>` element/i.exec(introduction);
  assert.ok(instruction, `The reader is not told where this goes: ${code}`);
  const [, verb, tag] = instruction;
  const elements = source.match(RegExp(`<${tag}[ >].*?</${tag}>`, 'gs'));
  assert.equal(elements?.length, 1, `The reader must find exactly one <${tag}>.`);
  return source.replace(elements[0], (element) => (verb === 'after' ? `${element}\n${code}` : code));
}

function sourceAfter(step) {
  const blocks = STEPS.slice(0, step).flat();
  return codeIn(blocks, 'html').reduce(edit, codeIn(blocks, 'js')[0].code);
}

describe('the tutorial', () => {
  const folder = scratchFolder();
  const commands = codeIn(STEPS.flat(), 'sh').flatMap(({ code }) => code.split('\n'));
  let browser, server, tab, page, url;

  async function openAfter(step) {
    writeFileSync(join(folder, 'server.mjs'), sourceAfter(step));
    const env = { ...process.env, PORT: await freePort() };
    server = spawn(process.execPath, ['server.mjs'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
    const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    url = /http:\S+/.exec(output)?.[0];
    assert.ok(url, 'The server did not start.');
    await tab.open(url);
  }

  async function add(name) {
    await tab.fill('input', name);
    await page.keyboard.press('Enter');
  }

  async function isAt(path, title) {
    await tab.shows('h1', title);
    await eventually(async () => [page.url(), await page.title()], [url + path, title]);
  }

  /** Whether a click in the middle of a row's button would reach it. */
  const isUncovered = (row) =>
    page.$eval(`${row} button`, (button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === button;
    });

  async function middleOf(selector) {
    const { x, y, width, height } = await (await page.$(selector)).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  before(async () => {
    // This stands for `npm install`, which package.test.mjs tries with the real tarball.
    cpSync(join(ROOT, 'dist/cdn'), join(folder, 'node_modules/sinew-elements/dist/cdn'), { recursive: true });
    const copy = commands.find((command) => command.startsWith('cp '));
    run(copy, folder);
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(() => browser.close());

  beforeEach(async () => {
    page = await browser.newPage();
    tab = new Tab(page);
  });
  afterEach(async () => {
    server?.kill();
    await page.close();
    assert.deepEqual(tab.takeLogged(), []);
  });

  it('has the seven steps that are tried here, and installs the tarball of this version', () => {
    const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    assert.equal(STEPS.length, 7);
    assert.ok(commands.includes(`npm install /path/to/clone/${name}-${version}.tgz`));
  });

  it('1: starts with an app that loads a page for everything', async () => {
    await openAfter(1);
    await add('Milk');
    await tab.shows('li p', 'Bread', 'Lemons', 'Milk');
    await tab.press('Delete', '#item-1');
    await tab.shows('li p', 'Lemons', 'Milk');
    await tab.press('About');
    await isAt('about', 'About');
    await eventually(() => tab.pageLoads, 3);
  });

  it('1: escapes what is typed, in a row and in a refused field', async () => {
    const markup = '"><b>Tea</b> &amp;';
    await openAfter(1);
    await add(markup);
    await tab.shows('li p', 'Bread', 'Lemons', markup);
    await add(markup);
    await tab.shows('#error', 'That is already on the list.');
    await tab.hasValue('input', markup);
    await add(' ');
    await tab.shows('#error', 'Enter an item.');
    assert.deepEqual(tab.takeLogged(), [LOGGED_422, LOGGED_422]);
  });

  it('2: loads the two files, and the code of no tag', async () => {
    const responses = [];
    page.on('response', (response) => responses.push(`${response.status()} ${response.url()}`));
    await openAfter(2);
    await page.waitForNetworkIdle({ idleTime: 100 });
    await tab.shows('li p', 'Bread', 'Lemons');
    assert.deepEqual(responses.filter((line) => line.includes('/sinew/')).sort(), [
      `200 ${url}sinew/auto.js`,
      `200 ${url}sinew/sinew.css`,
    ]);
  });

  it('3: follows links, Back and Forward without a page load', async () => {
    await openAfter(3);
    const footer = await tab.texts('footer');
    await tab.press('About');
    await isAt('about', 'About');
    await page.goBack();
    await isAt('', 'Shopping list');
    await page.goForward();
    await isAt('about', 'About');
    await tab.press('List');
    await isAt('', 'Shopping list');
    assert.deepEqual(await tab.texts('footer'), footer);
    assert.equal(tab.pageLoads, 0);
  });

  it('4: shows a refusal and then the new row, but at first leaves the count behind', async () => {
    await openAfter(3);
    await tab.fill('input', 'Bread');
    await tab.press('Add');
    await tab.shows('#error', 'That is already on the list.');
    await tab.hasValue('input:focus', 'Bread');
    assert.deepEqual(tab.takeLogged(), [LOGGED_422]);

    await add('Milk');
    await tab.shows('li p', 'Bread', 'Lemons', 'Milk');
    await tab.hasValue('input:focus', '');
    await tab.shows('#error', '');
    await tab.shows('output', '2 to buy');
    assert.equal(tab.pageLoads, 0);
  });

  it('4: keeps the count up to date', async () => {
    await openAfter(4);
    await add('Milk');
    await tab.shows('output', '3 to buy');
    await tab.press('Delete', '#item-1');
    await tab.shows('li p', 'Lemons', 'Milk');
    await tab.shows('output', '2 to buy');
    assert.equal(tab.pageLoads, 0);
  });

  it('5: opens the menu, and closes it at a click elsewhere, Escape or a link', async () => {
    await openAfter(5);
    await tab.shows('nav a');
    for (const close of [() => page.click('footer'), () => page.keyboard.press('Escape'), () => tab.press('About')]) {
      await tab.press('Menu');
      await tab.shows('nav a', 'List', 'About');
      await tab.has('[aria-expanded=true]');
      await close();
      await tab.shows('nav a');
      await tab.has('[aria-expanded=false]');
    }
    await isAt('about', 'About');
    assert.equal(tab.pageLoads, 0);
  });

  for (const pointer of ['mouse', 'finger']) {
    it(`6: deletes a row that a ${pointer} has dragged aside`, async () => {
      await page.setViewport({ width: 390, height: 700, hasTouch: pointer === 'finger' });
      await openAfter(6);
      assert.equal(await isUncovered('#item-1'), false);
      const { x, y } = await middleOf('#item-1');
      if (pointer === 'mouse') {
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x - 120, y, { steps: 6 });
        await page.mouse.up();
      } else {
        await page.touchscreen.touchStart(x, y);
        for (let travel = 20; travel <= 120; travel += 20) await page.touchscreen.touchMove(x - travel, y);
        await page.touchscreen.touchEnd();
      }
      await tab.has('#item-1 [open=end]');
      await eventually(() => isUncovered('#item-1'), true);
      await (pointer === 'mouse' ? page.click('#item-1 button') : page.tap('#item-1 button'));
      await tab.shows('li p', 'Lemons');
      await tab.shows('output', '1 to buy');
      assert.equal(tab.pageLoads, 0);
    });
  }

  it('6: opens a row when Tab reaches its button', async () => {
    await openAfter(6);
    await page.click('input');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await eventually(() => isUncovered('#item-1'), true);
    await page.keyboard.press('Enter');
    await tab.shows('li p', 'Lemons');
  });

  it('7: shows the links from 768 pixels, and the menu below that', async () => {
    await page.setViewport({ width: 768, height: 700 });
    await openAfter(7);
    await tab.shows('header :is(a, button)', 'List', 'About');
    await tab.press('About');
    await isAt('about', 'About');

    await page.setViewport({ width: 767, height: 700 });
    await tab.shows('header :is(a, button)', 'Menu');
    await tab.press('Menu');
    await tab.press('List');
    await isAt('', 'Shopping list');
    await tab.shows('header :is(a, button)', 'Menu');
    assert.equal(tab.pageLoads, 0);
  });
});
