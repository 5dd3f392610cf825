import { expect } from '@open-wc/testing';
import { bound, breakpoints, plugins, UsageError } from 'sinew-elements';
import { afterTest, mount, reportedErrors, spy } from '../support/dom.js';
import { drive, itWith, setViewport } from '../support/input.js';
import { openPage } from '../support/page.js';
import { frames } from '../support/wait.js';

const namesIn = (callback) => callback.calls.map(([{ name }]) => name);

beforeEach(() => setViewport(800));
afterEach(() => breakpoints.reset());
after(() => setViewport(800));

describe('the default scale', () => {
  it('gives every width exactly one name, the one that CSS would', async () => {
    const page = await openPage('');
    const seen = [];
    for (const width of [200, 479, 480, 767, 768, 1023, 1024, 1279, 1280, 1439, 1440]) {
      await page.resize(width);
      seen.push(`${page.window.sinew.breakpoints.size()} ${page.window.sinew.breakpoints.name()}`);
    }
    const twice = ['1 mobile', '2 mobile-landscape', '3 tablet', '4 desktop', '5 desktop-medium'].flatMap((name) => [
      name,
      name,
    ]);
    expect(seen).to.eql([...twice, '6 desktop-large']);
  });

  itWith('fractionalViewport')('has no gap at 767.5', async () => {
    const page = await openPage(
      '<sinew-breakpoint max="mobile-landscape"></sinew-breakpoint><sinew-breakpoint min="tablet"></sinew-breakpoint>',
    );
    page.frame.style.zoom = 2;
    await page.resize(767.5);
    expect(page.window.matchMedia('(767px < width < 768px)').matches).to.equal(true);
    expect([...page.window.document.querySelectorAll('sinew-breakpoint')].map(({ active }) => active)).to.eql([
      true,
      false,
    ]);
  });

  it('can be configured, and renumbers nothing', async () => {
    const page = await openPage('', { width: 790 });
    const framed = page.window.sinew.breakpoints;
    const callback = spy();
    framed.map({ callback, init: false });
    framed.configure({ tablet: '50em', phablet: 600, desktop: false, wall: '2000px' });
    for (const width of [800, 1100, 1300, 2000]) await page.resize(width);
    expect(callback.calls.map(([{ name, size }]) => `${size} ${name}`)).to.eql([
      '2.5 phablet',
      '3 tablet',
      '5 desktop-medium',
      '7 wall',
    ]);
    expect(() => framed.configure({ tablet: 5000 })).to.throw('to start above "tablet"');
    expect(() => framed.configure({ tablet: 'wide' })).to.throw('tablet:wide');
  });

  it("takes a step from the page's stylesheet", async () => {
    const page = await openPage(
      '<style>@media (400px <= width < 480px) { :root { --sinew-breakpoint: 1.5 } }</style>',
      { width: 350 },
    );
    const [every, exact, named] = [spy(), spy(), spy()];
    page.window.sinew.breakpoints.map([
      { callback: every },
      { size: 1.5, callback: exact },
      { max: 'mobile', callback: spy(), leave: named },
    ]);
    for (const width of [420, 500]) await page.resize(width);
    expect(every.calls.map(([{ size }]) => size)).to.eql([1, 1.5, 2]);
    expect([namesIn(exact), namesIn(named)]).to.eql([['mobile'], ['mobile-landscape']]);
  });
});

describe('breakpoints.map', () => {
  it('gives init to each rule that is registered at load', () => {
    const callback = spy();
    breakpoints.map({ callback });
    breakpoints.map({ min: 'tablet', callback });
    const change = { name: 'tablet', size: 3, prev: 3, dir: 0, init: true };
    expect(callback.calls).to.eql([[change], [change]]);
  });

  it('makes one change of a jump from 500 to 1300', async () => {
    await setViewport(500);
    const callback = spy();
    breakpoints.map({ callback, init: false });
    await setViewport(1300);
    await setViewport(800);
    expect(callback.calls.flat()).to.eql([
      { name: 'desktop-medium', size: 5, prev: 2, dir: 1, init: false },
      { name: 'tablet', size: 3, prev: 5, dir: 0, init: false },
    ]);
  });

  it('fires on entering a range, or with each on every change inside it, or once', async () => {
    const [entering, each, once, unwatched] = [spy(), spy(), spy(), spy()];
    breakpoints.map([
      { min: 'desktop', callback: entering },
      { min: 4, max: 5, each: true, callback: each },
      { min: 4, once: true, callback: once },
      { watch: false, callback: unwatched },
    ]);
    for (const width of [1100, 1300, 800, 1100]) await setViewport(width);
    expect([entering, each, once, unwatched].map(namesIn)).to.eql([
      ['desktop', 'desktop'],
      ['desktop', 'desktop-medium', 'desktop'],
      ['desktop'],
      ['tablet'],
    ]);
  });

  it('reports all leaving before any entering', async () => {
    const order = [];
    breakpoints.map({ size: 'desktop', callback: () => order.push('enter') });
    breakpoints.map({
      size: 'tablet',
      init: false,
      callback: () => order.push('never'),
      leave: () => order.push('leave'),
    });
    await setViewport(1100);
    expect(order).to.eql(['leave', 'enter']);
  });

  it("calls lists and plugins' methods with args and scope, and goes on after one that fails", () => {
    const errors = reportedErrors();
    const seen = [];
    function note(change, ...args) {
      seen.push([this, change.name, ...args]);
    }
    plugins.register('menu', { version: '1.0.0', api: { note } });
    afterTest(() => plugins.remove('menu'));
    breakpoints.map({ callback: ['other:note', 'menu:note', note], args: [1], scope: Math });
    expect(seen).to.eql([
      [Math, 'tablet', 1],
      [Math, 'tablet', 1],
    ]);
    expect(errors.map(String).join()).to.match(/^NotFound.*other:note/);
  });

  it('runs on demand, and is removed by its remover or its namespace, leaving no listener', () => {
    const [a, b, c] = [spy(), spy(), spy()];
    const remove = breakpoints.map({ callback: a, init: false });
    breakpoints.map([
      { callback: b, init: false, namespace: 'b' },
      { callback: c, init: false },
    ]);
    breakpoints.run();
    remove();
    breakpoints.reset('b');
    breakpoints.run();
    breakpoints.reset();
    expect([a.calls.length, b.calls.length, c.calls.length, bound()]).to.eql([1, 1, 2, []]);
  });

  it('throws for an unknown name or a missing callback, and adds none of the list', () => {
    expect(() => breakpoints.map([{ callback: spy() }, { min: 'huge', callback: spy() }])).to.throw(
      UsageError,
      '"huge"',
    );
    expect(() => breakpoints.map({ min: 768, callback: spy() })).to.throw(UsageError, 'not "768"');
    expect(() => breakpoints.map({ min: 2 })).to.throw(UsageError, 'callback');
    expect(bound()).to.eql([]);
  });

  it('misses no change when the size is read before the browser has reported it', async () => {
    const page = await openPage('', { width: 500 });
    const callback = spy();
    page.window.sinew.breakpoints.map({ callback, init: false });
    page.frame.style.width = '900px';
    page.frame.getBoundingClientRect();
    page.window.sinew.breakpoints.size();
    await frames(4);
    expect(namesIn(callback)).to.eql(['tablet']);
  });

  itWith('devtools')('changes nothing when a wide page is printed', async () => {
    await import('sinew-elements/define/breakpoint');
    await setViewport(1300);
    const container = await mount('<sinew-breakpoint container min="desktop"></sinew-breakpoint>');
    const [callback, control] = [spy(), spy()];
    breakpoints.map({ callback, init: false });
    container.addEventListener('sinew-breakpoint-change', callback);
    matchMedia('(min-width: 1024px)').addEventListener('change', control);
    await drive(['print']);
    await frames(4);
    expect(control.calls, 'the printed page is narrower').to.not.eql([]);
    expect(callback.calls).to.eql([]);
  });
});
