// The rest of the document follows a frame's page.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { loadedPanel, part, wholePage } from '../support/panel.js';
import { json, markup, plain } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const LINK = '<a id="go" href="~/next">Go</a>';
const TALL = '<div style="height: 3000px; width: 3000px"></div>';
const css = (body, rest?) => ({ body, headers: { 'content-type': 'text/css' }, ...rest });
const sheet = (href) => `<link rel="stylesheet" href="${href}">`;
const styleOf = (site, selector = 'h1') => site.window.getComputedStyle(site.$(selector));

describe("a page's styles", () => {
  it('have loaded before it shows, and the last page’s go, by their resolved URLs and in their order', async () => {
    const site = await openSite({
      'GET /': framed('<h1>One</h1><a id="go" href="blog/post">Go</a>', {
        head: `${sheet('site.css')}${sheet('home.css')}<style>h1 { order: 1 }</style>`,
      }),
      'GET /blog/post': framed('<h1>Two</h1>', { head: sheet('post.css') + sheet('../site.css') }),
      'GET /site.css': css('h1 { z-index: 1 }'),
      'GET /home.css': css('h1 { opacity: 0.5 }'),
      'GET /blog/post.css': css('h1 { z-index: 2; flex-grow: 2 }', { hold: true }),
    });
    const look = () => ['zIndex', 'opacity', 'order', 'flexGrow'].map((name) => styleOf(site)[name]).join();
    const seen = [];
    site.frame.addEventListener('sinew-rendered', () => seen.push(look()));
    await site.tap('#go');
    await until(async () => (await site.log()).includes('GET /blog/post.css'));
    expect([site.text('h1'), look()]).to.eql(['One', '1,0.5,1,0']);
    await site.server.release();
    await site.rest();
    expect([seen, (await site.log()).filter((line) => line.endsWith('site.css')).length]).to.eql([['1,1,0,2'], 1]);
    await site.go(-1);
    expect([look(), site.window.isFirstLoad]).to.eql(['1,0.5,1,0', true]);
  });

  const withSlowSheet = () =>
    openSite({
      'GET /': framed(LINK),
      'GET /next': framed('Two', { head: sheet('~/slow.css') }),
      'GET /slow.css': css('', { hold: true }),
    });

  it('are waited for only so long', async function () {
    this.timeout(20_000);
    const site = await withSlowSheet();
    await site.tap('#go');
    await until(() => site.text() === 'Two');
    await site.server.release();
  });

  it('are taken back if the page is not shown', async () => {
    const site = await withSlowSheet();
    await site.tap('#go');
    await until(async () => site.$('link') && (await site.log()).includes('GET /slow.css'));
    site.frame.abort();
    expect(site.$('link')).to.equal(null);
    await site.server.release();
  });
});

describe('the head and the root elements', () => {
  const SCRIPT = `<script>document.documentElement.classList.add('dark'); document.documentElement.dataset.theme = 'dark';
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'h1 { order: 7 }' }))</script>`;
  for (const caching of ['no-store', 'no-cache']) {
    it(`follow the page, but for what scripts have added before or after the frame, with ${caching}`, async () => {
      const headers = { 'cache-control': caching };
      const site = await openSite({
        'GET /': framed(LINK, {
          head: `${SCRIPT}<meta name="description" content="One"><link rel="canonical" href="/one">`,
          body: 'class="home wide" data-page="1"',
          headers,
        }),
        'GET /next': framed('<h1>Two</h1>', {
          head: `${SCRIPT}<meta name="description" content="Two">`,
          html: 'lang="ar" dir="rtl"',
          body: 'class="wide post"',
        }),
      });
      site.$('body').classList.add('menu-open');
      await site.click('#go');
      const { lang, dir, className, dataset } = site.$('html');
      expect([
        lang,
        dir,
        className,
        dataset.theme,
        [...site.$('body').classList].sort(),
        site.$('[data-page], [rel=canonical]'),
      ]).to.eql(['ar', 'rtl', 'dark', 'dark', ['menu-open', 'post', 'wide'], null]);
      const descriptions = [...site.window.document.querySelectorAll('[name=description]')].map(
        ({ content }) => content,
      );
      expect([descriptions, styleOf(site).order, await site.log()]).to.eql([['Two'], '7', ['GET /next']]);
    });
  }

  it('leave the relative links outside the frame leading where they did', async () => {
    const site = await openSite({
      'GET /': framed('<a id="go" href="blog/post">Go</a>', {
        before: '<a id="about" href="about">About</a><a id="lang" href="?lang=de">de</a>',
      }),
      'GET /blog/post': framed('Post'),
    });
    await site.click('#go');
    expect(['#about', '#lang'].map((id) => site.$(id).href.split(site.server.url)[1])).to.eql([
      '/about',
      '/blog/post?lang=de',
    ]);
  });

  for (const [name, options] of Object.entries({
    header: { headers: { refresh: '0; url=~/last' } },
    meta: { head: `<meta http-equiv="Refresh" content="0;URL='last'">` },
  })) {
    it(`follow a refresh by ${name}`, async () => {
      const site = await openSite({
        'GET /': framed(LINK),
        'GET /next': framed('Wait', options),
        'GET /last': framed('Last'),
      });
      await site.tap('#go');
      await site.left();
      expect(site.path).to.equal('/last');
    });
  }

  it('call a refresh off when its page is left', async () => {
    const site = await openSite({
      'GET /': framed(LINK),
      'GET /next': framed('<a id="on" href="~/">On</a>', { headers: { refresh: '1; url=~/last' } }),
    });
    await site.click('#go');
    await site.click('#on');
    await sleep(1200);
    expect(await site.log()).to.eql(['GET /next', 'GET /']);
  });

  it("keep a page's referrer policy for as long as it is shown", async () => {
    const site = await openSite({
      'GET /': framed(LINK),
      'GET /next': framed('<a id="on" href="~/last">On</a>', { headers: { 'referrer-policy': 'no-referrer' } }),
      'GET /last': framed('<a id="home" href="~/">Home</a>'),
    });
    for (const link of ['#go', '#on', '#home']) await site.click(link);
    expect((await site.server.requests()).slice(1).map(({ headers }) => 'referer' in headers)).to.eql([
      true,
      false,
      true,
    ]);
  });
});

describe('the place on a new page', () => {
  it('is its top left corner', async () => {
    const site = await openSite({
      'GET /': framed(LINK + TALL, { before: '<header style="height: 300px"></header>' }),
      'GET /next': framed(TALL),
    });
    site.window.scrollTo(200, 250);
    site.$('#go').click();
    await site.rest();
    expect([site.window.scrollX, site.window.scrollY]).to.eql([0, 0]);
  });

  it('is its #fragment, which matches :target and is opened, with one entry in the history', async () => {
    const site = await openSite({
      'GET /': framed('<h1>One</h1><a id="go" href="~/next#answer">Go</a>'),
      'GET /next': framed(`${TALL}<details><summary>Ask</summary><p id="answer">Yes</p></details>`),
    });
    await site.click('#go');
    expect([site.$(':target').id, site.$('details').open, site.window.scrollY > 1000]).to.eql(['answer', true, true]);
    await site.go(-1);
    expect([site.text('h1'), site.window.isFirstLoad]).to.eql(['One', true]);
  });

  it('comes back with Back after a reload', async () => {
    const site = await openSite({ 'GET /': framed(LINK + TALL), 'GET /next': framed('Short') });
    site.window.scrollTo(0, 900);
    site.$('#go').click();
    await site.rest();
    site.window.location.reload();
    await site.arrived();
    site.window.history.back();
    await until(() => site.$('#go') && Math.round(site.window.scrollY) === 900);
  });

  for (const status of [422, 200]) {
    it(`is the message of a ${status} that refuses a long form and marks no field`, async () => {
      const page = (message, rest?) =>
        framed(
          `<p id="message">${message}</p><form method="post"><input name="a">${TALL}<button>Save</button></form>`,
          rest,
        );
      const site = await openSite({ 'GET /': page(''), 'POST /': page('Try later', { status }) });
      site.$('button').focus();
      await keyboard.press('Enter');
      await site.rest();
      expect(site.$('#message').getBoundingClientRect().top).to.be.within(-1, 200);
    });
  }
});

describe('markup that only a parser understands', () => {
  for (const [name, form] of Object.entries({
    'between a table and its row':
      '<table><form method="post" action="~/save"><tr><td><input type="hidden" name="id" value="7"><input name="a"><button>Save</button></td></tr></form></table>',
    'with a stray end tag':
      '<div><form method="post" action="~/save"><input type="hidden" name="id" value="7"></div><input name="a"><button>Save</button></form>',
  })) {
    it(`sends all the fields of a form ${name}, on the first page and the next, and through a reload`, async () => {
      const site = await openSite({
        'GET /': framed(LINK + form),
        'GET /next': framed(form),
        'POST /save': { status: 204 },
      });
      for (const text of ['one', 'two']) {
        await typeInto(site.$('[name=a]'), text);
        await site.frame.reload();
        await site.click('button');
        if (text === 'one') await site.click('#go');
      }
      expect((await site.log()).filter((line) => line.startsWith('POST'))).to.eql([
        'POST /save id=7&a=one',
        'POST /save id=7&a=two',
      ]);
    });
  }

  it('attaches a declarative shadow root, on another page and on the same', async () => {
    const page = (n) =>
      framed(
        `${LINK}<div id="card"><template shadowrootmode="open"><p><template shadowrootmode="open">${n}</template></p></template></div>`,
      );
    const site = await openSite({ 'GET /': page(1), 'GET /next': [page(2), page(3), page(3)] });
    const shown = () => site.$('#card').shadowRoot.firstChild.shadowRoot.textContent;
    await site.click('#go');
    const seen = [shown()];
    for (let turn = 0; turn < 2; turn++) seen.push(await site.frame.reload().then(shown));
    expect(seen).to.eql(['2', '3', '3']);
  });
});

describe('an answer that is no page of the site', () => {
  const FORM = '<form method="post" action="~/save"><input name="a"><button>Save</button></form>';

  it("is the site's own 404 page, unless there is an error slot", async () => {
    const missing = markup(wholePage('No such page'), { status: 404 });
    const slotted = await openSite({ 'GET /': framed(`${LINK}<p slot="error">Sorry</p>`), 'GET /next': missing });
    await slotted.click('#go');
    expect([slotted.frame.state, slotted.path]).to.eql(['error', '/']);
    slotted.window.frameElement.remove();
    const site = await openSite({ 'GET /': framed(LINK), 'GET /next': missing });
    await site.tap('#go');
    await site.left();
    expect([site.path, site.text('body')]).to.eql(['/next', 'No such page']);
  });

  it("gives a write's error the title of the error page", async () => {
    const site = await openSite({
      'GET /': framed(FORM),
      'POST /save': markup(wholePage('', '<title>Page <b>Expired</title>'), { status: 419 }),
    });
    await typeInto(site.$('input'), 'kept');
    await site.click('button');
    expect([part(site.frame, 'message').textContent, site.$('input').value]).to.eql([
      'The server answered with status 419. Page <b>Expired',
      'kept',
    ]);
  });

  it('is shown as text if it is text or JSON', async () => {
    for (const [reply, text] of [
      [plain('\n<b>&lt; Thanks'), '\n<b>&lt; Thanks'],
      [json({ ok: 1 }), '{"ok":1}'],
    ]) {
      const site = await openSite({ 'GET /': framed(FORM), 'POST /save': reply });
      await site.click('button');
      expect([site.$('pre').textContent, site.path]).to.eql([text, '/save']);
      site.window.frameElement.remove();
    }
  });
});

describe('caching', () => {
  it('shows nothing again from memory that came with no-store', async () => {
    const site = await openSite({
      'GET /': [framed('<form method="post"><button>Show</button></form>'), framed('Sign in')],
      'POST /': framed(`Secret ${LINK}`),
      'GET /next': framed('Signed out'),
    });
    await site.click('button');
    await site.click('#go');
    await site.go(-1);
    expect(site.text()).to.equal('Sign in');
  });

  it('never keeps a reload from the server, in a frame or a panel', async () => {
    const headers = { 'cache-control': 'max-age=600' };
    const site = await openSite({ 'GET /': ['One', 'Two'].map((text) => framed(text, { headers })) });
    const { panel } = await loadedPanel('', '', json(1, { headers }), json(2, { headers }));
    await Promise.all([site.frame.reload(), panel.reload()]);
    expect([site.text(), panel.data]).to.eql(['Two', 2]);
  });
});
