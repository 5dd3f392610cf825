// Times going from page to page with trusted input: from letting go of a link, or asking for Back, until the frame that
// first has the whole next page has been drawn.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../harness.js';
import { serveSite } from './site.mjs';

/** The contestants take turns, with a new tab for each turn. A trip is to the second page and back. */
const WARM = { turns: 3, warmUpTrips: 1, trips: 5 };
const COLD = { turns: 11, warmUpTrips: 0, trips: 1 };

/** Runs in each document. The notes are in `sessionStorage`, since the browser's own way ends in another document. */
function installStopwatch() {
  const note = (name, time = performance.now()) => sessionStorage.setItem(name, performance.timeOrigin + time);
  const noteOnceDrawn = () =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => note('end');
      port2.postMessage('');
    });
  let shown;
  new MutationObserver(() => {
    const { page } = document.getElementById('end')?.dataset ?? {};
    if (page && page !== shown) noteOnceDrawn();
    shown = page ?? shown;
  }).observe(document, { subtree: true, childList: true });
  addEventListener('pageshow', ({ persisted }) => persisted && noteOnceDrawn());
  addEventListener('pointerup', ({ timeStamp }) => note('start', timeStamp), true);
  window.goBack = () => {
    note('start');
    history.back();
  };
}

const LINK = '#next';

const middleOfLink = (page) =>
  page.$eval(LINK, (link) => {
    const { x, y, width, height } = link.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });

async function click(page) {
  await page.mouse.move(...(await middleOfLink(page)));
  await sleep(250);
  await page.mouse.down();
  await page.mouse.up();
}

async function tap(page) {
  await page.touchscreen.touchStart(...(await middleOfLink(page)));
  await sleep(90);
  await page.touchscreen.touchEnd();
}

const goBack = (page) => page.evaluate(() => void setTimeout(window.goBack));

async function timeOf(action, page, expected) {
  await page.evaluate(() => sessionStorage.removeItem('end'));
  await action(page);
  // Looking any sooner would take time from the page.
  await sleep(450);
  await page.waitForFunction(() => sessionStorage.getItem('end'), { polling: 50 });
  const [time, shown] = await page.evaluate(() => [
    sessionStorage.getItem('end') - sessionStorage.getItem('start'),
    document.querySelector('h1').textContent,
  ]);
  if (shown !== expected) throw new Error(`${page.url()} shows ${shown}, and not ${expected}.`);
  return time;
}

async function takeTurn(browser, url, action, { warmUpTrips, trips }) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1000, height: 700, hasTouch: action === tap });
  await page.evaluateOnNewDocument(installStopwatch);
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector('sinew-frame:not([state])'));
  await sleep(200);
  const times = [];
  while (times.length < warmUpTrips + trips) {
    // A page that has been seen would be shown from Turbo's memory at first, out of date.
    await page.$eval(LINK, (link, trip) => (link.search = `?trip=${trip}`), times.length);
    const there = await timeOf(action, page, 'second');
    await page.mouse.move(900, 10);
    times.push({ there, back: await timeOf(goBack, page, 'first') });
  }
  await page.close();
  return times.slice(warmUpTrips);
}

export async function measureNavigation(browser, isCold) {
  const plan = isCold ? COLD : WARM;
  const site = await serveSite();
  const runs = [
    ...['browser', 'turbo', 'frame', 'prefetching'].map((layout) => ({ layout, action: click, trips: [] })),
    ...['browser', 'turbo', 'prefetching'].map((layout) => ({ layout, action: tap, trips: [] })),
  ];
  try {
    for (let turn = 0; turn < plan.turns; turn++) {
      for (const { layout, action, trips } of runs)
        trips.push(...(await takeTurn(browser, `${site.url}${layout}/first.html`, action, plan)));
    }
  } finally {
    site.close();
  }

  const timesOf = (action, layouts, leg = 'there') =>
    Object.fromEntries(
      Object.entries(layouts).map(([name, layout]) => {
        const { trips } = runs.find((run) => run.layout === layout && run.action === action);
        return [name, median(trips.map((times) => times[leg]))];
      }),
    );
  const all = { Sinew: 'prefetching', Turbo: 'turbo', 'the browser': 'browser' };
  return [
    {
      title: 'A click with `prefetch="hover"`, after resting 250 ms',
      target: { of: ['Turbo'], ratio: 1 },
      times: timesOf(click, all),
    },
    { title: 'A tap of 90 ms, with prefetching', target: { of: ['Turbo'], ratio: 0.8 }, times: timesOf(tap, all) },
    {
      title: 'A click with no prefetching',
      target: { of: ['the browser'], ratio: 1 },
      times: timesOf(click, { Sinew: 'frame', 'the browser': 'browser' }),
    },
    { title: 'Back', target: { of: ['Turbo'], ratio: 1 }, times: timesOf(click, { ...all, Sinew: 'frame' }, 'back') },
  ];
}
