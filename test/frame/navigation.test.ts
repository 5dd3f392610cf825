import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { FrameController } from 'sinew-elements';
import { litHost, record, replace, spy, textOf } from '../support/dom.js';
import { chooseFile, typeInto } from '../support/fields.js';
import { devtools, itWith, keyboard, mouse } from '../support/input.js';
import { STRICT_POLICY } from '../support/page.js';
import { announced, part, redirect, wholePage } from '../support/panel.js';
import { endpoint, json, markup, plain } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const LINK = '<a id="go" href="~/next">Go</a>';
const form = (extra = '', value = '') =>
  `<form method="post" action="~/save">${extra}<input id="name" name="name" value="${value}"><button id="save">Save</button></form>`;

describe('a link in a frame', () => {
  it("shows the answer's frame with no page load, and asks for nothing before that", async () => {
    const site = await openSite({
      'GET /': framed(`One ${LINK}<p slot="loading">Wait</p>`, {
        before: 'Old ',
        attributes: 'history scripts="ignore"',
      }),
      'GET /next': framed(
        '<x-tag onclick="window.ran = 1">Two</x-tag><script>window.ran = 2</script><p slot="loading">Other</p>',
        { before: 'New ' },
      ),
    });
    const events = record(site.frame, 'sinew-load sinew-loaded sinew-render sinew-rendered');
    expect([site.frame.state, await site.log()]).to.eql(['idle', []]);
    await site.click('#go');
    const { headers } = await site.server.request(2);
    expect([site.text('body'), site.frame.state, site.window.ran, site.window.isFirstLoad]).to.eql([
      'Old Two',
      'success',
      undefined,
      true,
    ]);
    expect([headers['sinew-frame'], headers.accept.split(',')[0], site.$('[slot]').textContent]).to.eql([
      'content',
      'text/html',
      'Wait',
    ]);
    expect([events.types, events[0].detail.cause]).to.eql([['load', 'loaded', 'render', 'rendered'], 'link']);
    await site.tap('x-tag');
    expect(site.window.ran).to.equal(1);
  });

  it('is left to the browser when it should be', async () => {
    const links = [
      '<a href="https://example.com/">',
      '<a href="mailto:a@example.com">',
      '<a href="~/next" target="_blank">',
      '<a href="~/next" download>',
      '<a href="#place">',
      '<a href="~/#">',
      '<a href="~/next" data-sinew-ignore>',
      '<span data-sinew-ignore><a href="~/next">',
      '<a href="~/next" onclick="event.preventDefault()">',
      '<a href="~/next" class="routed">',
      '<sinew-request><a href="~/next" data-sinew-target="content">',
    ];
    const site = await openSite({
      'GET /': framed(
        links
          .map((link) => `<p>${link}A</a></p>`)
          .join('')
          .replace('</a></p>', '</a></p>' + LINK),
      ),
    });
    const loads = record(site.frame, 'sinew-load');
    site.window.document.addEventListener(
      'click',
      (event) => event.target.matches('.routed') && event.preventDefault(),
    );
    // Added during the event, so that it comes after the frame's last word.
    const stay = () => site.window.addEventListener('click', (event) => event.preventDefault(), { once: true });
    site.$('body').addEventListener('click', stay);
    const click = (link, init) =>
      link.dispatchEvent(new site.window.MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    for (const link of site.frame.querySelectorAll('p a')) click(link);
    for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }])
      click(site.$('#go'), init);
    expect(loads).to.eql([]);
    click(site.$('#go'));
    expect(loads).to.have.length(1);
  });

  it('works from an icon, a shadow root and the keyboard, and after a question', async () => {
    const page = framed(
      `<svg width="20" height="20"><a href="~/?svg"><rect width="20" height="20"/></a></svg><span id="host"></span>
      <a id="ask" href="~/?asked" data-sinew-confirm="Sure?">Ask</a>`,
      { attributes: '' },
    );
    const site = await openSite({ 'GET /': page });
    await site.click('rect');
    site.$('#host').attachShadow({ mode: 'open' }).innerHTML = '<a href="?shadow">Inside</a>';
    await site.click('#host');
    for (const answer of [false, true]) {
      site.window.confirm = () => answer;
      site.$('#ask').focus();
      await keyboard.press('Enter');
      await site.rest();
    }
    expect([await site.log(), site.window.isFirstLoad]).to.eql([['GET /?svg', 'GET /?shadow', 'GET /?asked'], true]);
  });

  it('wins over a slower, earlier link, and over a slower write, which still runs to its end', async () => {
    const links = `<a id="slow" href="~/slow">Slow</a> ${LINK}`;
    const site = await openSite({
      'GET /': framed(links + form()),
      'GET /slow': framed('Slow', { hold: true }),
      'POST /save': framed('Saved', { hold: true, after: '<b id="count">1</b>' }),
      'GET /next': framed('Fast'),
    });
    await site.tap('#save');
    await site.tap('#slow');
    await site.server.request(3);
    await site.tap('#go');
    await until(() => site.text() === 'Fast');
    await site.server.release();
    await site.rest();
    const cutOff = (await site.server.requests()).map(({ wasCutOff }) => wasCutOff);
    expect([site.text(), site.path, cutOff]).to.eql(['Fast', '/next', [false, false, true, false]]);
  });

  it("keeps a whole page's relative URLs its own where the address bar stays", async () => {
    const site = await openSite({
      'GET /': framed('<a id="go" href="deep/page">Go</a>', { attributes: '' }),
      'GET /deep/page': framed('<a id="go" href="next">Go</a>'),
      'GET /deep/next': framed('<form method="post"><button id="save">Save</button></form>'),
      'POST /deep/next': { status: 204 },
    });
    for (const selector of ['#go', '#go', '#save']) await site.click(selector);
    await site.frame.reload();
    expect([site.path, await site.log()]).to.eql([
      '/',
      ['GET /deep/page', 'GET /deep/next', 'POST /deep/next', 'GET /deep/next'],
    ]);
    expect((await site.server.request(4)).headers.referer).to.match(/\/deep\/next$/);
  });
});

describe("a frame's answer", () => {
  const open = (reply, attributes = 'history') =>
    openSite({ 'GET /': framed(`${LINK}${form()}`, { attributes }), 'GET /next': reply, 'POST /save': reply });

  const SHOWN = [
    ["has the frame's id, at an error status", framed('Not here', { status: 404 }), 'Not here', 'error'],
    ['is a fragment without it', markup('<p>Part</p>'), 'Part', 'success'],
    [
      'has what select matches',
      markup(wholePage('<nav>Menu</nav><main>Main</main>')),
      'Main',
      'success',
      'select="main"',
    ],
    [
      'has an element of another kind with its id',
      markup(wholePage('<main id="content">Main</main>')),
      'Main',
      'success',
    ],
  ];
  for (const [name, reply, text, state, attributes] of SHOWN) {
    it(`is shown if it ${name}`, async () => {
      const site = await open(reply, attributes);
      await site.click('#go');
      expect([site.text(), site.frame.state]).to.eql([text, state]);
    });
  }

  for (const [name, reply] of Object.entries({
    'an error without its id': markup(wholePage('Oops'), { status: 500 }),
    missing: { drop: true },
  })) {
    it(`leaves the content and the typing if it is ${name}, with a retry for a read alone`, async () => {
      const site = await open(reply);
      await typeInto(site.$('#name'), 'typed');
      await site.click('#save');
      expect([site.frame.state, site.$('#name').value, part(site.frame, 'retry').hidden]).to.eql([
        'error',
        'typed',
        true,
      ]);
      await site.click('#go');
      expect([site.$('#name').value, site.path]).to.eql(['typed', '/']);
      await site.serve({ 'GET /next': framed('Mended') });
      await mouse.tap(part(site.frame, 'retry'));
      await site.rest();
      expect([site.text(), site.path, await site.log()]).to.eql([
        'Mended',
        '/next',
        ['POST /save name=typed', 'GET /next', 'GET /next'],
      ]);
    });
  }

  it('changes nothing if it is a 204', async () => {
    const site = await open({ status: 204 });
    await typeInto(site.$('#name'), 'typed');
    await site.click('#save');
    await site.click('#go');
    expect([site.text(), site.$('#name').value, site.path, site.frame.error]).to.eql([
      'GoSave',
      'typed',
      '/',
      undefined,
    ]);
  });

  const FOR_THE_BROWSER = {
    'a page with another layout': markup(wholePage('Other')),
    'no HTML': plain('Other'),
    sandboxed: framed('Other', {
      headers: { 'content-security-policy': "default-src 'none'; sandbox allow-same-origin" },
    }),
  };
  for (const [name, reply] of Object.entries(FOR_THE_BROWSER)) {
    it(`is left to the browser if it is ${name}, and a write that led there is not sent again`, async () => {
      for (const selector of ['#go', '#save']) {
        const site = await open(reply);
        await site.serve({ 'POST /save': redirect('~/next') });
        await site.tap(selector);
        await site.left();
        const writes = (await site.log()).filter((line) => line.startsWith('POST'));
        expect([site.path, site.text('body'), writes.length]).to.eql(['/next', 'Other', selector === '#save' ? 1 : 0]);
        site.window.frameElement.remove();
      }
    });
  }

  it('is left to the browser if it leads to another origin', async () => {
    const other = await endpoint(markup('Elsewhere'));
    const site = await open(redirect(other.foreignUrl));
    await site.tap('#go');
    const { headers } = await other.request();
    expect([headers['sec-fetch-mode'], headers['sinew-frame']]).to.eql(['navigate', undefined]);
  });

  it('to a write is shown in the frame if it is a page with no other address, and kept out if it is sandboxed', async () => {
    const texts = [];
    for (const reply of [FOR_THE_BROWSER['a page with another layout'], FOR_THE_BROWSER.sandboxed, json('Other')]) {
      const site = await open(reply);
      await site.click('#save');
      texts.push([site.text(), ...(await site.log())]);
      site.window.frameElement.remove();
    }
    expect(texts).to.eql(['Other', 'GoSave', '"Other"'].map((text) => [text, 'POST /save name=']));
  });

  it('is downloaded if it is an attachment, or a file that answers a write', async () => {
    const site = await open(plain('a,b', { headers: { 'content-disposition': 'attachment; filename=a.csv' } }));
    await site.serve({
      'POST /save': {
        body: '%PDF',
        headers: { 'content-type': 'application/pdf', 'content-disposition': 'inline; filename=b.pdf' },
      },
    });
    const names = [];
    site.window.HTMLAnchorElement.prototype.click = function () {
      names.push(this.download);
    };
    await site.click('#go');
    await site.click('#save');
    expect([names, site.text(), site.path, await site.log()]).to.eql([
      ['a.csv', 'b.pdf'],
      'GoSave',
      '/',
      ['GET /next', 'POST /save name='],
    ]);
  });

  it('does not lead away from the page if nobody asked for it', async () => {
    const site = await openSite({
      'GET /': framed('Wait', { attributes: 'src="~/next"' }),
      'GET /next': markup(wholePage('Other')),
    });
    await site.rest();
    expect([site.frame.error.message, site.window.isFirstLoad]).to.eql(['The answer has no #content to show.', true]);
  });

  it('is never asked of another origin', async () => {
    const other = await endpoint(markup('<p>Foreign</p>'));
    const site = await openSite({ 'GET /': framed('', { attributes: `src="${other.foreignUrl}"` }) });
    await site.rest();
    expect([await other.count(), site.frame.error.message]).to.eql([
      0,
      `A frame shows only its own site's pages, and not ${other.foreignUrl}. Use sinew-request for that.`,
    ]);
  });

  it('is shown under Trusted Types with no violation', async () => {
    const headers = { 'content-security-policy': STRICT_POLICY.replace(' dompurify', '') };
    const site = await openSite({
      'GET /': framed(`${LINK}<embed hidden>`, { headers, attributes: 'history scripts="ignore"' }),
      'GET /next': framed('<p>Two</p><script src="relative.js"></script>'),
    });
    await site.click('#go');
    expect([site.text(), [...site.window.violations]]).to.eql(['Two', []]);
  });
});

describe('a form in a frame', () => {
  it('shows its answer with no second request, and keeps the focus, the files and the other form through a rejection', async () => {
    const other = '<form method="post" action="~/other"><input id="other"></form>';
    const file = '<input type="file" name="file">';
    const site = await openSite({
      'GET /': framed(form(file) + other),
      'POST /save': [
        framed(form(`${file}<ul class="errorlist"><li>No</li></ul>`, 'typed') + other),
        redirect('~/done'),
      ],
      'GET /done': framed(`Saved ${form(file)}${other}`),
    });
    chooseFile(site.$('[type=file]'), 'a.txt');
    await typeInto(site.$('#other'), 'draft');
    await typeInto(site.$('#name'), 'typed');
    const values = () => [site.$('[type=file]').files.length, site.$('#name').value, site.$('#other').value];
    await site.click('#save');
    expect([site.text(), site.frame.state, site.focused.id, values()]).to.eql([
      'NoSave',
      'error',
      'name',
      [1, 'typed', 'draft'],
    ]);
    await site.click('#save');
    expect([site.text(), site.frame.state, site.path, values()]).to.eql([
      'Saved Save',
      'success',
      '/done',
      [0, '', 'draft'],
    ]);
    expect((await site.log()).map((line) => line.split(' ', 2).join(' '))).to.eql([
      'POST /save',
      'POST /save',
      'GET /done',
    ]);
  });

  it('is sent once by a double click on a slow server', async () => {
    const site = await openSite({ 'GET /': framed(form()), 'POST /save': framed(form(), { hold: true }) });
    await mouse.tap(site.$('#save')).tap(site.$('#save'));
    await site.server.request(2);
    await site.server.release();
    await site.rest();
    expect(await site.log()).to.eql(['POST /save name=']);
  });

  itWith('devtools')('is sent once by a double click on a quick one', async () => {
    const site = await openSite({ 'GET /': framed(form()), 'POST /save': framed(form()) });
    const { x, y } = site.$('#save').getBoundingClientRect();
    const counts = [];
    for (const clickCount of [1, 2, 3, 1]) {
      for (const type of ['mousePressed', 'mouseReleased'])
        await devtools('Input.dispatchMouseEvent', { type, x: x + 5, y: y + 5, button: 'left', clickCount });
      await site.rest();
      counts.push((await site.log()).length);
    }
    expect(counts).to.eql([1, 1, 1, 2]);
  });

  it('belongs to the nearest frame or panel', async () => {
    const site = await openSite({
      'GET /': framed(
        `<sinew-request id="panel">${form()}</sinew-request><sinew-frame id="inner">${form().replaceAll('id="', 'id="inner-')}</sinew-frame>`,
      ),
      'POST /save': markup('Saved'),
    });
    await site.click('#save');
    await site.click('#inner-save');
    const frames = (await site.server.requests()).slice(1).map(({ headers }) => headers['sinew-frame']);
    expect([frames, site.frame.state, site.text('#inner'), site.path]).to.eql([
      [undefined, 'inner'],
      'idle',
      'Saved',
      '/',
    ]);
  });

  it('gets its entries back after a sign-in, where there is no Back button', async () => {
    const site = await openSite({
      'GET /': framed(form(), { attributes: '' }),
      'POST /save': redirect('~/login'),
      'GET /login': framed('<form method="post"><input type="password"><button id="in">Sign in</button></form>'),
      'POST /login': redirect('~/'),
    });
    await typeInto(site.$('#name'), 'typed');
    await site.click('#save');
    expect(site.text()).to.equal('Sign in');
    await site.click('#in');
    expect(site.$('#name').value).to.equal('typed');
  });

  it("renews the page's CSRF token", async () => {
    const token = (value) => `</title><meta name="csrf-token" content="${value}"><title>`;
    const site = await openSite({
      'GET /': framed(form(), { title: token('old') }),
      'POST /save': framed(form(), { title: token('new') }),
    });
    await site.click('#save');
    await sleep(600);
    await site.click('#save');
    expect((await site.server.requests()).slice(1).map(({ headers }) => headers['x-csrf-token'])).to.eql([
      'old',
      'new',
    ]);
  });

  it('runs its command and makes its announcement only when it is saved', async () => {
    const options = {
      attributes: 'commandfor="box" command="close" announcement="Done"',
      before: '<dialog id="box" open style="position: static">',
      after: '</dialog>',
    };
    const site = await openSite({
      'GET /': framed(form(), options),
      'POST /save': [framed(form(), { status: 422 }), framed(form())],
    });
    const seen = [];
    for (let turn = 0; turn < 2; turn++) {
      site.$('form').requestSubmit();
      await site.rest();
      seen.push([site.$('#box').open, announced(site.frame)]);
    }
    expect(seen).to.eql([
      [true, 'The server answered with status 422.'],
      [false, 'Done'],
    ]);
  });
});

describe('a frame that reloads or polls', () => {
  it('keeps focus and typing, and does not double what Sinew has rendered in it', async () => {
    const page = (n) =>
      framed(`<p>${n}</p><sinew-bind data="[${n}]"><template><b>{0}</b></template></sinew-bind>${form()}`, {
        attributes: 'poll="30ms"',
      });
    const site = await openSite({ 'GET /': page(1) });
    await typeInto(site.$('#name'), 'ty');
    await site.serve({ 'GET /': page(2) });
    await until(() => site.text() === '22Save');
    await keyboard.type('ped');
    expect([site.$('#name').value, site.frame.querySelectorAll('b').length]).to.eql(['typed', 1]);
  });

  it("starts and ends its poll with the answer's own frame", async () => {
    const polling = { attributes: 'poll="20ms"' };
    const site = await openSite({
      'GET /': framed(form(), { attributes: '' }),
      'POST /save': redirect('~/job'),
      'GET /job': [framed('0%', polling), framed('50%', polling), framed('Done', { attributes: '' })],
    });
    await site.tap('#save');
    await until(() => site.text() === 'Done');
    await sleep(200);
    expect([(await site.log()).length, site.frame.poll]).to.eql([4, undefined]);
  });

  it('keeps a sign-in page and an error page away from what is typed', async () => {
    const site = await openSite({
      'GET /': [framed(form()), redirect('~/login'), framed('Oops', { status: 500 })],
      'GET /login': framed('<input type="password">'),
    });
    await typeInto(site.$('#name'), 'typed');
    const messages = [];
    for (let turn = 0; turn < 2; turn++) messages.push((await site.frame.reload()) || site.frame.error.message);
    expect([messages, site.$('#name').value]).to.eql([
      ['You are signed out. Sign in, and try again.', 'The server answered with status 500.'],
      'typed',
    ]);
  });

  it('leaves a frame inside it with what that has loaded, until it shows another page', async () => {
    const page = (n) => framed(`${n} ${LINK} <sinew-frame id="lazy" src="~/lazy">Wait</sinew-frame>`);
    const site = await openSite({
      'GET /': [page(1), page(2)],
      'GET /next': page(3),
      'GET /lazy': [markup('A'), markup('B')],
    });
    await site.rest();
    await site.frame.reload();
    expect(site.text()).to.equal('2 Go A');
    await site.click('#go');
    await until(() => site.text() === '3 Go B');
  });

  it('refuses to load itself for ever', async () => {
    const site = await openSite({
      'GET /': framed('', { attributes: 'src="~/part"' }),
      'GET /part': markup('<sinew-frame src="~/part"></sinew-frame>'),
    });
    await until(() => site.$('[state=error]'));
    expect(await site.log()).to.eql(['GET /part']);
  });

  it('runs its update in a view transition, unless motion is reduced', async () => {
    const site = await openSite({ 'GET /': [1, 2, 3].map((n) => framed(n, { attributes: 'transition' })) });
    const { document } = site.window;
    const start = document.startViewTransition.bind(document);
    const seen = [];
    document.startViewTransition = (update) =>
      start(async () => {
        const before = site.text();
        await update();
        seen.push([before, site.text()]);
      });
    await site.frame.reload();
    await until(() => seen.length);
    replace(
      site.window,
      'matchMedia',
      spy(() => ({ matches: true })),
    );
    await site.frame.reload();
    expect([seen, site.text()]).to.eql([[['1', '2']], '3']);
  });
});

describe('FrameController', () => {
  it('makes a frame of a Lit element', async () => {
    const server = await endpoint(markup('<b>Two</b>'));
    const host = await litHost((self) => {
      const frame = new FrameController(self);
      return () => html`${frame.state} <slot></slot>`;
    });
    host.innerHTML = `<a href="${server.url}">One</a>`;
    await mouse.tap(host.firstChild);
    await until(() => textOf(host) === 'success Two');
  });
});
