// A page's scripts, and what a frame leaves to the browser.
import { expect } from '@open-wc/testing';
import { record } from '../support/dom.js';
import { typeInto } from '../support/fields.js';
import { redirect, wholePage } from '../support/panel.js';
import { markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const LINK = '<a id="go" href="~/next">Go</a>';
const note = (text) => `(window.ran ??= []).push(${text})`;
const inline = (name, attributes = '') => `<script ${attributes}>${note(`'${name}'`)}</script>`;
const file = (name) => ({ body: note(`'${name}'`), headers: { 'content-type': 'text/javascript' } });
const ran = (site) => [...(site.window.ran ?? [])];
const warnings = (site, text) => [...site.window.problems].filter((each) => each.includes(text));
/** For each request since the first, whether the frame or the browser made it. */
const senders = async (site) =>
  (await site.server.requests()).slice(1).map(({ headers }) => (headers['sinew-frame'] ? 'frame' : 'browser'));

describe('scripts="auto"', () => {
  for (const [name, page] of Object.entries({
    'in the frame': framed(inline('own')),
    'in its head': framed('', { head: inline('own') }),
    'after the frame': framed('', { after: inline('own', 'type="module"') }),
    'in the onload of its body': framed('', { body: `onload="${note("'own'")}"` }),
  })) {
    it(`has the browser load a page with a script ${name}, and says why`, async () => {
      const site = await openSite({ 'GET /': framed(LINK), 'GET /next': page });
      const { problems } = site.window;
      await site.tap('#go');
      await site.arrived();
      expect([site.path, ran(site), problems.length]).to.eql(['/next', ['own'], 1]);
      expect(problems[0]).to.match(/has the browser load .*because of .*(own|onload)/);
    });
  }

  it('stays in the frame for data blocks and the scripts that it has run, and warns once of those', async () => {
    const data =
      '<script type="application/ld+json">{}</script><script type="text/template">a</script><script nomodule>a</script>';
    const page = (src) =>
      framed(`<a id="go" href="~/deep/next">Go</a>${data}`, {
        head: `<script src="${src}"></script>${inline('layout')}`,
      });
    const site = await openSite({
      'GET /': page('app.js'),
      'GET /deep/next': page('../app.js'),
      'GET /app.js': file('app'),
    });
    for (let turn = 0; turn < 2; turn++) await site.click('#go');
    expect([site.path, site.window.isFirstLoad, ran(site), warnings(site, 'app.js').length]).to.eql([
      '/deep/next',
      true,
      ['app', 'layout'],
      1,
    ]);
    expect(warnings(site, 'app.js')[0]).to.contain('sinew-rendered');
  });

  it('gives no such warning once it is written out', async () => {
    const site = await openSite({
      'GET /': framed(LINK, { attributes: 'history scripts="auto"' }),
      'GET /next': framed('Two'),
    });
    await site.click('#go');
    expect([...site.window.problems]).to.eql([]);
  });

  it('leaves the links and forms of a page with a script in the frame to the browser, but for a target', async () => {
    const page = framed(
      `${inline('own')}<a id="part" href="~/part" data-sinew-target="part">Part</a><form method="post" action="~/next" data-sinew-confirm="Sure?"><button>Go</button></form>`,
    );
    const site = await openSite({
      'GET /': page,
      'GET /part': markup('<b id="part">New</b>'),
      'POST /next': framed('Two'),
    });
    await site.click('#part');
    for (const answer of [false, true]) {
      site.window.confirm = () => answer;
      await site.tap('button');
    }
    await site.arrived();
    expect(await senders(site)).to.eql(['frame', 'browser']);
  });

  it('asks only once for the pages that follow one that was handed over, while they have the same scripts', async () => {
    const page = (next, head = '') => framed(`<a id="go" href="~/${next}">Go</a>`, { head });
    const site = await openSite({
      'GET /': page('a'),
      'GET /a': page('b', inline('a')),
      'GET /b': page('c', inline('b')),
      'GET /c': page('d'),
      'GET /d': page(''),
    });
    for (let turn = 0; turn < 3; turn++) await site.tap('#go').then(site.arrived);
    await site.click('#go');
    expect(await senders(site)).to.eql(['frame', 'browser', 'browser', 'browser', 'frame']);
  });

  it('runs the scripts of the answer to a write, which has no address', async () => {
    const site = await openSite({
      'GET /': framed('<form method="post"><button>Go</button></form>'),
      'POST /': framed(`Done${inline('own')}`),
    });
    await site.click('button');
    expect([ran(site), await site.log()]).to.eql([['own'], ['POST /']]);
  });

  it('warns once of a script that it has to leave out', async () => {
    const site = await openSite({
      'GET /': framed(LINK, { attributes: '' }),
      'GET /next': framed(LINK + inline('own')),
    });
    for (let turn = 0; turn < 2; turn++) await site.click('#go');
    expect([ran(site), warnings(site, 'has not run').length]).to.eql([[], 1]);
  });
});

describe('scripts="run"', () => {
  const RUN = { attributes: 'history scripts="run"' };

  it("runs the head's new scripts once, and the content's in their order at each visit, before sinew-rendered", async () => {
    const content = `${LINK}<script defer src="late.js"></script><script src="lib.js"></script>${inline('inline')}
      <script>const name = 'const'; ${note('name')}; document.write('<i>Written</i>'); document.addEventListener('DOMContentLoaded', () => ${note("'ready'")})</script>`;
    const site = await openSite({
      'GET /': framed(LINK, RUN),
      'GET /next': framed(content, { head: '<script src="head.js"></script>' }),
      ...Object.fromEntries(['head', 'lib', 'late'].map((name) => [`GET /${name}.js`, file(name)])),
    });
    site.frame.addEventListener('sinew-rendered', () => site.window.ran.push('rendered'));
    const VISIT = ['lib', 'inline', 'const', 'late', 'ready', 'rendered'];
    for (const expected of [['head', ...VISIT], VISIT]) {
      site.window.ran = [];
      await site.tap('#go');
      await until(() => ran(site).includes('rendered'));
      expect([ran(site), site.text('i')]).to.eql([expected, 'Written']);
    }
    site.window.ran = [];
    await site.frame.reload();
    expect([ran(site), site.window.isFirstLoad]).to.eql([['rendered'], true]);
  });

  it("runs a target's, and gives a saved page's fresh elements", async () => {
    const page = framed(
      `<form method="post"><button>Save</button></form><b>0</b><script>document.querySelector('b').addEventListener('click', () => ${note("'click'")})</script>
      <a id="part" href="~/part" data-sinew-target="part">Part</a>`,
      { attributes: 'scripts="run"' },
    );
    const site = await openSite({
      'GET /': page,
      'POST /': redirect('~/'),
      'GET /part': markup(`<p id="part">${inline('part')}</p>`),
    });
    for (const selector of ['button', 'b', '#part']) await site.click(selector);
    expect(ran(site)).to.eql(['click', 'part']);
  });

  for (const sources of ["'self'", "'strict-dynamic'"]) {
    it(`passes the nonce only to a script that had its own answer's, under ${sources} and Trusted Types`, async () => {
      const page = (nonce, content) => {
        const policy = `script-src ${sources} 'nonce-${nonce}'; require-trusted-types-for 'script'; trusted-types sinew`;
        const reply = framed(content, { ...RUN, headers: { 'content-security-policy': policy } });
        return {
          ...reply,
          body: reply.body.replace(/<script (?=type="module" src|src="\/test)/g, `<script nonce="${nonce}" `),
        };
      };
      const content =
        inline('none') +
        inline('guessed', 'nonce="one"') +
        inline('own', 'nonce="two"') +
        '<script nonce="two" src="lib.js"></script>';
      const site = await openSite({
        'GET /': page('one', LINK),
        'GET /next': page('two', content),
        'GET /lib.js': file('lib'),
      });
      await site.click('#go');
      await until(() => ran(site).includes('lib'));
      expect(ran(site)).to.eql(['own', 'lib']);
    });
  }
});

describe('the browser keeps', () => {
  it('a form whose answer had to be handed over before, so that its one-time message is seen', async () => {
    const site = await openSite({
      'GET /': framed('<form method="post" action="~/save"><button>Save</button></form>', {
        attributes: 'history scripts="ignore"',
      }),
      'POST /save': redirect('~/other'),
      'GET /other': markup(wholePage('<a href="~/">Back</a>')),
    });
    await site.tap('button');
    await site.left();
    site.window.isFirstLoad = true;
    await site.tap('a');
    await site.arrived();
    await site.tap('button');
    await site.left();
    expect(await senders(site)).to.eql(['frame', 'frame', 'browser', 'browser', 'browser', 'browser']);
  });

  /** Whether the frame took it. Nothing is loaded either way. */
  async function isTaken(site, selector) {
    const loads = record(site.frame, 'sinew-load');
    site.frame.addEventListener('sinew-load', (event) => event.preventDefault());
    const element = site.$(selector);
    const type = element.form ? 'submit' : 'click';
    // Added during the event, so that it comes after the frame has decided.
    site
      .$('body')
      .addEventListener(
        type,
        () => site.window.addEventListener(type, (event) => event.preventDefault(), { once: true }),
        { once: true },
      );
    element.click();
    return loads.length > 0;
  }

  it('a link for as long as a beforeunload listener would ask first', async () => {
    const site = await openSite({ 'GET /': framed(LINK) });
    const taken = [];
    for (const listener of [
      (event) => event.preventDefault(),
      (event) => void (event.returnValue = 'Sure?'),
      () => 'Sure?',
      () => {},
    ]) {
      site.window.onbeforeunload = listener;
      taken.push(await isTaken(site, '#go'));
    }
    expect(taken).to.eql([false, false, false, true]);
  });

  it('whatever a base target, noreferrer or a slot that opts out applies to', async () => {
    const site = await openSite({
      'GET /': framed(
        '<a id="secret" href="~/next" rel="noopener NoReferrer">A</a><div id="host"><a id="slotted" href="~/next">B</a></div><form action="~/next"><button>C</button></form>',
      ),
    });
    site.$('#host').attachShadow({ mode: 'open' }).innerHTML = '<p data-sinew-ignore><slot></slot></p>';
    const taken = [await isTaken(site, '#secret'), await isTaken(site, '#slotted'), await isTaken(site, 'button')];
    site.$('head').insertAdjacentHTML('beforeend', '<base target="other">');
    expect([...taken, await isTaken(site, 'button')]).to.eql([false, false, true, false]);
  });

  const FORM = '<form method="post" action="~/save"><input name="a"><button>Save</button></form>';
  const inCharset = (charset, content) =>
    framed(content, { headers: { 'content-type': `text/html; charset=${charset}` } });

  for (const [charset, text, bytes] of [
    ['windows-1252', 'é', '%E9'],
    ['Shift_JIS', '日', '%93%FA'],
  ]) {
    it(`a form and a link's query in ${charset}, also when a page in UTF-8 has led there`, async () => {
      const link = `<a id="find" href="~/next?q=&#${text.codePointAt(0)};">Find</a>`;
      const site = await openSite({
        'GET /': framed(LINK),
        'GET /next': inCharset(charset, link + FORM),
        'POST /save': framed('Saved'),
      });
      await site.tap('#go').then(site.arrived);
      await site.tap('#find').then(site.arrived);
      site.$('input').value = text;
      await site.tap('button').then(site.arrived);
      expect((await site.log()).slice(-2)).to.eql([`GET /next?q=${bytes}`, `POST /save a=${bytes}`]);
    });
  }

  it('no form in another encoding that holds only ASCII', async () => {
    const site = await openSite({ 'GET /': inCharset('windows-1252', FORM), 'POST /save': { status: 204 } });
    await typeInto(site.$('input'), 'plain');
    await site.click('button');
    expect(await senders(site)).to.eql(['frame']);
  });
});
