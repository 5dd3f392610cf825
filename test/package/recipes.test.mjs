// Uses each recipe of docs/recipes.md, with a server that responds as the recipe's text says.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { scratchFolder } from '../support/server/package.mjs';
import { codeByHeading } from '../support/server/markdown.mjs';
import { fragment, redirect, serveRecipe, wholePage } from './manual/recipe-server.mjs';
import { eventually, LOGGED_422, Tab } from './manual/tab.mjs';

const RECIPES = new Map([...codeByHeading('docs/recipes.md')].filter(([, blocks]) => blocks.length));
const BELOW_THE_FOLD = '<div style="height: 300vh"></div>';

describe('the recipes', () => {
  const tested = new Set();
  let browser, server, tab, page;

  /** Adds a test, which is given the HTML under that heading. */
  function recipe(heading, behaviour, test) {
    tested.add(heading);
    it(`${heading}: ${behaviour}`, async () => {
      assert.equal(RECIPES.get(heading)?.length, 1, 'A recipe is one block of code.');
      await test(RECIPES.get(heading)[0].code);
      assert.equal(tab.pageLoads, 0);
    });
  }

  /** Opens a page with this content, which is a function if it changes. */
  async function open(content, routes = {}) {
    const home = () => wholePage(typeof content === 'function' ? content() : content);
    server = await serveRecipe({ 'GET /': home, ...routes });
    await tab.open(server.url);
  }

  const countOf = (route) => server.requests.filter((each) => each === route).length;
  const scrollDown = () => page.keyboard.press('End');

  before(async () => {
    browser = await puppeteer.launch(await chromiumOptions());
  });
  after(() => browser.close());

  beforeEach(async () => {
    page = await browser.newPage();
    tab = new Tab(page);
  });
  afterEach(async () => {
    await page.close();
    server?.close();
    assert.deepEqual(tab.takeLogged(), []);
  });

  it('all have a test', () => {
    assert.deepEqual(tested, new Set(RECIPES.keys()));
  });

  recipe('Click to edit', 'shows the form, its refusal and the saved name', async (html) => {
    let saved = 'Ada';
    const form = (name, error = '') => `<sinew-frame id="profile"><form method="post" action="/profile/edit">
      <input name="name" value="${name}"><p>${error}</p><button>Save</button></form></sinew-frame>`;
    await open(() => html.replace('Ada', saved), {
      'GET /profile/edit': () => wholePage(form(saved)),
      'POST /profile/edit'({ name }) {
        if (name.length < 2) return wholePage(form(name, 'Too short.'), 422);
        saved = name;
        return redirect('/');
      },
    });
    await tab.press('Edit');
    await tab.hasValue('input', 'Ada');
    await tab.fill('input', 'G');
    await tab.press('Save');
    await tab.shows('p', 'Too short.');
    assert.deepEqual(tab.takeLogged(), [LOGGED_422]);
    await tab.fill('input', 'Grace');
    await tab.press('Save');
    await tab.shows('#profile', 'Name: Grace Edit');
  });

  for (const [kind, response] of Object.entries({ 'a redirect': redirect('/'), 'an empty 200': fragment('') })) {
    recipe('Delete a row with confirmation', `asks, and removes that row after ${kind}`, async (html) => {
      const both = html.replace('</ul>', '<li id="file-2">plan.txt</li></ul>');
      let isDeleted = false;
      await open(() => (isDeleted ? both.replace(/<li id="file-1">.*?<\/li>/s, '') : both), {
        'POST /files/1/delete'() {
          isDeleted = true;
          return response;
        },
      });
      const questions = [];
      for (const choice of ['dismiss', 'accept']) {
        page.once('dialog', (dialog) => {
          questions.push(dialog.message());
          return dialog[choice]();
        });
        await tab.shows('li', 'notes.txt Delete', 'plan.txt');
        await tab.press('Delete');
      }
      await tab.shows('li', 'plan.txt');
      assert.deepEqual(questions, ['Delete notes.txt?', 'Delete notes.txt?']);
      assert.equal(countOf('POST /files/1/delete'), 1);
    });
  }

  recipe('Active search', 'follows the typing, and leaves the field alone', async (html) => {
    await open(html, {
      'GET /search'({ q }) {
        const matches = ['Lima', 'Lisbon', 'Oslo'].filter((city) => city.startsWith(q));
        return fragment(`<ul id="results">${matches.map((city) => `<li>${city}</li>`).join('')}</ul>`);
      },
    });
    await tab.fill('input', 'Li');
    await tab.shows('li', 'Lima', 'Lisbon');
    await page.keyboard.type('s');
    await tab.shows('li', 'Lisbon');
    await tab.hasValue('input:focus', 'Lis');
  });

  /** Three pages of one post each. */
  const postRoutes = (html) => ({
    'GET /posts'({ page: number }) {
      const next = html.replace('Post 1', `Post ${number}`).replace('page=2', `page=${Number(number) + 1}`);
      return wholePage(number === '3' ? next.replace(/<a .*<\/a>/s, '') : next);
    },
  });

  recipe('Load more', 'adds each page, and then takes the link away', async (html) => {
    await open(html, postRoutes(html));
    await tab.press('Load more');
    await tab.shows('li', 'Post 1', 'Post 2');
    await tab.press('Load more');
    await tab.shows('li', 'Post 1', 'Post 2', 'Post 3');
    await tab.shows('a');
  });

  recipe('Load more', 'becomes infinite scroll', async (html) => {
    const infinite = html.replace('<a ', '<a data-sinew-trigger="visible" ');
    await open(BELOW_THE_FOLD + infinite + '<div style="height: 50vh"></div>', postRoutes(infinite));
    await tab.shows('li', 'Post 1');
    await scrollDown();
    await tab.shows('li', 'Post 1', 'Post 2', 'Post 3');
  });

  const salesRoutes = { 'GET /sales': () => fragment('<p>42 sold</p>') };

  recipe('Lazy loading', 'requests nothing until it is in view', async (html) => {
    await open(BELOW_THE_FOLD + html, salesRoutes);
    await page.waitForNetworkIdle({ idleTime: 200 });
    assert.equal(countOf('GET /sales'), 0);
    await scrollDown();
    await tab.shows('p', '42 sold');
  });

  recipe('Lazy loading', 'loads at once without the trigger', async (html) => {
    await open(BELOW_THE_FOLD + html.replace(' trigger="visible"', ''), salesRoutes);
    await tab.shows('p', '42 sold');
  });

  recipe('Inline validation', 'checks while typing, and saves only at Enter', async (html) => {
    const accounts = [];
    await open(html, {
      'POST /sign-up'({ user, check }) {
        if (check === undefined) {
          accounts.push(user);
          return fragment('<p>Welcome.</p>');
        }
        const isTaken = user === 'ada';
        const form = html.replace('name="user"', `$& value="${user}" aria-invalid="${isTaken}"`);
        return wholePage(form.replace('</p>', isTaken ? 'That name is taken.</p>' : '</p>'));
      },
    });
    await tab.fill('input', 'ada');
    await tab.shows('p', 'That name is taken.');
    await page.keyboard.type('m');
    await tab.shows('p', '');
    await tab.hasValue('input:focus', 'adam');
    assert.deepEqual(accounts, []);
    await page.keyboard.press('Enter');
    await tab.shows('p', 'Welcome.');
    assert.deepEqual(accounts, ['adam']);
  });

  recipe('Dependent selects', "offers the country's cities, and submits the chosen one", async (html) => {
    const OPTIONS = { France: '<option>Paris<option>Lyon', Japan: '<option>Tokyo<option>Osaka' };
    await open(html, {
      'GET /cities': ({ country }) => fragment(`<select id="city" name="city">${OPTIONS[country]}</select>`),
      'POST /address': ({ country, city }) => fragment(`<p>${city}, ${country}</p>`),
    });
    await page.keyboard.press('Tab');
    await page.keyboard.type('J');
    await tab.hasValue('#city', 'Tokyo');
    await page.keyboard.press('Tab');
    await page.keyboard.type('O');
    // This choice asks for the cities too, and must outlast the response.
    await eventually(() => countOf('GET /cities'), 2);
    await tab.has('[state=success]');
    await tab.press('Save');
    await tab.shows('p', 'Osaka, Japan');
  });

  recipe("Polling a job's progress", 'follows the job, and stops with it', async (html) => {
    let percent = 30;
    await open(html, {
      'GET /jobs/1'() {
        if (percent === 100) return fragment('<sinew-frame id="job"><p>Done.</p></sinew-frame>');
        return fragment(html.replace('value="0"', `value="${percent}"`));
      },
    });
    await tab.hasValue('progress', 30);
    percent = 60;
    await tab.hasValue('progress', 60);
    percent = 100;
    await tab.shows('p', 'Done.');
    const polls = countOf('GET /jobs/1');
    await page.waitForNetworkIdle({ idleTime: 1500 });
    assert.equal(countOf('GET /jobs/1'), polls);
  });

  recipe('Upload progress', 'fills the bar as the file is sent', async (html) => {
    const path = join(scratchFolder(), 'photo.bin');
    writeFileSync(path, Buffer.alloc(200_000));
    await open(html, { 'POST /upload': ({ file }) => fragment(`<p>${file.name} has ${file.size} bytes.</p>`) });
    const bar = await page.evaluateHandle(() => {
      const progress = document.querySelector('progress');
      const values = [];
      new MutationObserver(() => values.push(progress.value)).observe(progress, { attributes: true });
      return values;
    });
    await page.emulateNetworkConditions({ upload: 200_000, download: -1, latency: 0 });
    await (await page.$('input')).uploadFile(path);
    await tab.press('Upload');
    await tab.shows('p', 'photo.bin has 200000 bytes.');
    await tab.hasValue('progress', 1);
    assert.ok((await bar.jsonValue()).some((value) => value > 0 && value < 1));
  });

  recipe('Update another part of the page', 'updates the count outside the frame', async (html) => {
    const cart = [];
    await open(() => html.replace('>0<', `>${cart.length}<`), {
      'POST /cart'({ product }) {
        cart.push(product);
        return redirect('/');
      },
    });
    await tab.press('Add to cart');
    await tab.shows('output', '1');
    assert.deepEqual(cart, ['7']);
  });

  recipe('A form in a dialog', 'stays open at a refusal, and closes at a save or Cancel', async (html) => {
    let rows = '';
    await open(() => html.replace('</ul>', `${rows}</ul>`), {
      'POST /teams'({ name }) {
        if (!name) return wholePage(html.replace('</label>', '$&<p>Enter a name.</p>'), 422);
        rows += `<li>${name}</li>`;
        return redirect('/');
      },
    });
    await tab.press('New team');
    await tab.press('Create');
    await tab.shows('dialog:modal p', 'Enter a name.');
    assert.deepEqual(tab.takeLogged(), [LOGGED_422]);
    await tab.fill('input', 'Sales');
    await tab.press('Create');
    await tab.shows('li', 'Design', 'Sales');
    await tab.shows('dialog');

    await tab.press('New team');
    await tab.hasValue('dialog:modal input', '');
    await tab.shows('dialog p');
    await tab.press('Cancel');
    await tab.shows('dialog');
    assert.equal(countOf('POST /teams'), 2);
  });

  recipe('Dropdown', 'opens, and closes at Escape or a click elsewhere', async (html) => {
    await open(html);
    for (const close of [() => page.keyboard.press('Escape'), () => page.mouse.click(400, 400)]) {
      await tab.press('Account');
      await tab.shows('a', 'Profile', 'Settings');
      await tab.has('[aria-expanded=true]');
      await close();
      await tab.shows('a');
    }
  });

  recipe('Tabs', 'follows clicks and the arrow keys', async (html) => {
    const selected = '[aria-selected=true][tabindex="0"], [role=tabpanel]';
    await open(html);
    await tab.shows(selected, 'Details', 'Made of wool.');
    await tab.press('Care');
    await tab.shows(selected, 'Care', 'Wash by hand.');
    await page.keyboard.press('ArrowRight');
    await tab.shows(selected, 'Details', 'Made of wool.');
    await page.keyboard.press('ArrowLeft');
    await tab.shows(selected, 'Care', 'Wash by hand.');
  });

  recipe('Accordion', 'has at most one section open', async (html) => {
    const expanded = '[aria-expanded=true], p';
    await open(html);
    await tab.press('Delivery');
    await tab.shows(expanded, 'Delivery', 'We ship within two days.');
    await tab.press('Returns');
    await tab.shows(expanded, 'Returns', 'You have thirty days.');
    await tab.press('Returns');
    await tab.shows(expanded);
  });

  recipe('Modal', 'opens, closes and gives the focus back', async (html) => {
    await open(html);
    for (const close of [() => page.keyboard.press('Escape'), () => tab.press('Close')]) {
      await tab.press('Opening hours');
      await tab.shows(':modal p', 'We are open from nine to five.');
      await close();
      await tab.shows('dialog');
      await tab.shows(':focus', 'Opening hours');
    }
  });

  // A sinew-text renders into its shadow root, which innerText leaves out, so these two read its value.
  recipe('Character count', 'counts down', async (html) => {
    await open(html);
    await tab.hasValue('sinew-text', '140 characters');
    await tab.fill('textarea', 'Hello');
    await tab.hasValue('sinew-text', '135 characters');
  });

  recipe('Running total', 'follows both fields, also when one is blank', async (html) => {
    await open(html);
    await tab.fill('[name=tickets]', '3');
    await tab.hasValue('sinew-text', '€36.00');
    await page.keyboard.press('Backspace');
    await tab.hasValue('sinew-text', '€0.00');
    await page.click('[name=parking]');
    await tab.hasValue('sinew-text', '€5.00');
  });

  recipe('Filtered list', 'shows the matches, or that there are none', async (html) => {
    await open(html);
    await tab.shows('li', 'Apple', 'Apricot', 'Cherry');
    await tab.fill('input', 'AP');
    await tab.shows('li', 'Apple', 'Apricot');
    await page.keyboard.type('x');
    await tab.shows('li', 'Nothing matches.');
  });
});
