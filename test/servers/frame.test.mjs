// Runs each flow twice, with script off and with the frame. The browser is the judge: both must end up the same.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { FRAMEWORKS, startSite } from './support/sites.mjs';
import { Visitor } from './support/visitor.mjs';

const SEED = 20_261_220;
const WALKS = Number(process.env.WALKS ?? 3);
const WALK_LENGTH = 25;

const press = (label, options) => (visitor) => visitor.press(label, options);
const fill = (values) => (visitor) => visitor.fill(values);
const travel = (steps) => (visitor) => visitor.travel(steps);
const signIn = (visitor) => visitor.signIn();
const expire = (visitor) => visitor.expireSignIn();
const downloaded = async (visitor) => assert.equal((await visitor.downloads(1)).length, 1);
const [back, forward] = [travel(-1), travel(1)];

const FLOWS = {
  create: [press('New note'), fill({ title: 'Honey & <b>é', body: 'A jar' }), press('Save'), press('Honey & <b>é')],
  'reject and correct': [
    press('New note'),
    fill({ title: 'Hi', body: 'Kept' }),
    press('Save'),
    fill({ title: 'Hire' }),
    press('Save'),
  ],
  'edit, by way of a relative link': [
    press('Flour'),
    press('Edit'),
    fill({ title: 'No' }),
    press('Save'),
    fill({ title: 'Figs' }),
    press('Save'),
  ],
  'leave a form for another record': [
    press('Edit 7'),
    fill({ title: 'For 7' }),
    press('All notes'),
    press('Edit 6'),
    press('Save'),
  ],
  delete: [press('Delete 6'), press('Delete 5')],
  // With script off there is no question, so to decline it is to press nothing.
  'a declined confirm': [
    (visitor) => visitor.hasScript && Object.assign(visitor, { confirms: false }).press('Delete 6'),
  ],
  upload: [
    press('New note'),
    fill({ title: 'List' }),
    (visitor) => visitor.attach('list.txt', 'one, two'),
    press('Save'),
    press('List'),
  ],
  export: [press('Export'), downloaded],
  'export by post': [press('Export by post'), downloaded],
  pagination: [press('Next'), press('Next'), press('Previous')],
  search: [fill({ q: 'e' }), press('Search'), press('Next'), fill({ q: 'a b&c' }), press('Search')],
  'signing in again, for a link': [
    expire,
    press('Flour'),
    fill({ username: 'reader', password: 'wrong' }),
    press('Sign in'),
    signIn,
    press('Edit'),
    press('Save'),
  ],
  'signing in again, for a form': [press('New note'), fill({ title: 'Late' }), expire, press('Save'), signIn],
  'Back and Forward': [
    press('Next'),
    press('Cheese'),
    press('Edit'),
    back,
    back,
    back,
    forward,
    travel(2),
    travel(-2),
    press('Dates'),
    back,
  ],
  'Back past writes': [
    press('New note'),
    fill({ title: 'Hi' }),
    press('Save'),
    fill({ title: 'Hire' }),
    press('Save'),
    press('Delete 7'),
    back,
    travel(-3),
    travel(4),
  ],
  'Back to what was typed': [press('New note'), fill({ title: 'Draft' }), press('All notes'), back, press('Save')],
  'a reload': [press('Next'), press('Cheese'), (visitor) => visitor.reload(), back, forward],
};

/** Does one of the things that can be done on the page, chosen by a number. */
function randomStep(number) {
  return async (visitor) => {
    const { canGoBack, canGoForward } = await visitor.whereabouts();
    const labels = (await visitor.choices()).filter((label) => !label.startsWith('Export'));
    const choices = [...labels, ...(canGoBack ? [-1, -1, -1] : []), ...(canGoForward ? [1, 1] : [])];
    const choice = choices[number % choices.length];
    if (typeof choice === 'number') return visitor.travel(choice).then(() => `go(${choice})`);
    if (choice === 'Save') await visitor.fill({ title: number % 3 ? `Note ${number}` : 'No' });
    if (choice === 'Search') await visitor.fill({ q: 'ersn'[number % 4] });
    await visitor.press(choice);
    return choice;
  };
}

let browser;
// With its back-forward cache, the browser would show a page from memory or from the network by a rule of its own.
before(async () => (browser = await puppeteer.launch(await chromiumOptions(['--disable-features=BackForwardCache']))));
after(() => browser?.close());

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describe(`a frame on ${name}`, () => {
    let site;
    before(async () => (site = await startSite(framework)));
    after(() => site?.stop());

    /** Gives what there was to see after each step, and what the server has at the end. */
    async function run(steps, hasScript) {
      site.reset();
      const visitor = await Visitor.arrive(browser, site, { hasScript });
      try {
        await visitor.go(site.list);
        await visitor.signIn();
        await visitor.press('All notes');
        await visitor.forgetHistory();
        const seen = [];
        for (const step of steps) {
          const did = await step(visitor);
          seen.push({ did: typeof did === 'string' ? did : '', ...(await visitor.sees()) });
        }
        const files = await visitor.downloads(0);
        const outcome = { seen, files, notes: site.notes(), uploads: site.uploads(), writes: [...site.writes] };
        return { outcome, pageLoads: visitor.pageLoads - visitor.reloads, problems: visitor.problems };
      } finally {
        await visitor.leave();
      }
    }

    async function compare(steps) {
      const [plain, framed] = [await run(steps, false), await run(steps, true)];
      const trail = plain.outcome.seen.map(({ did, url }) => `${did} ${url}`.trim());
      // Step by step, as all that follows the first difference is noise.
      plain.outcome.seen.forEach((expected, index) => {
        const after = trail.slice(0, index + 1).join(', ');
        assert.deepEqual({ after, ...framed.outcome.seen[index] }, { after, ...expected });
      });
      assert.deepEqual(framed.outcome, plain.outcome);
      assert.deepEqual({ pageLoads: framed.pageLoads, problems: framed.problems }, { pageLoads: 1, problems: [] });
      assert.ok(plain.pageLoads > 1, 'Script was not off');
    }

    for (const [flow, steps] of Object.entries(FLOWS)) it(`ends as with no script: ${flow}`, () => compare(steps));

    const walks = fc.sample(fc.array(fc.noBias(fc.nat(9999)), { minLength: WALK_LENGTH, maxLength: WALK_LENGTH }), {
      seed: SEED,
      numRuns: WALKS,
    });
    walks.forEach((walk, index) =>
      it(`ends as with no script: random walk ${index + 1}`, () => compare(walk.map(randomStep))),
    );
  });
}
