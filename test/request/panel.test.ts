import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { RequestController } from 'sinew-elements';
import { expectAccessible } from '../support/axe.js';
import { consoleOutput, litHost, mount, record, replace, settled, textOf, textsOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { announced, panelFor, part, reaches } from '../support/panel.js';
import { endpoint, json, markup, plain } from '../support/server.js';
import { frames, sleep, until } from '../support/wait.js';

const SLOTS =
  '<p slot="loading">Loading</p><p slot="empty">Nothing</p><template slot="error">{status}: {body.why} ({message})</template>';
const LIST = '<template><ul><template each key="#item"><li>{#item}</li></template></ul></template>';
const EVENTS = 'sinew-load sinew-loaded sinew-render sinew-rendered sinew-error sinew-aborted';

describe('sinew-request', () => {
  it('is idle without a src, and goes through each state with its slot, accessibly', async () => {
    const server = await endpoint(json(['a'], { hold: true }), json([]), json({ why: 'No' }, { status: 422 }));
    const panel = await mount(`<sinew-request>${SLOTS}${LIST}</sinew-request>`);
    const seen = [];
    const look = async (state) => {
      await expectAccessible(await reaches(panel, state));
      seen.push([textOf(panel), panel.getAttribute('aria-busy')]);
    };
    await look('idle');
    panel.src = server.url;
    await look('loading');
    await server.request();
    await server.release();
    await look('success');
    await panel.reload();
    await look('empty');
    await panel.reload();
    await look('error');
    expect(seen).to.eql([
      ['', null],
      ['Loading', 'true'],
      ['a', null],
      ['Nothing', null],
      ['422: No (The server answered with status 422.)', null],
    ]);
  });

  it('dispatches its events in order, and lets sinew-load change or cancel the request', async () => {
    const events = record(document, EVENTS);
    const { panel, server } = await panelFor('', LIST, json([1]));
    await reaches(panel, 'success');
    expect(events.types).to.eql(['load', 'loaded', 'render', 'rendered']);
    panel.addEventListener('sinew-load', (event) => event.preventDefault(), { once: true });
    panel.addEventListener('sinew-load', ({ detail }) => detail.request.headers.set('x-token', detail.cause));
    expect([await panel.reload(), await panel.reload()]).to.eql([false, true]);
    expect((await server.requests()).map(({ headers }) => headers['x-token'])).to.eql([undefined, 'reload']);
  });

  for (const [name, reply] of [
    ['no body', { status: 204 }],
    ['null', json({ rows: null })],
    ['an empty list', json({ rows: [] })],
    ['a missing field', json({})],
  ]) {
    it(`is empty for ${name}, after select`, async () => {
      const { panel } = await panelFor('select="rows"', SLOTS + LIST, reply);
      expect(textOf(await reaches(panel, 'empty'))).to.equal('Nothing');
    });
  }

  it('gives JSON to sinew-text, and with no binding shows it or text as it is', async () => {
    const panels = [
      await panelFor('as="JSON"', '<sinew-text expr="a">…</sinew-text>', plain('{"a": 0}')),
      await panelFor('', '', json({ a: '<b>' })),
      await panelFor('as="text"', '', markup('<b>x</b>')),
    ];
    for (const { panel } of panels) await reaches(panel, 'success');
    expect(panels.map(({ panel }) => textOf(panel))).to.eql(['0', '{ "a": "<b>" }', '<b>x</b>']);
  });

  it('shows B after a slow A and a fast B, and hangs up on A', async () => {
    const { panel, server: slow } = await panelFor('', LIST, json(['A'], { hold: true }));
    const events = record(panel, 'sinew-aborted sinew-error');
    await slow.request();
    panel.src = (await endpoint(json(['B']))).url;
    await reaches(panel, 'success');
    await until(async () => (await slow.request()).wasCutOff);
    await slow.release();
    await sleep(50);
    expect([textOf(panel), events.types]).to.eql(['B', ['aborted']]);
  });

  it('keeps the old content beside an error, whose button tries again', async () => {
    const { panel } = await panelFor('', LIST, json(['old']), { status: 500 }, json(['new']));
    await reaches(panel, 'success');
    await panel.reload();
    expect([textOf(panel), panel.data, panel.response.status, panel.error.name]).to.eql([
      'The server answered with status 500. Try againold',
      ['old'],
      500,
      'HttpError',
    ]);
    await expectAccessible(panel);
    part(panel, 'retry').focus();
    await keyboard.press('Enter');
    await reaches(panel, 'success');
    expect([textOf(panel), panel.error, document.activeElement]).to.eql(['new', undefined, panel]);
  });

  it('shows a redirect in response.url, and a cancelled sinew-render keeps the login page out', async () => {
    const login = await endpoint(markup('<h1>Log in</h1>'));
    const { panel } = await panelFor('', LIST, json(['mail']), { status: 302, headers: { location: login.url } });
    await reaches(panel, 'success');
    panel.addEventListener('sinew-render', (event) => event.detail.response.redirected && event.preventDefault());
    await panel.reload();
    expect([panel.response.url, textOf(panel), panel.state]).to.eql([location.origin + login.url, 'mail', 'success']);
  });

  it('sends its method, headers, params and body, and again only for a new value', async () => {
    const { panel, server } = await panelFor(
      'trigger="manual" method=" post " headers="X-A: 1:2\n x-b : 3"',
      '',
      json(1),
    );
    Object.assign(panel, { params: { q: 'a b' }, body: { n: 1 }, trigger: 'load' });
    await reaches(panel, 'success');
    Object.assign(panel, { params: { q: 'a b' }, body: { n: 1 }, select: 'other', credentials: 'include' });
    panel.parentNode.append(panel);
    await settled(panel);
    expect(panel.state).to.equal('success');
    panel.body = { n: 2 };
    await server.request(2);
    const sent = (await server.requests()).map(({ method, url, headers, body }) =>
      [method, url.split('?')[1], headers['x-a'], headers['x-b'], body].join(' '),
    );
    expect(sent).to.eql(['POST q=a+b 1:2 3 {"n":1}', 'POST q=a+b 1:2 3 {"n":2}']);
  });

  it('is in error, with the cause, for a bad select, URL or params', async () => {
    const messages = [];
    for (const properties of [{ select: 'a..b' }, { src: 'http://' }, { params: { a: { b: 1 } } }]) {
      const { panel } = await panelFor('trigger="manual"', '', json({}));
      await Object.assign(panel, properties).reload();
      messages.push(panel.error.message);
    }
    expect(messages.join('\n')).to.match(/column 3.*\n.*not a URL.*\n.*nested/);
  });

  it('times out, and retries a read', async () => {
    const { panel, server } = await panelFor('timeout="0.5s" retry="1"', '', { status: 503 }, { hold: true });
    expect([(await reaches(panel, 'error')).error.name, await server.count()]).to.eql(['TimeoutError', 2]);
  });

  it('waits until it is visible', async () => {
    const { panel, server } = await panelFor('trigger="visible" style="position: absolute; top: 300vh"', '', json(1));
    await frames(4);
    expect([panel.state, await server.count()]).to.eql(['idle', 0]);
    panel.style.top = 0;
    await reaches(panel, 'success');
  });

  for (const hasInvokers of [true, false]) {
    it(`obeys --reload, --abort and --clear from buttons, ${hasInvokers ? 'as the browser is' : 'without CommandEvent'}`, async () => {
      if (!hasInvokers) replace(window, 'CommandEvent', undefined);
      const buttons = await mount(
        `<p>${['reload', 'abort', 'clear'].map((name) => `<button commandfor="panel" command="--${name}">${name}</button>`).join('')}</p>`,
      );
      const { panel, server } = await panelFor('id="panel" trigger="manual"', '', { hold: true }, json(1));
      // As a browser without invokers would, it then sends no command event.
      if (!hasInvokers) document.addEventListener('command', (event) => event.stopPropagation(), true);
      const [reload, abort, clear] = buttons.children;
      await mouse.tap(reload);
      await server.request();
      await mouse.tap(abort);
      await reaches(panel, 'idle');
      await mouse.tap(reload);
      await reaches(panel, 'success');
      await mouse.tap(clear);
      expect([panel.state, textOf(panel), await server.count()]).to.eql(['idle', '', 2]);
    });
  }

  const PAGES = [
    ['lists', LIST, [json([1]), json([2]), json([])], 'li'],
    ['objects', '<template><p>{n}</p></template>', [json({ n: 1 }), json({ n: 2 }), { status: 204 }], 'p'],
    ['HTML', '', [markup('<p>1</p>'), markup('<p>2</p>'), markup(' ')], 'p'],
  ];
  for (const [name, children, replies, selector] of PAGES) {
    for (const [swap, expected] of [
      ['append', ['1', '2']],
      ['prepend', ['2', '1']],
    ]) {
      it(`can ${swap} ${name}, and keeps them after an empty page`, async () => {
        const { panel } = await panelFor(`swap="${swap}"`, children, ...replies);
        const first = (await reaches(panel, 'success')).querySelector(selector);
        await panel.reload();
        await panel.reload();
        expect([textsOf(panel, selector), first.isConnected, panel.state]).to.eql([expected, true, 'success']);
      });
    }
  }

  it('does not append the same page twice for a reload', async () => {
    const { panel } = await panelFor('swap="append"', LIST, json([1]));
    await (await reaches(panel, 'success')).reload();
    expect(textsOf(panel, 'li')).to.eql(['1']);
  });

  it('announces what a person asked for, but not the first load or a poll', async () => {
    const { panel, server } = await panelFor('poll="30"', SLOTS, json([1]), json([2]), json([]));
    await reaches(panel, 'empty');
    expect(announced(panel)).to.equal('');
    panel.poll = undefined;
    const seen = [];
    for (const reply of [json([]), json([1]), json({ why: 'No' }, { status: 403 })]) {
      await server.reply(reply);
      await panel.reload();
      seen.push(announced(panel));
    }
    expect(seen).to.eql(['Nothing', 'Loaded.', '403: No (The server answered with status 403.)']);
  });

  it('aborts a read when removed, and asks again when put back', async () => {
    const { panel, server } = await panelFor('', LIST, { hold: true }, json(['back']));
    const parent = panel.parentNode;
    await server.request();
    panel.remove();
    await until(async () => (await server.request()).wasCutOff);
    parent.append(panel);
    expect(textOf(await reaches(panel, 'success'))).to.equal('back');
  });

  it('warns of headers that make no sense, without repeating them', async () => {
    const warnings = consoleOutput('warn');
    await mount(`<sinew-request headers='{"key": secret}'></sinew-request>`);
    expect(warnings.join()).to.contain('headers: expected a JSON object').and.not.contain('secret');
  });
});

describe('RequestController', () => {
  it('renders each state, and runs again when its args change', async () => {
    const server = await endpoint(json('one'), json([]), { status: 500 });
    const host = await litHost((self) => {
      const pets = new RequestController(self, {
        args: () => [self.page ?? 1],
        src: ([page]) => `${server.url}/${page}`,
      });
      const renderers = {
        loading: () => 'Loading',
        success: (data) => data,
        empty: () => 'Empty',
        error: (error) => error.name,
      };
      return () => html`${pets.render(renderers)}`;
    });
    expect(textOf(host)).to.equal('Loading');
    for (const [page, expected] of [
      [1, 'one'],
      [1, 'one'],
      [2, 'Empty'],
      [3, 'HttpError'],
    ]) {
      host.page = page;
      host.requestUpdate();
      await until(() => textOf(host) === expected, expected);
    }
    expect((await server.requests()).map(({ url }) => url.at(-1))).to.eql(['1', '2', '3']);
  });

  it('aborts a read when its host is removed', async () => {
    const server = await endpoint({ hold: true });
    const host = await litHost((self) => void new RequestController(self, { src: server.url }));
    const events = record(host, EVENTS);
    await server.request();
    host.remove();
    await until(async () => (await server.request()).wasCutOff);
    expect(events.types).to.eql(['aborted']);
  });
});
