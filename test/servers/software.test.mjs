// Does everyday things in software that others wrote, without Sinew and with it. The plain browser is the judge.
//
// ONLY=adminer,sphinx   only these programs
// FLOW=drop             only the flows whose names match this pattern
// SINEW_DIST=folder     serves that build in place of dist/cdn
// CONTROL=1             leaves Sinew out of both runs, so that any difference is this suite's own fault
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers/find.mjs';
import { changedAnything, differences } from './software/support/compare.mjs';
import { play } from './software/support/play.mjs';
import { startProgram } from './software/support/site.mjs';

const PROGRAMS = ['admin', 'sphinx', 'dokuwiki', 'adminer', 'laravel'];
const CHOSEN = process.env.ONLY ? process.env.ONLY.toLowerCase().split(',') : PROGRAMS;
const FLOW = new RegExp(process.env.FLOW ?? '', 'i');
const IS_CONTROL = Boolean(process.env.CONTROL);

const BROWSER_ARGS = [
  // With its back-forward cache, the browser would show a page from memory or from the network by a rule of its own.
  '--disable-features=BackForwardCache',
  // Each run opens a window, and these would take half of that time.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
  // The programs' calls to other hosts are turned off. This holds if one was missed.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];

for (const name of CHOSEN) assert.ok(PROGRAMS.includes(name), `ONLY takes ${PROGRAMS.join(', ')}, and not "${name}"`);

// Before any test is declared, as the runner starts on those that it has while an import is awaited.
const load = (name, file) => import(`./software/${name}/${file}.mjs`);
const suites = await Promise.all(
  CHOSEN.map(async (name) => ({ name, ...(await load(name, 'program')), ...(await load(name, 'flows')) })),
);

let browser;
before(async () => (browser = await puppeteer.launch(await chromiumOptions(BROWSER_ARGS))));
after(() => browser?.close());

/** A flow that could not be played stays in here as one that does not agree. */
const results = [];

async function judge(site, flow, result) {
  assert.ok(flow.at(-1).holds, 'A flow must end with a check');
  const plain = await play(browser, site, flow, { addsSinew: false });
  assert.deepEqual(plain.failures, [], `Without Sinew: ${plain.failures}\n${JSON.stringify(plain.seen.at(-1))}`);
  assert.ok(changedAnything(plain), 'The flow does nothing');

  const framed = await play(browser, site, flow, { addsSinew: !IS_CONTROL });
  assert.deepEqual([plain.hasFrame, framed.hasFrame], [false, !IS_CONTROL], 'The frame is in the wrong runs');
  const found = differences(plain, framed);
  Object.assign(result, { agrees: !found.length, plainLoads: plain.pageLoads, framedLoads: framed.pageLoads });
  const loads = `page loads: ${plain.pageLoads} without Sinew, ${framed.pageLoads} with`;
  const warnings = [...new Set(framed.warnings)].map((text) => `warned «${text.slice(0, 160)}»`);
  const details = found.length ? [...found, ...(warnings.length ? warnings : ['no warning'])] : [];
  console.log([`${found.length ? 'DIFFERS' : 'agrees '} ${result.name}`, loads, ...details].join(' | '));

  assert.deepEqual([...plain.strayRequests, ...framed.strayRequests], [], 'A page called another host');
  assert.deepEqual(framed.stored, plain.stored);
  if (IS_CONTROL) return assert.deepEqual(found, []);
  assert.ok(!found.length || warnings.length, 'It differs, and Sinew gave no warning');
  if (site.staysFramed) assert.equal(framed.pageLoads, 1, 'It left the frame');
}

for (const { name, program, FLOWS } of suites) {
  const flows = Object.entries(FLOWS).filter(([title]) => FLOW.test(title));
  if (!flows.length) continue;

  describe(`a frame on ${program.title}`, () => {
    let site;
    before(async () => (site = await startProgram(browser, program)));
    after(() => site?.stop());

    for (const [title, flow] of flows) {
      const result = { name: `${name}: ${title}`, agrees: false, plainLoads: 0, framedLoads: 0 };
      results.push(result);
      it(`stores the same, and agrees or warns: ${title}`, () => judge(site, flow, result));
    }
  });
}

describe('a frame on real software', () => {
  it('agrees with the browser in nine flows of ten', () => {
    const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
    const summary = `${total('agrees')} of ${results.length} flows agree`;
    console.log(`${summary} | page loads: ${total('plainLoads')} without Sinew, ${total('framedLoads')} with`);
    assert.ok(results.length && total('agrees') * 10 >= results.length * 9, summary);
  });
});
