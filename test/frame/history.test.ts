import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { announced, redirect } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const TALL = '<div style="height: 1500px"></div>';
const page = (name, rest = '', headers?) =>
  framed(`<h1>${name}</h1>${TALL}<a id="a" href="~/a">A</a> <a id="b" href="~/b">B</a>${rest}${TALL}`, {
    title: name,
    headers,
    before: '<header>Site</header>',
  });
const PAGES = { 'GET /': page('Home'), 'GET /a': page('A'), 'GET /b': page('B') };
const FORM =
  '<form method="post" action="~/save"><input id="name" name="name"><input id="pin" type="password"><button id="save">Save</button></form>';

/** The test server says `no-store` unless told otherwise. */
const STORABLE = { 'cache-control': 'no-cache' };

const where = (site) => [site.path, site.window.document.title, site.text('h1')];

describe('a frame with history', () => {
  it('moves the address, the title, the scroll and the focus after a link, and announces the title', async () => {
    const site = await openSite(PAGES);
    await site.click('#a');
    expect([where(site), site.window.scrollY, site.focused, announced(site.frame)]).to.eql([
      ['/a', 'A', 'A'],
      0,
      site.frame,
      'A',
    ]);
    await keyboard.press('Tab');
    expect(site.focused.id).to.equal('a');
  });

  it('goes to the #fragment of a link, through a redirect too', async () => {
    const site = await openSite({
      'GET /': page('Home', '<a id="go" href="~/old#caf%C3%A9">Go</a>'),
      'GET /old': redirect('~/a'),
      'GET /a': page('A', '<h2 id="café">Café</h2>'),
    });
    await site.click('#go');
    expect([site.path, site.focused.id, Math.abs(site.focused.getBoundingClientRect().top) < 2]).to.eql([
      '/a#caf%C3%A9',
      'café',
      true,
    ]);
  });

  it('brings back each page and its scroll position with Back and Forward', async () => {
    const site = await openSite(PAGES);
    const positions = [];
    for (const [link, offset] of [
      ['#a', 1200],
      ['#b', 1300],
    ]) {
      site.window.scrollTo(0, offset);
      await site.click(link);
    }
    site.window.scrollTo(0, 700);
    for (const steps of [-1, -1, 2, -1]) {
      await site.go(steps);
      positions.push([...where(site), Math.round(site.window.scrollY)]);
    }
    expect(positions).to.eql([
      ['/a', 'A', 'A', 1300],
      ['/', 'Home', 'Home', 1200],
      ['/b', 'B', 'B', 700],
      ['/a', 'A', 'A', 1300],
    ]);
    expect(site.window.isFirstLoad).to.equal(true);
  });

  it('shows the page of the last Back, however slow the one before it', async () => {
    const site = await openSite({ ...PAGES, 'GET /a': [page('A'), { ...page('A'), hold: true }] });
    await site.click('#a');
    await site.click('#b');
    site.window.history.back();
    await site.server.request(4);
    await site.go(-1);
    await site.server.release();
    await sleep(50);
    expect(where(site)).to.eql(['/', 'Home', 'Home']);
  });

  it('gives the same page after a reload, and can still go back', async () => {
    const site = await openSite(PAGES);
    await site.click('#a');
    site.window.location.reload();
    await site.left();
    await until(() => site.frame.hasAttribute('state'));
    expect(where(site)).to.eql(['/a', 'A', 'A']);
    site.window.history.back();
    await until(() => site.$('h1')?.textContent === 'Home');
  });

  it('keeps typing out of the next page, and brings it back with Back, but for a password', async () => {
    const site = await openSite({ 'GET /': page('Home', FORM), 'GET /a': page('A', FORM) });
    const values = () => [site.$('#name').value, site.$('#pin').value];
    await typeInto(site.$('#name'), 'typed');
    await typeInto(site.$('#pin'), 'pw');
    await site.click('#a');
    expect(values()).to.eql(['', '']);
    await site.go(-1);
    expect(values()).to.eql(['typed', '']);
  });

  it('never sends a write again for Back or Forward', async () => {
    const site = await openSite({ ...PAGES, 'GET /': page('Home', FORM), 'POST /save': page('Thanks', '', STORABLE) });
    await site.click('#save');
    await site.click('#a');
    const seen = [];
    for (const steps of [-1, -1, 1]) seen.push(await site.go(steps).then(() => where(site)));
    expect(seen).to.eql([
      ['/save', 'Thanks', 'Thanks'],
      ['/', 'Home', 'Home'],
      ['/save', 'Thanks', 'Thanks'],
    ]);
    await site.frame.reload();
    expect((await site.log()).filter((line) => line.includes('/save'))).to.eql(['POST /save name=']);
  });

  it('brings back rows that were added', async () => {
    const list = (row, more) =>
      page(
        'Home',
        `<ul id="rows"><li>${row}</li></ul><a id="more" href="~/${more}" data-sinew-append="rows" data-sinew-target="more">More</a>`,
        STORABLE,
      );
    const site = await openSite({ ...PAGES, 'GET /': list(1, 2), 'GET /2': list(2, 3) });
    await site.click('#more');
    expect(site.path).to.equal('/');
    await site.click('#a');
    await site.go(-1);
    expect([site.text('#rows'), site.$('#more').pathname]).to.eql(['12', `${site.server.url}/3`]);
  });

  it('adds no entry for a search that is being typed, or for a link to the page itself', async () => {
    const search = (q) =>
      framed(
        `<form data-sinew-trigger="input"><input name="q" value="${q}"></form><h1>${q}</h1><a id="self" href="">Again</a>`,
      );
    const site = await openSite({ 'GET /': search(''), 'GET /?q=a': search('a'), 'GET /?q=ab': search('ab') });
    const { length } = site.window.history;
    for (const text of ['a', 'ab']) {
      await typeInto(site.$('input'), text.at(-1));
      await until(() => site.text('h1') === text);
    }
    expect([site.path, site.focused.value]).to.eql(['/?q=ab', 'ab']);
    await site.click('#self');
    expect([site.window.history.length, (await site.log()).length]).to.eql([length, 3]);
  });

  it('drops a search that is waiting when a link is followed', async () => {
    const site = await openSite({
      ...PAGES,
      'GET /': framed('<form data-sinew-trigger="input"><input name="q"></form><a id="a" href="~/a">A</a>'),
    });
    site.$('input').dispatchEvent(new Event('input', { bubbles: true }));
    site.$('#a').click();
    await sleep(400);
    expect([site.path, await site.log()]).to.eql(['/a', ['GET /a']]);
  });

  it('follows Back to a place in an earlier page, and asks for nothing within one page', async () => {
    const site = await openSite({ ...PAGES, 'GET /': page('Home', '<a id="down" href="#down">Down</a>') });
    await site.click('#down');
    await site.go(-1);
    await site.go(1);
    expect(await site.log()).to.eql([]);
    await site.click('#a');
    await site.go(-1);
    expect(where(site)).to.eql(['/#down', 'Home', 'Home']);
  });

  it("leaves another's entry to its owner, and the rest of the state as it is", async () => {
    const site = await openSite(PAGES);
    const { history } = site.window;
    history.replaceState(Object.assign(history.state, { app: 1 }), '');
    history.pushState({ mine: true }, '', 'theirs');
    history.pushState('text', '', '?theirs');
    await site.click('#a');
    await site.go(-1);
    expect(history.state).to.equal('text');
    await site.go(-1);
    expect([JSON.stringify(history.state), site.text('h1'), await site.log()]).to.eql([
      '{"mine":true}',
      'A',
      ['GET /a'],
    ]);
    await site.go(-1);
    expect([history.state.app, site.text('h1')]).to.eql([1, 'Home']);
  });

  it('goes back to its src, which the address bar does not name', async () => {
    const site = await openSite({ ...PAGES, 'GET /': framed('', { attributes: 'history src="~/b"', title: 'Shell' }) });
    await site.rest();
    await site.click('#a');
    await site.go(-1);
    expect([site.path, site.text('h1')]).to.eql(['/', 'B']);
  });

  it('can have tabs with a history of their own inside it', async () => {
    const tabs = (n) =>
      page(
        'Home',
        `<sinew-frame id="tabs" history><a id="two" href="~/?tab=2">Two</a><p id="tab">${n}</p></sinew-frame>`,
      );
    const site = await openSite({ ...PAGES, 'GET /': tabs(1), 'GET /?tab=2': tabs(2) });
    await site.click('#two');
    await site.click('#a');
    const seen = [];
    for (const steps of [-1, -1, 1]) seen.push(await site.go(steps).then(() => [site.path, site.text('#tab')]));
    expect(seen).to.eql([
      ['/?tab=2', '2'],
      ['/', '1'],
      ['/?tab=2', '2'],
    ]);
  });
});

describe('a panel with history', () => {
  const panel = (trigger) =>
    markup(`<!doctype html><script type="module" src="/test/support/pages/sinew.ts"></script>
    <sinew-request id="content" src="~/api" history trigger="${trigger}" debounce="30"><form><input name="q"><input type="checkbox" name="open" checked>
      <select name="sort"><option>new<option>old</select><button id="go">Go</button></form></sinew-request>`);
  const fields = (site) => Object.fromEntries(new FormData(site.$('form')));

  for (const trigger of ['load', 'load input', 'input']) {
    it(`reads its form from the query, for its one first request, with trigger="${trigger}"`, async () => {
      const site = await openSite({ 'GET /': panel(trigger), 'GET /api': json(1) }, '/?utm=1&q=a%26b&sort=old');
      await site.rest();
      expect([fields(site), await site.log()]).to.eql([{ q: 'a&b', sort: 'old' }, ['GET /api?q=a%26b&sort=old']]);
    });
  }

  it('adds an entry for each submit, beside the rest of the query, and follows Back', async () => {
    const site = await openSite({ 'GET /': panel('load'), 'GET /api': json(1) }, '/?utm=a%20b#top');
    await typeInto(site.$('input'), 'x');
    await site.click('#go');
    await site.tap('[name=open]');
    await site.click('#go');
    expect(site.path).to.equal('/?utm=a%20b&q=x&sort=new#top');
    await site.go(-1);
    expect(fields(site)).to.eql({ q: 'x', open: 'on', sort: 'new' });
    await site.go(-1);
    expect([fields(site).q, (await site.log()).slice(3)]).to.eql([
      '',
      ['GET /api?q=x&open=on&sort=new', 'GET /api?q=&open=on&sort=new'],
    ]);
  });

  it('adds none for typing', async () => {
    const site = await openSite({ 'GET /': panel('input'), 'GET /api': json(1) });
    const { length } = site.window.history;
    await typeInto(site.$('input'), 'x');
    await until(() => site.path === '/?q=x&open=on&sort=new');
    await keyboard.press('Backspace');
    await until(() => site.path === '/');
    expect(site.window.history.length).to.equal(length);
  });
});

describe('Back to a page whose nested frame had loaded a form', () => {
  const editor = (content) => `<sinew-frame id="editor">${content}</sinew-frame>`;
  const routes = (view, headers) => ({
    ...PAGES,
    // Not storable, or Back could take it from the HTTP cache, and the heading would not show that it was fetched.
    'GET /': [page('Home', view), page('Home again', view)],
    'GET /edit': markup(editor(FORM), { headers }),
    'POST /save': redirect('~/'),
  });
  const CLICK_TO_EDIT = editor('<a id="edit" href="~/edit">Edit</a>');

  async function leaveAndReturn(site, draft) {
    if (draft) await typeInto(await until(() => site.$('#name')), draft);
    await site.click('#a');
    await site.go(-1);
  }

  it('shows that form with its draft, which can then be saved', async () => {
    const site = await openSite(routes(CLICK_TO_EDIT, STORABLE));
    await site.click('#edit');
    await leaveAndReturn(site, 'Draft');
    expect(site.$('#name').value).to.equal('Draft');
    await site.click('#save');
    expect([(await site.log()).at(-2), site.text('#editor')]).to.eql(['POST /save name=Draft', 'Edit']);
  });

  it('keeps the draft in a form that came from its src', async () => {
    const site = await openSite(routes('<sinew-frame id="editor" src="~/edit"></sinew-frame>', STORABLE));
    await leaveAndReturn(site, 'Draft');
    expect(site.$('#name').value).to.equal('Draft');
  });

  it('gives the draft to no other record that its src has come to show', async () => {
    const form = (id) => markup(editor(FORM.replace('~/save', `~/notes/${id}`)), { headers: STORABLE });
    const lazy = '<sinew-frame id="editor" src="~/edit"></sinew-frame>';
    const site = await openSite({ ...routes(lazy, STORABLE), 'GET /edit': [form(1), form(2)] });
    await leaveAndReturn(site, 'Draft');
    const { action, elements } = site.$('form');
    expect([action.at(-1), elements.name.value].join()).to.be.oneOf(['1,Draft', '2,']);
  });

  for (const [name, draft, headers] of [
    ['nothing was typed', '', STORABLE],
    ['the form came with no-store', 'Draft', undefined],
  ]) {
    it(`fetches the page again if ${name}`, async () => {
      const site = await openSite(routes(CLICK_TO_EDIT, headers));
      await site.click('#edit');
      await leaveAndReturn(site, draft);
      expect([site.text('h1'), site.text('#editor')]).to.eql(['Home again', 'Edit']);
    });
  }
});
