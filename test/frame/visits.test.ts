import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { itWith, keyboard, mouse } from '../support/input.js';
import { announced, redirect } from '../support/panel.js';
import { markup, plain } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { rejection, sleep, until } from '../support/wait.js';

const TALL = '<div style="height: 1500px"></div>';
const page = (name, rest = '', options = {}) =>
  framed(`<h1>${name}</h1>${TALL}${rest}${TALL}`, { title: name, ...options });
const where = (site) => [site.path, site.text('h1')];

describe('frame.visit()', () => {
  it('goes to a page as a link does, and resolves once that is shown', async () => {
    const site = await openSite({ 'GET /': page('Home'), 'GET /a': page('A') });
    site.window.scrollTo(0, 900);
    expect(await site.frame.visit(new URL('a', site.window.location.href))).to.equal(true);
    expect([where(site), site.window.scrollY, site.focused, site.frame.state]).to.eql([
      ['/a', 'A'],
      0,
      site.frame,
      'success',
    ]);
    await site.rest();
    expect(announced(site.frame)).to.equal('A');
    await site.go(-1);
    expect([where(site), site.window.scrollY, site.window.isFirstLoad]).to.eql([['/', 'Home'], 900, true]);
  });

  it('replaces the entry when told to', async () => {
    const site = await openSite({ 'GET /': page('Home'), 'GET /a': page('A'), 'GET /b': page('B') });
    await site.frame.visit('a');
    await site.frame.visit('b', { replace: true });
    expect(where(site)).to.eql(['/b', 'B']);
    await site.go(-1);
    expect(where(site)).to.eql(['/', 'Home']);
    await site.go(1);
    expect(where(site)).to.eql(['/b', 'B']);
  });

  it('resolves to false if it fails or is overtaken', async () => {
    const site = await openSite({
      'GET /': page('Home'),
      'GET /slow': page('Slow', '', { hold: true }),
      'GET /broken': plain('No', { status: 500 }),
    });
    const overtaken = site.frame.visit('slow');
    expect([await site.frame.visit('broken'), await overtaken, where(site)]).to.eql([false, false, ['/', 'Home']]);
  });

  it('wins over a src that has only just been set', async () => {
    const site = await openSite({ 'GET /': page('Home'), 'GET /a': page('A'), 'GET /b': page('B') });
    site.frame.src = 'a';
    expect([await site.frame.visit('b'), await site.log(), site.text('h1')]).to.eql([true, ['GET /b'], 'B']);
  });

  it('names what is no address of a page, and runs no javascript: URL', async () => {
    const site = await openSite({ 'GET /': page('Home') });
    for (const url of ['http://', 'javascript:window.ran=1']) {
      expect(await site.frame.visit(url)).to.equal(false);
      expect(site.frame.error.message).to.contain(url);
    }
    expect((await rejection(site.frame.visit())).message).to.contain('needs a URL');
    expect([site.window.ran, await site.log()]).to.eql([undefined, []]);
  });

  it('leaves a #fragment of this page to the browser', async () => {
    const site = await openSite({ 'GET /': page('Home', '<h2 id="end">End</h2>') });
    expect(await site.frame.visit('#end')).to.equal(true);
    await until(() => site.$(':target'));
    expect([site.path, await site.log()]).to.eql(['/#end', []]);
  });

  it('leaves another origin to the browser', async () => {
    const site = await openSite({ 'GET /': page('Home'), 'GET /away': markup('Away') });
    await site.frame.visit(`${site.server.foreignUrl}/away`);
    const { url, headers } = await site.server.request(2);
    expect([url.endsWith('/away'), headers['sinew-frame']]).to.eql([true, undefined]);
  });

  it('asks nothing itself on a page whose links the browser keeps', async () => {
    const site = await openSite({ 'GET /': page('Home', '<script>var a;</script>'), 'GET /a': page('A') });
    await site.frame.visit('a');
    await site.left();
    expect([where(site), await site.log()]).to.eql([['/a', 'A'], ['GET /a']]);
  });
});

describe('data-sinew-replace', () => {
  for (const [what, html] of [
    ['a link', '<a id="go" href="~/b" data-sinew-replace>B</a>'],
    ['a GET form', '<form action="~/b" data-sinew-replace><button id="go">B</button></form>'],
    ['a POST', '<form method="post" action="~/save" data-sinew-replace="true"><button id="go">B</button></form>'],
    ['a button', '<form action="~/b"><button id="go" data-sinew-replace>B</button></form>'],
  ]) {
    it(`replaces the entry for ${what}`, async () => {
      const routes = { 'GET /a': page('A', html), 'GET /b': page('B'), 'POST /save': redirect('~/b') };
      const site = await openSite({ 'GET /': page('Home'), ...routes });
      await site.frame.visit('a');
      await site.click('#go');
      expect(site.text('h1')).to.equal('B');
      await site.go(-1);
      expect(where(site)).to.eql(['/', 'Home']);
    });
  }

  it('adds an entry when it says false, as a template may write it', async () => {
    const link = '<a id="go" href="~/b" data-sinew-replace="false">B</a>';
    const site = await openSite({ 'GET /': page('Home'), 'GET /a': page('A', link), 'GET /b': page('B') });
    await site.frame.visit('a');
    await site.click('#go');
    await site.go(-1);
    expect(where(site)).to.eql(['/a', 'A']);
  });

  it('gives each page its own typing, when an earlier entry is of the page that was replaced', async () => {
    const form = '<form action="~/save"><input id="note" name="note"></form>';
    const links = '<a id="down" href="#note">Down</a> <a id="go" href="~/b" data-sinew-replace>B</a>';
    const site = await openSite({ 'GET /': page('Home', form + links), 'GET /b': page('B', form) });
    await site.click('#down');
    await typeInto(site.$('#note'), 'home');
    await site.click('#go');
    expect(site.$('#note').value).to.equal('');
    await site.go(-1);
    expect([where(site), site.$('#note').value]).to.eql([['/', 'Home'], 'home']);
  });

  // WebKit allows the whole test page only so many changes to the history.
  itWith('devtools')('remembers the typing of the page before, however often the entry is replaced', async () => {
    const site = await openSite({
      'GET /': page('Home', '<form><input id="note" name="n"></form>'),
      'GET /a': page('A'),
    });
    await typeInto(site.$('#note'), 'draft');
    await site.frame.visit('a');
    for (let count = 0; count < 32; count++) await site.frame.visit(`a?${count}`, { replace: true });
    await site.go(-1);
    expect(site.$('#note').value).to.equal('draft');
  });

  it('holds when the answer is handed to the browser', async () => {
    const link = '<a id="go" href="~/b" data-sinew-replace>B</a>';
    const other = markup('<!doctype html><html><body><h1>B</h1>');
    const site = await openSite({ 'GET /': page('Home', link), 'GET /b': other });
    const entries = site.window.history.length;
    await site.tap('#go');
    await site.left();
    expect([where(site), site.window.history.length]).to.eql([['/b', 'B'], entries]);
  });
});

describe('data-sinew-scroll="keep"', () => {
  const table = (control) => `${control}<div id="wide" style="overflow: auto"><p style="width: 3000px">Rows</p></div>`;

  for (const [what, control] of [
    ['a link', '<a id="go" href="~/sorted" data-sinew-scroll="keep">Sort</a>'],
    ['a link with a fragment', '<a id="go" href="~/sorted#top" data-sinew-scroll=" Keep ">Sort</a>'],
    ['a form', '<form action="~/sorted" data-sinew-scroll="keep"><button id="go">Sort</button></form>'],
  ]) {
    it(`leaves the page and its scrollers where they were, for ${what}`, async () => {
      const sorted = framed(`<h1 id="top">Sorted</h1><input autofocus>${TALL}${table(control)}${TALL}`);
      const site = await openSite({ 'GET /': page('Home', table(control)), 'GET /sorted': sorted });
      site.window.scrollTo(0, 1500);
      site.$('#wide').scrollLeft = 400;
      await mouse.tap(site.$('#go'));
      await site.rest();
      expect([site.text('h1'), site.window.scrollY, site.$('#wide').scrollLeft]).to.eql(['Sorted', 1500, 400]);
    });
  }

  it('keeps the focus on the link, so that Tab goes on from there', async () => {
    const link = (label) => `<p><a id="go" href="~/sorted" data-sinew-scroll="keep">${label}</a></p>`;
    const sorted = page('Sorted', `<p><input autofocus></p>${link('Sort down')}`);
    const site = await openSite({ 'GET /': page('Home', link('Sort up')), 'GET /sorted': sorted });
    site.$('#go').focus();
    await keyboard.press('Enter');
    await site.rest();
    expect([site.text('h1'), site.focused.id]).to.eql(['Sorted', 'go']);
  });

  it('still shows a refusal', async () => {
    const form = (field) =>
      framed(
        `<form method="post" action="~/" data-sinew-scroll="keep">${field}${TALL}<button id="go">Save</button></form>`,
        field.includes('invalid') ? { status: 422 } : {},
      );
    const site = await openSite({
      'GET /': form('<input name="a">'),
      'POST /': form('<input name="a" aria-invalid="true">'),
    });
    await site.click('#go');
    expect([site.focused.name, site.window.scrollY < 100]).to.eql(['a', true]);
  });

  for (const [what, reply, isKept] of [
    ['shows what may be a refusal that marks no field', (form) => framed(`<p>Name is taken</p>${form}`), false],
    ['does not scroll to the message after a redirect', () => redirect('~/?saved'), true],
  ]) {
    it(what, async () => {
      const form = `${TALL}<form method="post" action="~/" data-sinew-scroll="keep"><input name="a" value="1"><button id="go">Save</button></form>`;
      const site = await openSite({
        'GET /': framed(form),
        'GET /?saved': framed(`<p>Saved</p>${form}`),
        'POST /': reply(form),
      });
      await site.click('#go');
      expect([site.$('p') !== null, site.window.scrollY > 500]).to.eql([true, isKept]);
    });
  }

  it('warns of any other value', async () => {
    const link = '<a id="go" href="~/a" data-sinew-scroll="false">A</a>';
    const site = await openSite({ 'GET /': page('Home', link), 'GET /a': page('A') });
    await site.click('#go');
    expect(site.window.scrollY).to.equal(0);
    expect(site.window.problems).to.contain('<a> data-sinew-scroll: expected keep, not "false".');
  });
});

describe('the progress bar', () => {
  const LINK = '<a id="go" href="~/slow">Slow</a>';
  const barOf = (site) => site.frame.shadowRoot.querySelector('[part=progress]');
  const isShown = (site) => barOf(site).checkVisibility();
  const openSlow = (content, options?) =>
    openSite({ 'GET /': page('Home', content, options), 'GET /slow': page('Slow', '', { hold: true }) });

  it('shows at the top of the window after 300 ms, whatever is around the frame, until the page has come', async () => {
    const head = '<style>body { transform: translateX(20px) } ::part(progress) { height: 7px }</style>';
    const site = await openSlow(LINK, { head });
    let start;
    site.frame.addEventListener('sinew-load', () => (start = performance.now()));
    site.window.scrollTo(0, 900);
    site.$('#go').click();
    await until(() => isShown(site));
    expect(performance.now() - start).to.be.at.least(295);
    const { top, left, height, width } = barOf(site).getBoundingClientRect();
    expect([top, left, height, width > 0]).to.eql([0, 0, 7, true]);
    await site.server.release();
    await site.rest();
    expect([site.text('h1'), isShown(site)]).to.eql(['Slow', false]);
  });

  it('stays through a second link, and goes at an abort', async () => {
    const site = await openSlow(LINK);
    await site.tap('#go');
    await until(() => isShown(site));
    void site.frame.visit('slow?again');
    await site.frame.updateComplete;
    expect(isShown(site)).to.equal(true);
    site.frame.abort();
    await site.frame.updateComplete;
    expect(isShown(site)).to.equal(false);
  });

  for (const [what, content, options] of [
    ['with a loading slot', `${LINK}<p slot="loading">Loading</p>`],
    ['for a target', '<p id="row"><a id="go" href="~/slow" data-sinew-target="row">Edit</a></p>'],
    ['in a frame without history', LINK, { attributes: '' }],
  ]) {
    it(`does not show ${what}`, async () => {
      const site = await openSlow(content, options);
      await site.tap('#go');
      await sleep(400);
      expect([site.frame.state, isShown(site)]).to.eql(['loading', false]);
    });
  }

  it('does not show later for a page that has come', async () => {
    const site = await openSite({ 'GET /': page('Home', LINK), 'GET /slow': page('Quick') });
    await site.click('#go');
    await sleep(400);
    expect(isShown(site)).to.equal(false);
  });
});

describe('target="_self"', () => {
  for (const [what, html, head = ''] of [
    ['on a link', '<a id="go" href="~/a" target="_SELF">A</a>'],
    ['on a form', '<form action="~/a" target="_self"><button id="go">A</button></form>'],
    ['on a button', '<form action="~/a" target="_blank"><button id="go" formtarget="_self">A</button></form>'],
    ['on the base', '<form action="~/a"><button id="go">A</button></form>', '<base target="_self">'],
    ['over the base', '<form action="~/a" target="_self"><button id="go">A</button></form>', '<base target="_blank">'],
  ]) {
    it(`goes through the frame ${what}`, async () => {
      const site = await openSite({ 'GET /': page('Home', html, { head }), 'GET /a': page('A', '', { head }) });
      await site.click('#go');
      expect([site.text('h1'), site.window.isFirstLoad]).to.eql(['A', true]);
    });
  }
});

describe('a frame with no id and no select', () => {
  const open = async (attributes, reply) => {
    const frame = `<sinew-frame ${attributes}><a id="go" href="~/a">A</a></sinew-frame>`;
    return openSite({ 'GET /': framed('', { attributes: '', after: frame }), 'GET /a': reply });
  };
  const warnings = (site) => site.window.problems.filter((problem) => problem.includes('no id and no select')).length;

  it('warns at once if it has history', async () => {
    expect(warnings(await open('history', markup('A')))).to.equal(1);
    expect(warnings(await open('history select="main"', markup('A')))).to.equal(0);
  });

  it('warns without history when it gets a whole page, and not for a fragment', async () => {
    const site = await open('', [markup('<a id="go" href="~/a">Part</a>'), framed('Whole', { status: 500 })]);
    await site.click('#go');
    expect(warnings(site)).to.equal(0);
    await site.click('#go');
    await site.click('#go');
    expect(warnings(site)).to.equal(1);
  });
});
