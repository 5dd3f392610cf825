// Drives sinew-request against apps that were written for a browser with no script.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { FRAMEWORKS, startSite } from './support/sites.mjs';
import { Visitor } from './support/visitor.mjs';

let browser;
before(async () => (browser = await puppeteer.launch(await chromiumOptions())));
after(() => browser?.close());

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describe(`a panel on ${name}`, () => {
    let site;
    let visitor;
    before(async () => (site = await startSite(framework)));
    after(() => site?.stop());

    const open = (html) => visitor.go(`/page?${new URLSearchParams({ html })}`);
    const ofPanel = (read, ...args) => visitor.page.$eval('sinew-request', read, ...args);
    const state = () => ofPanel((panel) => panel.state);
    const titles = () => site.notes().map(([, title]) => title);
    const shows = async (text) =>
      assert.ok((await visitor.text()).includes(text), `"${text}" in: ${await visitor.text()}`);

    beforeEach(async () => {
      site.reset();
      visitor = await Visitor.arrive(browser, site);
      // The panel meets the sign-in page first, and signs in through it.
      await open(`<sinew-request src="${site.list}" select="main"></sinew-request>`);
      await visitor.signIn();
      await shows('Grapes');
      site.writes.length = 0;
    });

    afterEach(async () => {
      const { problems } = visitor;
      const path = new URL(visitor.page.url()).pathname;
      await visitor.leave();
      assert.deepEqual({ problems, path }, { problems: [], path: '/page' });
    });

    it('creates a note, and comes back to the list with its one-time message', async () => {
      await visitor.press('New note');
      await visitor.fill({ title: 'Honey & <b>é', body: 'A jar' });
      await visitor.press('Save');
      await shows('Saved Honey & <b>é. Notes');
      assert.deepEqual([site.notes().at(-1), await state()], [[8, 'Honey & <b>é', 'A jar', ''], 'success']);
    });

    it('shows a rejection with what was typed and chosen, and then saves the correction with its upload', async () => {
      await visitor.press('New note');
      await visitor.fill({ title: 'Hi', body: 'Kept' });
      await visitor.attach('list.txt', 'one, two');
      await visitor.press('Save');
      await shows(site.error);
      const focused = await visitor.page.evaluate(() => document.activeElement.value);
      assert.deepEqual(
        [await state(), focused, await visitor.valueOf('body'), titles().length],
        ['error', 'Hi', 'Kept', 7],
      );

      await visitor.fill({ title: 'Hire' });
      await visitor.press('Save');
      assert.deepEqual(site.notes().at(-1), [8, 'Hire', 'Kept', 'list.txt']);
      assert.deepEqual(site.uploads(), [['list.txt', 'one, two']]);
    });

    it('edits a note, and leaves the form', async () => {
      await visitor.press('Edit 6');
      await visitor.fill({ title: 'Figs' });
      await visitor.press('Save');
      await shows('Saved Figs. Notes');
      assert.deepEqual([titles()[5], site.writes.length], ['Figs', 1]);
    });

    it('keeps what was typed for one note out of another', async () => {
      await open(`<sinew-request src="${site.editPath(1)}" select="main"></sinew-request>`);
      await visitor.fill({ title: 'For the first', body: 'Also for it' });
      await ofPanel((panel, src) => (panel.src = src), site.editPath(2));
      await visitor.rest();
      await visitor.press('Save');
      assert.deepEqual(site.notes().slice(0, 2), [
        [1, 'Apples', '', ''],
        [2, 'Bread', '', ''],
      ]);
      assert.equal(site.writes.length, 1);
    });

    it('deletes a note', async () => {
      await visitor.press('Delete 6');
      await shows('Grapes Edit 7 Delete 7 Eggs');
      assert.deepEqual([titles().includes('Flour'), site.writes.length], [false, 1]);
    });

    for (const button of ['Export', 'Export by post']) {
      it(`saves the file from "${button}", and keeps the list`, async () => {
        const before = await visitor.text();
        await visitor.press(button);
        const csv = site
          .notes()
          .toReversed()
          .map(([id, title]) => `${id},${title}\r\n`);
        assert.deepEqual([await visitor.downloads(1), await visitor.text()], [[['notes.csv', csv.join('')]], before]);
      });
    }

    it('keeps the form when the sign-in has expired, and saves it after a sign-in in another tab', async () => {
      await visitor.press('New note');
      await visitor.fill({ title: 'A long draft' });
      await visitor.expireSignIn();
      await visitor.press('Save');
      assert.deepEqual(
        [await ofPanel((panel) => panel.error.message), await visitor.valueOf('title'), titles().length],
        ['You are signed out. Sign in, and try again.', 'A long draft', 7],
      );

      const tab = await visitor.context.newPage();
      await tab.goto(site.url + site.list);
      await tab.type('[name=username]', 'reader');
      await tab.type('[name=password]', 'secret');
      await tab.keyboard.press('Enter');
      await tab.waitForSelector('table');
      await tab.close();
      // Django changes its CSRF token at a sign-in.
      await ofPanel((panel) => panel.reload());
      await visitor.press('Save');
      assert.equal(titles().at(-1), 'A long draft');
    });

    if (name !== 'Django') return;

    it('edits and deletes rows of a REST framework list, and shows its field errors', async () => {
      await open(`<sinew-request src="/api/notes/" as="json">
        <template slot="error"><template each="body.title"><p>{#item}</p></template></template>
        <template each key="id"><form method="patch" action="/api/notes/{id}/" enctype="application/json">
          <input name="title" value="{title}"> <button>Save {id}</button> <button formmethod="delete">Delete {id}</button>
        </form></template></sinew-request>`);
      const typeIn = (id, text) => visitor.page.type(`[action="/api/notes/${id}/"] input`, text);
      const values = () => visitor.page.$$eval('input', (inputs) => inputs.slice(0, 3).map(({ value }) => value));
      await typeIn(5, 'Unsent ');
      await visitor.fill({ title: 'No' });
      await visitor.press('Save 7');
      await shows('Ensure this field has at least 3 characters.');
      assert.deepEqual([await state(), await values()], ['error', ['No', 'Flour', 'Unsent Eggs']]);

      await visitor.fill({ title: ' Nuts ' });
      await visitor.press('Save 7');
      await visitor.press('Delete 6');
      assert.deepEqual([await state(), await values()], ['success', ['Nuts', 'Unsent Eggs', 'Dates']]);
      assert.deepEqual(titles().slice(4), ['Eggs', 'Nuts']);
      assert.deepEqual(site.writes, ['PATCH /api/notes/7/', 'PATCH /api/notes/7/', 'DELETE /api/notes/6/']);
    });
  });
}
