import { expect } from '@open-wc/testing';
import { evalBind } from 'sinew-elements';
import { bind } from '../support/bind.js';
import { afterTest, mount, replace, textOf } from '../support/dom.js';
import { pendingTimers } from '../support/timers.js';
import { frames, until } from '../support/wait.js';

const local = (text) => new Date(text).getTime();
const show = (formatter, value, locale = 'en-GB') => evalBind(`value|${formatter}`, { value }, { locale });

describe('relative', () => {
  for (const [now, then, words] of [
    ['2026-01-14T09:00', '2026-01-12T10:00', '2 days ago'],
    ['2026-01-14T09:00', '2026-01-13T08:00', 'yesterday'],
    ['2026-01-14T00:30', '2026-01-12T23:30', '1 day ago'],
    ['2026-01-14T23:00', '2026-01-16T01:00', 'in 1 day'],
    ['2026-01-14T00:30', '2026-01-13T23:30', '1 hour ago'],
    ['2026-01-14T09:00', '2024-02-10T09:00', '2 years ago'],
    ['2026-01-14T09:00', '2024-12-10T09:00', '1 year ago'],
    ['2026-06-14T09:00', '2025-03-10T09:00', 'last year'],
    ['2026-03-02T09:00', '2026-01-28T09:00', '1 month ago'],
    ['2026-01-31T23:00', '2026-01-01T01:00', '1 month ago'],
    ['2026-03-20T09:00', '2026-02-10T09:00', 'last month'],
    ['2026-01-12T09:00', '2026-01-04T09:00', '1 week ago'],
  ]) {
    it(`says "${words}" at ${now} of ${then}`, () => {
      replace(Date, 'now', () => local(now));
      expect(show('relative', then)).to.equal(words);
    });
  }

  it("uses the language's word for two days only where the calendar agrees", () => {
    replace(Date, 'now', () => local('2026-01-14T00:30'));
    const words = ['2026-01-12T00:10', '2026-01-11T23:30'].map((then) => show('relative', then, 'de'));
    expect(words).to.eql(['vorgestern', 'vor 2 Tagen']);
  });
});

describe('text that goes stale', () => {
  const MINUTE = 60_000;
  const setHidden = (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    afterTest(() => delete document.hidden);
    document.dispatchEvent(new Event('visibilitychange'));
  };

  it('ticks in a template, an attribute and a sinew-text', async () => {
    const element = await bind(
      '<p title="{at|relative}">{at|relative} <sinew-text expr="at|relative"></sinew-text></p>',
      {
        at: Date.now() - 2 * MINUTE + 1200,
      },
    );
    const shown = () => `${element.lastElementChild.title} ${textOf(element.lastElementChild)}`;
    expect(shown()).to.equal('1 minute ago 1 minute ago 1 minute ago');
    await until(() => shown() === '2 minutes ago 2 minutes ago 2 minutes ago');
  });

  it('shares one timer, which sleeps until the first text is due, and goes with the last', async () => {
    const timers = pendingTimers();
    const rows = [10, 20, 30].map((minutes) => ({ at: Date.now() - (180 + minutes) * MINUTE }));
    const element = await bind('<template each>{at|relative}</template>', rows);
    expect(timers().map((delay) => Math.round(delay / MINUTE))).to.eql([30]);
    element.remove();
    await frames();
    expect(timers()).to.eql([]);
  });

  it('sets no timer in a hidden tab, and catches up on return', async () => {
    const timers = pendingTimers();
    const start = Date.now();
    const element = await bind('{at|relative}', { at: start - 5 * MINUTE });
    setHidden(true);
    expect(timers()).to.eql([]);
    replace(Date, 'now', () => start + 180 * MINUTE);
    setHidden(false);
    await until(() => element.textContent === '3 hours ago');
  });

  it('sets none for a page without such text, nor for evalBind', async () => {
    const timers = pendingTimers();
    await bind('{at|date}<template if="never">{at|relative}</template>', { at: Date.now() });
    await mount('<sinew-text data="{}" expr="at|relative"></sinew-text>');
    show('relative', Date.now());
    expect(timers()).to.eql([]);
  });
});

describe('a date of digits alone', () => {
  for (const [compact, same] of [
    ['20260112', '2026-01-12'],
    ['20260112T093000Z', '2026-01-12T09:30:00Z'],
    ['20260112093000', '2026-01-12T09:30:00'],
    ['1768210200000', 1768210200000],
  ])
    it(`reads ${compact}`, () =>
      expect(show('datetime', compact)).to.equal(show('datetime', same)).and.contain('2026'));

  for (const text of ['202601', '20261301', '20260230', '1768210200'])
    it(`shows ${text} as it is`, () => expect(show('date', text)).to.equal(text));
});
