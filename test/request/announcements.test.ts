import { expect } from '@open-wc/testing';
import { FrameController, provide, RequestController, translate } from 'sinew-elements';
import { html } from 'lit';
import { afterTest, litHost, mount, settled, spy, textOf, textsOf } from '../support/dom.js';
import { itWith, keyboard, mouse } from '../support/input.js';
import { announced, loadedPanel, panelFor, part, reaches, redirect, rested } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { listenTo } from '../support/speech.js';
import { frames, until } from '../support/wait.js';

const LIST = '<template each><p>{#item}</p></template>';
const SAVED = { status: 204 };
const form = (attributes = '', button = '') => `<form method="post" ${attributes}><button ${button}>Go</button></form>`;

async function send(panel, selector = 'button') {
  panel.querySelector(selector).click();
  await rested(panel);
}

/** A panel with no `src` in some markup, where `$form` stands for a form that gets these replies. */
async function pageWith(markup, ...replies) {
  const server = await endpoint(...replies);
  const root = await mount(`<div>${markup.replaceAll('$form', form(`action="${server.url}"`))}</div>`);
  return { root, server, panel: root.querySelector('sinew-request'), heard: listenTo(root) };
}

describe('what a panel announces', () => {
  it('is one thing for a write and its reload, with the holes filled, and outlasts the next load', async () => {
    const replies = [json([1]), SAVED, json([1, 2]), { ...json([]), hold: true }];
    const attributes = `announcement="{length|plural('# message', '# messages')}"`;
    const { panel } = await loadedPanel(attributes, form() + LIST, ...replies);
    const heard = listenTo(panel);
    await send(panel);
    panel.params = { page: 2 };
    await reaches(panel, 'loading');
    expect([heard, announced(panel)]).to.eql([['2 messages'], '2 messages']);
  });

  it('is said again when the words are the same', async () => {
    const { panel, heard } = await pageWith('<sinew-request>$form</sinew-request>');
    await send(panel);
    await send(panel);
    expect(heard).to.eql(['Loaded.', 'Loaded.']);
  });

  it("is the button's own, else the form's, also over the empty slot, and nothing if that is blank", async () => {
    const children = `<p slot="empty">None</p>${LIST}<form method="post" data-sinew-announcement="{length} left">
      <button id="a" data-sinew-announcement="<b>Kept</b>">A</button><button id="b">B</button>
      <button id="c" data-sinew-announcement="">C</button></form>`;
    const { panel } = await loadedPanel('', children, json([1]), json([]));
    const heard = listenTo(panel);
    for (const id of ['#a', '#b', '#c']) await send(panel, id);
    expect(heard).to.eql(['<b>Kept</b>', '0 left']);
  });

  it('tells of each of two writes that end together, and reads no data as a hole', async () => {
    const rows = `<template each>${form('data-sinew-announcement="Deleted {#item}"')}</template>`;
    const { panel, server } = await loadedPanel('', rows, json(['{length}', 'b{']), { ...json([]), hold: true });
    const heard = listenTo(panel);
    for (const button of panel.querySelectorAll('button')) button.click();
    await server.request(3);
    await server.reply(json([]));
    await server.release();
    await rested(panel);
    expect(heard).to.have.length(1);
    expect(heard[0].split('. ')).to.have.members(['Deleted {length}', 'Deleted b{']);
  });

  it('is as written where a hole would call something, or a brace is stray', async () => {
    const secret = spy();
    provide('secret', secret);
    const { panel } = await loadedPanel('', LIST, json([1]));
    for (const announcement of ['{*secret()}', "{join('-')}", 'Smile :-{', '{length|unheard}']) {
      await Object.assign(panel, { announcement }).reload();
      expect([announced(panel), secret.calls]).to.eql([announcement, []]);
    }
  });

  it('is a list of errors as sentences, without its buttons, icons or hidden text', async () => {
    const error = `<template slot="error"><div><b>Not</b> s<i>ent</i><ul><template each="body"><li>{#item}</li></template></ul>
      <span aria-hidden="true">!</span><span hidden>Secret</span>One<br>Two<button>Retry</button></div></template>`;
    const refusal = json(['No name', 'Too short!'], { status: 422 });
    const { panel, heard } = await pageWith(`<sinew-request>${error}$form</sinew-request>`, refusal);
    await send(panel);
    expect(heard).to.eql(['Not sent. No name. Too short! One. Two']);
  });

  for (const command of ['--reload', 'click']) {
    it(`is nothing after another panel's ${command}, unless it fails`, async () => {
      const list = await endpoint(json([1]), json([2]), { status: 500 });
      const { root, panel, heard } = await pageWith(`
        <sinew-request commandfor="${command === 'click' ? 'again' : 'list'}" command="${command}" announcement="Saved">$form</sinew-request>
        <sinew-request id="list" src="${list.url}">${LIST}</sinew-request>
        <button id="again" commandfor="list" command="--reload">Reload</button>`);
      await reaches(root.querySelector('#list'), 'success');
      await send(panel);
      await until(() => textOf(root.querySelector('#list')) === '2');
      expect(heard).to.eql(['Saved']);
      await send(panel);
      await reaches(root.querySelector('#list'), 'error');
      expect(heard).to.have.members(['Saved', 'Saved', 'The server answered with status 500.']);
    });
  }

  it('is not lost when a command overtakes the reload that a person is waiting for', async () => {
    const attributes = 'id="self" commandfor="self" command="--reload" announcement="Saved"';
    const { panel } = await loadedPanel(attributes, form() + LIST, json([1]));
    await send(panel);
    expect(announced(panel)).to.equal('Saved');
  });

  itWith('keyRepeat')('is said again, with the focus, when a key that was held through it is let go', async () => {
    const { root, panel, heard } = await pageWith(
      '<sinew-request>$form</sinew-request><button type="button">Next</button>',
    );
    root.lastChild.focus();
    await keyboard.down('x');
    await send(panel);
    await keyboard.down('x');
    await keyboard.up('x');
    await send(panel);
    await keyboard.press('x');
    expect(heard).to.eql(['Loaded.', 'Loaded. Next', 'Loaded.']);
  });

  it('does not stretch the page around a scrolling panel', async () => {
    const before = document.documentElement.scrollHeight;
    await mount('<sinew-request style="height: 100px; overflow: auto"><p style="height: 2400px"></p></sinew-request>');
    expect(document.documentElement.scrollHeight).to.be.at.most(before + 100);
  });
});

describe('a panel that cannot be heard where it is', () => {
  const PANEL = '<sinew-request announcement="Saved" commandfor="box" command="close">$form</sinew-request>';

  it('speaks from the page once its dialog has closed', async () => {
    const { root, panel, heard } = await pageWith(`<dialog id="box">${PANEL}</dialog>`);
    root.firstChild.showModal();
    await send(panel);
    await until(() => heard.length);
    expect([heard, heard.regions[0].parentNode]).to.eql([['Saved'], document.body]);
  });

  it('speaks from inside the modal dialog that it is behind', async () => {
    const { root, panel, heard } = await pageWith('<dialog></dialog><sinew-request>$form</sinew-request>');
    panel.querySelector('button').click();
    root.firstChild.showModal();
    await until(() => heard.length);
    expect([heard, heard.regions[0].parentNode]).to.eql([['Loaded.'], root.firstChild]);
  });

  it('speaks when a listener has removed it, as does another that ends with it', async () => {
    const { root, heard } = await pageWith(
      '<sinew-request announcement="A">$form</sinew-request><sinew-request announcement="B">$form</sinew-request>',
    );
    root.addEventListener('sinew-rendered', ({ target }) => target.remove());
    for (const button of root.querySelectorAll('button')) button.click();
    await until(() => heard.length === 2);
    expect(heard).to.have.members(['A', 'B']);
  });

  it('says nothing of a read that its removal has cut off', async () => {
    const { panel, server } = await loadedPanel('', LIST, json([1]), { hold: true });
    const regions = () => document.querySelectorAll('body > [role=status]');
    const before = [...regions()];
    void panel.reload();
    await server.request(2);
    panel.remove();
    await frames();
    expect(before).to.include.members([...regions()]);
  });
});

describe('what a frame announces', () => {
  it("is a link's or a form's own words, and the title once, also after Back", async () => {
    const part = '<a id="part" href="~/b" data-sinew-target="part">Part</a>';
    const own = `<a id="own" href="~/b" data-sinew-target="own" data-sinew-announcement="More {rows}">Own</a>`;
    const second = framed(part + own + form('action="~/b" data-sinew-announcement="Saved"'), { title: 'B' });
    const site = await openSite({
      'GET /': framed('<a href="~/b">B</a>', { title: 'A' }),
      'GET /b': second,
      'POST /b': SAVED,
    });
    const heard = listenTo(site.frame);
    for (const selector of ['a', '#part', '#own', 'button']) await site.click(selector);
    await site.go(-1);
    expect(heard).to.eql(['B', 'Loaded.', 'More {rows}', 'Saved', 'A']);
  });
});

describe('what a controller announces', () => {
  it('is its announcement and its errors, and nothing if it has none', async () => {
    const server = await endpoint(json([1]), json([1, 2]), { status: 500 });
    const host = await litHost((self) => {
      self.list = new RequestController(self, { src: server.url, trigger: 'manual' });
    });
    const heard = listenTo(host);
    await host.list.reload();
    host.list.options.announcement = '{length} pets';
    await host.list.reload();
    await host.list.reload();
    await until(() => heard.length >= 2);
    expect(heard).to.eql(['2 pets', 'The server answered with status 500.']);
  });

  it("is a form's own words in a frame", async () => {
    const server = await endpoint();
    const host = await litHost((self) => (new FrameController(self), () => html`<slot></slot>`));
    const heard = listenTo(host);
    host.innerHTML = form(`action="${server.url}" data-sinew-announcement="Saved"`);
    await settled(host);
    host.querySelector('button').click();
    expect(await until(() => heard[0])).to.equal('Saved');
  });
});

describe('the focus in a panel', () => {
  it('goes to the next "more" button when a style hides the one that was used', async () => {
    const style = '<style>#pages form:has(~ form) { display: none }</style>';
    const more = '<template><form><button name="page" value="{next}">More</button></form></template>';
    const { panel, $ } = await loadedPanel(
      'id="pages" swap="append"',
      style + more,
      json({ next: 2 }),
      json({ next: 3 }),
    );
    $('button').focus();
    await keyboard.press('Enter');
    await rested(panel);
    expect(document.activeElement.value).to.equal('3');
  });

  it('goes to the panel when the button that it is on is hidden', async () => {
    const error = '<p slot="error"><button commandfor="list" command="--reload">Again</button></p>';
    const { panel } = await panelFor('id="list"', error, { status: 500 }, json([1]));
    (await reaches(panel, 'error')).querySelector('button').focus();
    await keyboard.press('Enter');
    await reaches(panel, 'success');
    expect(document.activeElement).to.equal(panel);
  });

  it('goes to the first field whose aria-errormessage is shown, and those are marked until the next send', async () => {
    const fields = ['a', 'b', 'c'].map((name) => `<input name="${name}" aria-errormessage="${name}-error">`).join('');
    const error = '<template slot="error"><template each="body"><p id="{#item}-error">Wrong</p></template></template>';
    const children = `${error}${LIST}<form method="post">${fields}<button>Go</button></form>`;
    const refusals = [['c', 'b'], ['c']].map((names) => json(names, { status: 400 }));
    const { panel, $ } = await loadedPanel('', children, json([1]), ...refusals, json([1]));
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await mouse.tap($('button'));
      await rested(panel);
      seen.push([...panel.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name).join(''));
      if (turn < 2) seen.push(document.activeElement.name);
    }
    expect(seen).to.eql(['bc', 'b', 'c', 'c', '']);
  });
});

describe('translate', () => {
  beforeEach(() => afterTest(() => translate({})));

  it('changes what is on screen already, and English comes back for what is left out', async () => {
    const { panel } = await panelFor('', '', { status: 503 });
    const { panel: templated } = await panelFor('', '<template slot="error"><p>{message}</p></template>', {
      status: 503,
    });
    const hold = await mount('<sinew-press-hold></sinew-press-hold>');
    await reaches(panel, 'error');
    await reaches(templated, 'error');
    const texts = async (messages) => {
      translate(messages);
      await settled();
      return [textOf(panel), ...textsOf(templated, 'p'), hold.internals.ariaLabel];
    };
    expect(await texts({ status: '<b>Fehler</b> {status}', retry: 'Nochmal', hold: 'Halten' })).to.eql([
      '<b>Fehler</b> 503 Nochmal',
      '<b>Fehler</b> 503',
      'Halten',
    ]);
    expect(await texts({ retry: 'Encore' })).to.eql([
      'The server answered with status 503. Encore',
      'The server answered with status 503.',
      'Press and hold to activate.',
    ]);
  });

  const SIGN_IN = markup('<form><input type="password"></form>');
  for (const [key, text, replies, attributes = ''] of [
    ['loaded', 'Fertig', [SAVED]],
    ['unreachable', 'Weg', [{ ...json([1]), drop: true }]],
    ['timeout', 'Nach {seconds} s', [{ hold: true }], 'timeout="50"'],
    ['unreadable', 'Unlesbar', [{ ...json(1), body: '{' }]],
    ['refused', 'Abgelehnt', [markup('<input aria-invalid="true">')]],
    ['signedOut', 'Abgemeldet', [redirect('$url/login'), SIGN_IN]],
  ]) {
    it(`has "${key}" announced`, async () => {
      translate({ [key]: text });
      const { panel, server } = await pageWith(`<sinew-request ${attributes}>$form</sinew-request>`);
      await server.reply(...JSON.parse(JSON.stringify(replies).replaceAll('$url', server.url)));
      await send(panel);
      expect(announced(panel)).to.equal(text.replace('{seconds}', '0.05'));
    });
  }

  it("covers a frame's missing target, and leaves an attribute as it is written", async () => {
    translate({ missing: '{target} fehlt', loaded: 'Fertig' });
    const server = await endpoint(markup('<p>Other</p>'));
    const link = `<a id="row" href="${server.url}" data-sinew-target="row">Edit</a>`;
    const frame = await mount(`<sinew-frame id="rows" announcement="Mine">${link}</sinew-frame>`);
    await send(frame, 'a');
    expect(textOf(part(frame, 'message'))).to.equal('#row fehlt');
    await server.reply(markup(link));
    await send(frame, 'a');
    expect(announced(frame)).to.equal('Mine');
  });

  it('refuses what is no table of texts', () => {
    for (const messages of [undefined, 'de', { retry: 1 }])
      expect(() => translate(messages)).to.throw('object of texts');
  });
});
