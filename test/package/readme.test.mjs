// Pastes the README's first example into an empty folder, and uses it.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { LIST_PAGE } from '../../scripts/readme-examples.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../support/server/package.mjs';
import { Tab } from './manual/tab.mjs';

it("the README's first example adds an item and swipes one away, on a plain file server", async (test) => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist/cdn'), join(folder, 'sinew'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), LIST_PAGE);
  const server = await serveFolder(folder);
  const browser = await puppeteer.launch(await chromiumOptions());
  test.after(() => Promise.all([browser.close(), server.close()]));

  const page = await browser.newPage();
  const tab = new Tab(page);
  const lists = (expected) =>
    page.waitForFunction(
      (items) => [...document.querySelectorAll('sinew-swipe:defined p')].map((row) => row.textContent).join() === items,
      {},
      expected,
    );
  await page.goto(server.url);
  await lists('Apples,Bread');

  await page.type('input', ' <b>Figs ');
  await page.keyboard.press('Enter');
  await lists('Apples,Bread,<b>Figs');
  assert.equal(await page.$eval('input', ({ value }) => value), '');

  const { x, y, width, height } = await (await page.$('sinew-swipe')).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 150, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await page.locator('sinew-swipe[open] button').click();
  await lists('Bread,<b>Figs');
  assert.equal(await page.$('sinew-swipe[open]'), null);
  assert.deepEqual(tab.takeLogged(), []);
});
