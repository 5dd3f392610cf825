import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { itWith, keyboard, mouse, touch } from '../support/input.js';
import { redirect } from '../support/panel.js';
import { markup, plain } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const LINKS = '<p><a id="a" href="~/a"><b>To</b> <i>A</i></a></p><p><a id="b" href="~/b">To B</a></p>';
const page = (name, options?) => framed(`<h1>${name}</h1>${LINKS}`, options);

/** Longer than the 65 ms for which a link must be rested on. */
const aWhile = () => sleep(200);

async function open({ prefetch = 'hover', content = LINKS, routes = {}, ...options } = {}) {
  // Or the mouse may be left on a link by the test before.
  await mouse.to({ x: 1, y: 1 });
  const attributes = prefetch ? `history scripts="auto" prefetch="${prefetch}"` : 'history';
  const site = await openSite({
    'GET /': framed(`<h1>Home</h1>${content}`, { attributes, ...options }),
    'GET /a': [page('A'), page('A again')],
    'GET /b': page('B'),
    ...routes,
  });
  return Object.assign(site, {
    /** Each request since the first page, with its purpose. */
    asked: async () =>
      (await site.server.requests())
        .slice(1)
        .map(({ url, headers }) => `${url.replace(site.server.url, '')} ${headers['x-sec-purpose'] ?? ''}`.trim()),
    async hover(selector) {
      await mouse.to(site.$(selector));
      await aWhile();
    },
    /** A click with no press, which would itself prefetch. */
    async follow(selector) {
      site.$(selector).click();
      await site.rest();
    },
  });
}

describe('prefetching', () => {
  it('is off by default', async () => {
    const site = await open({ prefetch: '' });
    await site.hover('#a');
    await mouse.down();
    await aWhile();
    expect(await site.asked()).to.eql([]);
  });

  it('asks once for a link that the mouse rests on, shows nothing of it, and uses the answer at the click', async () => {
    const site = await open();
    const events = [];
    for (const type of ['sinew-load', 'sinew-loaded']) site.frame.addEventListener(type, () => events.push(type));
    await site.hover('#a b');
    await site.hover('#a i');
    await site.hover('h1');
    await site.hover('#a');
    expect([await site.asked(), site.frame.state, events]).to.eql([['/a prefetch'], 'idle', []]);
    await site.click('#a');
    await aWhile();
    expect([await site.asked(), site.path, site.text('h1'), events]).to.eql([
      ['/a prefetch'],
      '/a',
      'A',
      ['sinew-load', 'sinew-loaded'],
    ]);
  });

  it('uses an answer only once', async () => {
    const site = await open();
    await site.hover('#a');
    await site.click('#a');
    await mouse.to({ x: 1, y: 1 });
    await site.go(-1);
    await site.follow('#a');
    expect(site.text('h1')).to.equal('A again');
  });

  it('asks for a link that the focus rests on', async () => {
    const site = await open();
    await keyboard.press('Tab');
    await site.server.request(2);
    await keyboard.press('Enter');
    await site.rest();
    expect([await site.asked(), site.text('h1')]).to.eql([['/a prefetch'], 'A']);
  });

  it('does not ask for links that are only passed over', async () => {
    const site = await open();
    for (const id of ['#a', '#b', '#a']) site.$(id).focus();
    site.$('#a').blur();
    await aWhile();
    expect(await site.asked()).to.eql([]);
  });

  it('does not ask for links that scroll under a still mouse', async () => {
    const rows = Array.from(
      { length: 50 },
      (_, row) => `<a href="~/a?${row}" style="display: block; height: 40px">A</a>`,
    );
    const site = await open({ content: rows.join('') });
    await site.hover('a');
    for (let step = 0; step < 4; step++) {
      site.window.scrollBy(0, 80);
      await aWhile();
    }
    expect(await site.asked()).to.eql(['/a?0 prefetch']);
  });

  for (const [name, pointer] of Object.entries({ mouse, touch })) {
    itWith(name)(`with press, asks as the ${name} goes down, and its click waits for that answer`, async () => {
      const site = await open({ prefetch: 'press', routes: { 'GET /a': page('A', { hold: true }) } });
      await site.hover('#a');
      expect(await site.asked()).to.eql([]);
      await pointer.down(site.$('#a'));
      await site.server.request(2);
      await pointer.up();
      await until(() => site.frame.state === 'loading');
      await site.server.release();
      await site.rest();
      expect([await site.asked(), site.text('h1')]).to.eql([['/a prefetch'], 'A']);
    });
  }

  itWith('touchScroll')('calls the request off when the finger turns out to scroll', async () => {
    const content = `<a id="a" href="~/a" style="display: block; height: 200px">A</a><div style="height: 2000px"></div>`;
    const site = await open({ prefetch: 'press', content, routes: { 'GET /a': page('A', { hold: true }) } });
    await touch.down(site.$('#a'));
    await site.server.request(2);
    await touch.by(0, -80).wait(120).up();
    await until(async () => (await site.server.request(2)).wasCutOff, 'the request to be cut off');
    expect(site.text('h1')).to.equal('Home');
  });

  itWith('devtools')('does not ask at a press that would open another tab', async () => {
    const site = await open({ prefetch: 'press' });
    await mouse.down(site.$('#a'), 'middle');
    await aWhile();
    await mouse.to(site.$('h1')).up();
    expect(await site.asked()).to.eql([]);
  });

  it('has one request under way in the whole page', async () => {
    const after = '<sinew-frame id="side" prefetch="hover"><a id="c" href="~/c">C</a></sinew-frame>';
    const held = page('Held', { hold: true });
    const site = await open({ after, routes: { 'GET /a': held, 'GET /b': held, 'GET /c': held } });
    for (const link of ['#a', '#b', '#c']) await site.hover(link);
    await site.server.request(4);
    expect((await site.server.requests()).slice(1).map(({ wasCutOff }) => wasCutOff)).to.eql([true, true, false]);
  });

  it('aborts the request that a click has taken over, when another link wins', async () => {
    const site = await open({ routes: { 'GET /a': page('A', { hold: true }) } });
    await site.hover('#a');
    await site.tap('#a');
    await site.hover('#b');
    await site.click('#b');
    expect([await site.asked(), (await site.server.request(2)).wasCutOff, site.text('h1')]).to.eql([
      ['/a prefetch', '/b'],
      true,
      'B',
    ]);
  });

  it('drops the answer after ten seconds', async () => {
    const site = await open();
    const { setTimeout: start } = site.window;
    let expire;
    site.window.setTimeout = (callback, delay) =>
      delay === 10_000 ? void (expire = callback) : start(callback, delay);
    await site.hover('#a');
    expire();
    await site.follow('#a');
    expect([await site.asked(), site.text('h1')]).to.eql([['/a prefetch', '/a'], 'A again']);
  });

  const FORM = '<form method="post" action="~/save"><input id="name" name="name"></form>';
  for (const [what, write] of Object.entries({
    "the frame's form": (site) => site.$('form').requestSubmit(),
    'the request client': (site) => site.window.sinew.request.delete(`${site.server.url}/save`),
    'a click that another script may act on': (site) => site.$('h1').click(),
    'a key that another script may act on': () => keyboard.press('x'),
    'a click on the link that a listener keeps for itself': (site) => {
      site.$('#a').addEventListener('click', (event) => event.preventDefault(), { once: true });
      site.$('#a').click();
    },
    'typing, which another script may save': (site) => site.$('#name').focus() ?? keyboard.type('a'),
  })) {
    it(`drops the answer at ${what}`, async () => {
      const routes = { 'POST /save': { status: 204 }, 'DELETE /save': { status: 204 } };
      const site = await open({ content: LINKS + FORM, routes });
      await site.hover('#a');
      await write(site);
      await site.rest();
      await site.follow('#a');
      expect(site.text('h1')).to.equal('A again');
    });
  }

  it('asks for nothing while a write is under way, whose message the page could use up', async () => {
    const site = await open({ routes: { 'PUT /save': { status: 204, hold: true } } });
    site.window.sinew.request.put(`${site.server.url}/save`).end();
    await site.hover('#a');
    expect(await site.asked()).to.eql(['/save']);
    await site.server.release();
    await site.hover('h1');
    await site.hover('#b');
    expect(await site.asked()).to.eql(['/save', '/b prefetch']);
  });

  for (const [what, reply] of Object.entries({
    'declines with 204': { status: 204 },
    'declines with 503': plain('Busy', { status: 503 }),
    'breaks off': markup('<p>', { drop: true }),
  })) {
    it(`shows no error if the server ${what}, and asks again at the click`, async () => {
      const site = await open({ routes: { 'GET /a': [reply, page('A')] } });
      await site.hover('#a');
      expect(site.frame.state).to.equal('idle');
      await site.click('#a');
      expect([await site.asked(), site.text('h1'), site.window.problems]).to.eql([['/a prefetch', '/a'], 'A', []]);
    });
  }

  it('stops at the headers of a file', async () => {
    const file = plain('a,b\n'.repeat(1000), { stall: true, headers: { 'content-disposition': 'attachment' } });
    const site = await open({ routes: { 'GET /a': file } });
    await site.hover('#a');
    await until(async () => (await site.server.request(2)).wasCutOff, 'the request to be cut off');
    expect(site.frame.state).to.equal('idle');
  });

  it('follows the redirect and the #fragment of a prefetched link', async () => {
    const content = '<a id="a" href="~/old#b">A</a>';
    const site = await open({ content, routes: { 'GET /old': redirect('~/a') } });
    await site.hover('#a');
    await site.click('#a');
    expect([site.path, (await site.asked()).slice(0, 2)]).to.eql(['/a#b', ['/old prefetch', '/a prefetch']]);
  });

  it('asks again if a listener changes the request, and passes a prefetch through plugins', async () => {
    const site = await open();
    const sign = (request, next) => (request.headers.set('x-signed', 'yes'), next(request));
    site.window.sinew.plugins.register('sign', { version: '1.0.0', middleware: [sign] });
    site.frame.addEventListener('sinew-load', ({ detail }) => detail.request.headers.set('x-own', 'yes'));
    await site.hover('#a');
    await site.click('#a');
    const sent = (await site.server.requests()).slice(1).map(({ headers }) => [headers['x-signed'], headers['x-own']]);
    expect(sent).to.eql([
      ['yes', undefined],
      ['yes', 'yes'],
    ]);
  });

  it('updates a target from a prefetched answer, and keeps what was typed beside it', async () => {
    const content = `${FORM}<p id="row"><a id="a" href="~/a" data-sinew-target="row">Edit</a></p>`;
    const site = await open({ content, routes: { 'GET /a': markup('<p id="row">Editing</p>') } });
    await typeInto(site.$('#name'), 'Ada');
    site.$('#name').blur();
    await site.hover('#a');
    await site.click('#a');
    expect([await site.asked(), site.text('#row'), site.$('#name').value]).to.eql([['/a prefetch'], 'Editing', 'Ada']);
  });

  it('skips each link that asks first, is turned off, or is not for the frame', async () => {
    const links = [
      '<a href="~/a" data-sinew-confirm="Sure?">1</a>',
      `<a href="~/a" onclick="return confirm('Sure?')">2</a>`,
      '<a href="~/a" data-confirm="Sure?">3</a>',
      '<a href="~/a" data-method="delete">4</a>',
      '<a href="~/a" data-sinew-prefetch="off">5</a>',
      '<span data-sinew-prefetch="false"><a href="~/a">6</a></span>',
      '<a href="~/a" data-sinew-prefetch="press">7</a>',
      '<a href="~/a" data-sinew-ignore>8</a>',
      '<a href="~/a" download>9</a>',
      '<a href="~/a" target="_blank">10</a>',
      '<a href="~/a" rel="noreferrer">11</a>',
      '<a href="~/">12</a>',
      '<a href="#end">13</a>',
      '<a href="~/a"><button onclick="return false">14</button></a>',
      '<span hx-confirm="Sure?"><a href="~/a">15</a></span>',
      '<a href="~/a" hx-delete="~/a">16</a>',
    ];
    const site = await open({ content: links.join(' '), before: '<a href="~/a">Outside</a>' });
    for (const link of site.window.document.links) await mouse.to(link).wait(100);
    expect([await site.asked(), site.window.problems]).to.eql([[], []]);
  });

  it('is turned on by data-sinew-prefetch, the nearest of which counts', async () => {
    const content = `<div data-sinew-prefetch="off"><nav data-sinew-prefetch=" Hover">${LINKS}</nav></div>`;
    const site = await open({ prefetch: '', content });
    await site.hover('#b');
    expect(await site.asked()).to.eql(['/b prefetch']);
  });

  it('warns once of a value that it does not know, and stays off', async () => {
    const site = await open({ content: `<nav data-sinew-prefetch="true">${LINKS}</nav>` });
    await site.hover('#a');
    await site.hover('#b');
    expect([await site.asked(), site.window.problems]).to.eql([
      [],
      ['<nav> data-sinew-prefetch: expected off, press or hover, not "true".'],
    ]);
  });

  it('respects Save-Data', async () => {
    const site = await open();
    Object.defineProperty(site.window.navigator, 'connection', { value: { saveData: true } });
    await site.hover('#a');
    await site.click('#a');
    expect(await site.asked()).to.eql(['/a']);
  });

  it('does not ask on a page whose links the browser keeps', async () => {
    const site = await open({ content: `${LINKS}<script>var a;</script>` });
    await site.hover('#a');
    expect(await site.asked()).to.eql([]);
  });

  it("does not run the page's beforeunload listeners", async () => {
    const site = await open();
    let calls = 0;
    site.window.addEventListener('beforeunload', () => void calls++);
    await site.hover('#a');
    expect([await site.asked(), calls]).to.eql([['/a prefetch'], 0]);
  });

  it('ends with its frame', async () => {
    const site = await open({ routes: { 'GET /a': page('A', { hold: true }) } });
    await site.hover('#a');
    expect((await site.server.request(2)).wasCutOff).to.equal(false);
    site.frame.remove();
    await until(async () => (await site.server.request(2)).wasCutOff, 'the request to be cut off');
  });
});
