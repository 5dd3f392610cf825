// Less usual pages, which must end in a frame as they do in the plain browser.
import { expect } from '@open-wc/testing';
import { markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const RUN = { attributes: 'history scripts="run"' };
const link = (id, path = id) => `<a id="${id}" href="~/${path}">${id}</a>`;
const LINK = link('go', 'next');
const note = (text) => `(window.ran ??= []).push(${text})`;
const inline = (name, attributes = '') => `<script ${attributes}>${note(`'${name}'`)}</script>`;
const js = (body, rest?) => ({ body, headers: { 'content-type': 'text/javascript' }, ...rest });
const css = (body) => ({ body, headers: { 'content-type': 'text/css' } });
const sheet = (href) => `<link rel="stylesheet" href="~/${href}">`;
const ran = (site) => [...(site.window.ran ?? [])];
const posts = async (site) => (await site.log()).filter((line) => line.startsWith('POST'));
const inCharset = (charset, content, rest?) =>
  framed(content, { headers: { 'content-type': `text/html; charset=${charset}` }, ...rest });
/** The test server's own default is `no-store`. */
const CACHEABLE = { headers: { 'cache-control': 'no-cache' } };
const CACHEABLE_PART = markup('<p id="part">New</p>', CACHEABLE);
/** Clicks, and waits for the frame or the browser, whichever takes it. */
async function follow(site, selector) {
  await site.tap(selector);
  await sleep(400);
  await until(() => site.$('sinew-frame[state]'), 'the frame');
  await site.rest();
}

describe('what the server gets', () => {
  it("is this page's const, and not that of the page before", async () => {
    const record = (id) =>
      framed(
        `${link('two')}<script>const recordId = ${id};</script>
        <button onclick="fetch('~/delete', { method: 'POST', body: 'id=' + recordId })">Delete</button>`,
      );
    const site = await openSite({
      'GET /': framed(link('one'), RUN),
      'GET /one': record(1),
      'GET /two': record(2),
      'POST /delete': { status: 204 },
    });
    for (const selector of ['#one', '#two', 'button']) await follow(site, selector);
    expect(await posts(site)).to.eql(['POST /delete id=2']);
  });

  it('is every chosen option of a list in the encoding of its page', async () => {
    const site = await openSite({
      'GET /': inCharset(
        'windows-1252',
        '<form method="post" action="~/save"><select name="a" multiple><option selected>tea<option selected>caf&eacute;</select><button>Save</button></form>',
      ),
      'POST /save': { status: 204 },
    });
    await follow(site, 'button');
    expect(await posts(site)).to.eql(['POST /save a=tea&a=caf%E9']);
  });

  it('is the query of a link outside the frame in the encoding of its page, after another page', async () => {
    const before = '<a id="find" href="find?q=&eacute;">Find</a>';
    const page = inCharset('windows-1252', LINK, { before });
    const site = await openSite({ 'GET /': page, 'GET /next': page, 'GET /find': page });
    for (const selector of ['#go', '#find']) await follow(site, selector);
    expect((await site.log()).at(-1)).to.equal('GET /find?q=%E9');
  });

  it('is a query in UTF-8 from a page in UTF-8, to which one in windows-1252 has led', async () => {
    const site = await openSite({
      'GET /': inCharset('windows-1252', LINK),
      'GET /next': inCharset('utf-8', link('find', 'find?q=&eacute;')),
      'GET /find': framed('Found'),
    });
    for (const selector of ['#go', '#find']) await follow(site, selector);
    expect((await site.log()).at(-1)).to.equal('GET /find?q=%C3%A9');
  });
});

describe('a script that the browser would not run', () => {
  for (const policy of ["script-src 'self'", "script-src 'self' 'nonce-two'"]) {
    it(`does not run if only its own answer has the policy ${policy}`, async () => {
      const site = await openSite({
        'GET /': framed('<form method="post" action="~/preview"><button>Preview</button></form>'),
        'POST /preview': framed(`Preview${inline('forbidden')}`, { headers: { 'content-security-policy': policy } }),
      });
      await follow(site, 'button');
      expect(ran(site)).to.eql([]);
    });
  }

  it('does not run from the text of a script with an empty src', async () => {
    const site = await openSite({ 'GET /': framed(LINK, RUN), 'GET /next': framed(inline('text', 'src=""')) });
    await follow(site, '#go');
    expect(ran(site)).to.eql([]);
  });

  it('does not run a second time after a SyntaxError of its own making', async () => {
    const site = await openSite({
      'GET /': framed(LINK, RUN),
      'GET /next': framed(`<script>${note("'once'")}; document.querySelector('#1-duplicate')</script>`),
    });
    site.window.addEventListener('error', (event) => event.preventDefault());
    await follow(site, '#go');
    expect(ran(site)).to.eql(['once']);
  });
});

describe('a script in a declarative shadow root', () => {
  const page = framed(`<div><template shadowrootmode="open">${inline('shadow')}</template></div>`);
  for (const [mode, expected] of Object.entries({ ignore: [], auto: ['shadow'], run: ['shadow'] })) {
    it(`follows scripts="${mode}"`, async () => {
      const site = await openSite({
        'GET /': framed(LINK, { attributes: `history scripts="${mode}"` }),
        'GET /next': page,
      });
      await follow(site, '#go');
      expect(ran(site)).to.eql(expected);
    });
  }

  it("does not run without a nonce under 'strict-dynamic'", async () => {
    const withPolicy = (nonce, content) => {
      const headers = { 'content-security-policy': `script-src 'strict-dynamic' 'nonce-${nonce}'` };
      const reply = framed(content, { ...RUN, headers });
      return {
        ...reply,
        body: reply.body.replace(/<script (?=type="module" src|src="\/test)/g, `<script nonce="${nonce}" `),
      };
    };
    const site = await openSite({
      'GET /': withPolicy('one', LINK),
      'GET /next': withPolicy(
        'two',
        '<div><template shadowrootmode="open"><script src="~/own.js"></script></template></div>',
      ),
      'GET /own.js': js(note("'own'")),
    });
    await follow(site, '#go');
    expect(ran(site)).to.eql([]);
  });
});

describe('scripts="run"', () => {
  for (const [name, page] of Object.entries({
    'window.onload': framed(`<script>window.onload = () => ${note("'loaded'")}</script>`),
    'the onload of the body': framed('', { body: `onload="${note("'loaded'")}"` }),
  })) {
    it(`calls ${name}`, async () => {
      const site = await openSite({ 'GET /': framed(LINK, RUN), 'GET /next': page });
      await follow(site, '#go');
      expect(ran(site)).to.eql(['loaded']);
    });
  }

  const twice = (type, code) =>
    openSite({
      'GET /': framed(LINK, RUN),
      'GET /next': framed(`${LINK}<script ${type} src="own.js"></script>`),
      'GET /own.js': js(code),
    });

  it('runs a module at each visit', async () => {
    const site = await twice('type="module"', note("'own'"));
    for (let turn = 0; turn < 2; turn++) await follow(site, '#go');
    expect(ran(site)).to.eql(['own', 'own']);
  });

  it('has the browser load a page whose file declares a const again', async () => {
    const site = await twice('', `const own = 1; ${note("'own'")}`);
    await follow(site, '#go');
    await site.tap('#go');
    await site.arrived();
    expect([site.path, ran(site)]).to.eql(['/next', ['own']]);
  });

  it('runs a script in the head whose turn had not come when its page was first left', async () => {
    const head = `<script src="slow.js"></script>${inline('second')}`;
    const site = await openSite({
      'GET /': framed(LINK, RUN),
      'GET /next': framed(link('last') + inline('next'), { head }),
      'GET /last': framed(inline('last'), { head }),
      'GET /slow.js': js(note("'slow'"), { hold: true }),
    });
    for (const selector of ['#go', '#last']) await follow(site, selector);
    await site.server.release();
    await sleep(300);
    expect(ran(site)).to.eql(['slow', 'second', 'last']);
  });

  it("starts the first page's widgets again when Back brings it from memory", async () => {
    const site = await openSite({
      'GET /': framed(
        `${LINK}<b>0</b><script>document.querySelector('b').addEventListener('click', () => ${note("'click'")})</script>
        <a id="part" href="~/part" data-sinew-target="part">Part</a>`,
        RUN,
      ),
      'GET /part': CACHEABLE_PART,
      'GET /next': framed('Two'),
    });
    for (const selector of ['#part', '#go']) await site.click(selector);
    await site.go(-1);
    await site.click('b');
    expect(ran(site)).to.eql(['click']);
  });
});

describe('the rest of the document', () => {
  const zIndex = (site) => site.window.getComputedStyle(site.$('h1')).zIndex;

  it('has the style sheets that both pages share in the order of the new one', async () => {
    const site = await openSite({
      'GET /': framed(LINK, { head: sheet('a.css') + sheet('b.css') }),
      'GET /next': framed('<h1>Two</h1>', { head: sheet('b.css') + sheet('a.css') }),
      'GET /a.css': css('h1 { z-index: 1 }'),
      'GET /b.css': css('h1 { z-index: 2 }'),
    });
    await follow(site, '#go');
    expect(zIndex(site)).to.equal('1');
  });

  it('has the styles of the body outside the frame', async () => {
    const site = await openSite({
      'GET /': framed(LINK, { before: '<style>h1 { z-index: 1 }</style>' }),
      'GET /next': framed('<h1>Two</h1>', { before: '<style>h1 { z-index: 2 }</style>' }),
    });
    await follow(site, '#go');
    expect(zIndex(site)).to.equal('2');
  });

  it("has the new page's base target", async () => {
    const site = await openSite({
      'GET /': framed(LINK, { after: '<iframe name="side"></iframe>' }),
      'GET /next': framed(link('last'), { head: '<base target="side">', after: '<iframe name="side"></iframe>' }),
      'GET /last': framed('Three'),
    });
    for (const selector of ['#go', '#last']) await follow(site, selector);
    expect(site.path).to.equal('/next');
  });

  it('calls off a refresh in the content when its page is left', async () => {
    const site = await openSite({
      'GET /': framed(LINK, { attributes: 'history scripts="ignore"' }),
      'GET /next': framed(`<meta http-equiv="refresh" content="1; url=~/away">${link('last')}`),
      'GET /last': framed('Three'),
      'GET /away': framed('Away'),
    });
    await site.click('#go');
    await site.click('#last');
    await sleep(1400);
    expect(site.path).to.equal('/last');
  });
});
