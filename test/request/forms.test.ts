import { expect } from '@open-wc/testing';
import { on } from 'sinew-elements';
import { afterTest, mount, record, textOf } from '../support/dom.js';
import { keyboard, mouse } from '../support/input.js';
import { panelFor, part, reaches } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';
import { sleep, until } from '../support/wait.js';

const FIELDS = `<input name="tag" value="a&amp;b =é+"><input name="tag" value="😀"><textarea name="note\nline">one\ntwo</textarea>
  <input name="action" value="1"><input name="method" value="2"><input name="getAttribute" value="3"><input name="off" value="x" disabled>
  <input type="checkbox" name="yes" checked><input type="checkbox" name="no"><select name="many" multiple><option selected>a<option selected>b</select>
  <input type="file" name="upload" multiple><input type="file" name="none">`;
const SEND = '<button id="go" name="via" value="main">Go</button>';

/** Each is the form's attributes, what is inside it, and what is outside it. */
const FORMS = {
  'a GET, whose query replaces that of the action': ['action="$url?old=1#top"', FIELDS + SEND],
  'a GET with no fields': ['action="$url?old=1"', '<button id="go">Go</button>'],
  urlencoded: ['action="$url?kept=1" method="POST"', FIELDS + SEND],
  multipart: ['action="$url" method="post" enctype="Multipart/Form-Data"', FIELDS + SEND],
  'plain text': ['action="$url" method="post" enctype="text/plain"', FIELDS + SEND],
  'an unknown method and enctype': ['action="$url" method="send" enctype="application/xml"', FIELDS + SEND],
  'a submit button and a field outside the form': [
    'action="$url" method="post"',
    FIELDS,
    '<input form="form" name="far" value="1"><button id="go" form="form" name="b">Go</button>',
  ],
  'formaction, formmethod, formenctype and formnovalidate': [
    'action="/elsewhere"',
    `${FIELDS}<input name="need" required><button id="go" formaction="$url/other" formmethod="post" formenctype="multipart/form-data" formnovalidate>Go</button>`,
  ],
};

describe('a form in sinew-request', () => {
  for (const [name, [attributes, inside, outside = '']] of Object.entries(FORMS)) {
    it(`reaches the server as the browser would send it: ${name}`, async () => {
      const server = await endpoint();
      await mount('<iframe name="native"></iframe>');
      for (const [nth, tag, target] of [
        [1, 'div', 'target="native"'],
        [2, 'sinew-request', ''],
      ]) {
        const root = await mount(
          `<div><${tag}><form id="form" ${attributes} ${target}>${inside}</form></${tag}>${outside}</div>`.replaceAll(
            '$url',
            server.url,
          ),
        );
        const files = new DataTransfer();
        for (const file of ['é "1".txt', 'b.bin']) files.items.add(new File(['a\nb\0'], file, { type: 'text/plain' }));
        for (const input of root.querySelectorAll('[name=upload]')) input.files = files.files;
        await mouse.tap(root.querySelector('#go'));
        await server.request(nth);
        root.remove();
      }
      const [native, panel] = (await server.requests()).map(({ method, url, headers, body }) => {
        const [type, boundary = 'no boundary'] = (headers['content-type'] ?? '').split('; boundary=');
        // Engines differ on whether an empty query keeps its question mark.
        return { method, url: url.replace(/\?$/, ''), type, body: body.replaceAll(boundary, 'boundary') };
      });
      expect(panel).to.eql(native);
    });
  }

  async function formPanel(attributes, replies, { form = '', panel = '', children = '' } = {}) {
    const server = await endpoint(...replies);
    const root = await mount(
      `<sinew-request ${panel}>${children}<form action="${server.url}" ${attributes}><input name="text">${form}<button>Go</button></form></sinew-request>`,
    );
    return {
      server,
      panel: root,
      form: root.querySelector('form'),
      input: root.querySelector('input'),
      button: root.querySelector('button'),
    };
  }

  it('is validated first', async () => {
    const { server, button, panel } = await formPanel('method="post"', [], { form: '<input required>' });
    button.click();
    expect([panel.state, await server.count()]).to.eql(['idle', 0]);
  });

  const LEFT_ALONE = {
    'method="dialog"': ({ form }) => form.setAttribute('method', 'dialog'),
    'a target': ({ form }) => form.setAttribute('target', 'elsewhere'),
    'a formtarget': ({ button }) => button.setAttribute('formtarget', 'elsewhere'),
    'data-sinew-ignore': ({ form }) => form.toggleAttribute('data-sinew-ignore'),
    'a submit that the form prevents': ({ form }) => form.addEventListener('submit', (event) => event.preventDefault()),
    'a submit that a framework prevents from the root': () =>
      document.addEventListener('submit', (event) => event.preventDefault(), { once: true }),
  };
  for (const [name, prepare] of Object.entries(LEFT_ALONE)) {
    it(`is left alone with ${name}`, async () => {
      await mount('<div><base target="elsewhere"><iframe name="elsewhere"></iframe></div>');
      const parts = await formPanel('method="post"', []);
      const loads = record(parts.panel, 'sinew-load');
      prepare(parts);
      parts.button.click();
      await sleep(100);
      expect(loads).to.eql([]);
    });
  }

  it('is sent by the nearest panel alone, also when its propagation is stopped', async () => {
    const { panel, form, button } = await formPanel('method="post"', [json('ok')]);
    const outer = await mount('<sinew-request></sinew-request>');
    outer.append(panel);
    form.addEventListener('submit', (event) => event.stopPropagation());
    button.click();
    expect([(await reaches(panel, 'success')).data, outer.state]).to.eql(['ok', 'idle']);
  });

  it('is never aborted, retried or doubled by a poll, a reload, a second click or removal', async () => {
    const list = await endpoint(json('list'));
    const { server, panel, button } = await formPanel('method="post"', [{ hold: true, status: 503 }], {
      panel: `src="${list.url}" poll="20ms" retry="3"`,
    });
    await reaches(panel, 'success');
    await mouse.tap(button).tap(button);
    await server.request();
    await panel.reload();
    panel.parentNode.append(panel);
    await server.release();
    await reaches(panel, 'error');
    await list.request((await list.count()) + 2);
    expect([panel.state, part(panel, 'retry').hidden]).to.eql(['error', true]);
    expect((await server.requests()).map(({ wasCutOff }) => wasCutOff)).to.eql([false]);
  });

  it("reloads the panel's src after a write, with the search that it shows", async () => {
    const write = await endpoint(json('not shown'));
    const { panel, server } = await panelFor(
      '',
      `<form><input name="q" value="cat"></form><form method="post" action="${write.url}"></form>`,
      json(1),
      json(2),
      json(3),
    );
    const [search, post] = panel.querySelectorAll('form');
    for (const [form, shown] of [
      [null, '1'],
      [search, '2'],
      [post, '3'],
    ]) {
      form?.requestSubmit();
      await until(() => textOf(panel) === shown);
    }
    expect((await server.requests()).map(({ url }) => url.split('?')[1])).to.eql([undefined, 'q=cat', 'q=cat']);
  });

  it('keeps what was typed when the write fails, and after a success resets it and runs its command if asked', async () => {
    const dialog = await mount('<dialog id="done"></dialog>');
    const { panel, input, button } = await formPanel(
      'method="post" data-sinew-reset',
      [json({ errors: ['Too short'] }, { status: 422 }), json({ id: 5 })],
      {
        panel: 'commandfor="done" command="show-modal"',
        children: '<template slot="error">{body.errors.0} </template><template>Saved {id} </template>',
      },
    );
    input.value = 'typed';
    button.click();
    expect([textOf(await reaches(panel, 'error')), input.value, dialog.open]).to.eql(['Too short Go', 'typed', false]);
    button.click();
    expect([textOf(await reaches(panel, 'success')), input.value, dialog.open]).to.eql(['Saved 5 Go', '', true]);
  });

  it('does not reset what was typed while the write was on its way', async () => {
    const { server, panel, input } = await formPanel('method="post" data-sinew-reset', [json(1, { hold: true })]);
    await mouse.tap(input);
    await keyboard.press('a', 'Enter', 'b');
    await server.request();
    await server.release();
    await reaches(panel, 'success');
    expect(input.value).to.equal('ab');
  });

  const page = (url, error = '') =>
    `${error}<form method="post" action="${url}"><label for="title">Title</label><input id="title" name="title"><button>Save</button></form>`;

  it('shows an HTML 422 in place of a fetched form, with what was typed and the focus', async () => {
    const write = await endpoint();
    await write.reply(markup(page(write.url, '<p>Too short</p>'), { status: 422 }), { status: 204 });
    const { panel } = await panelFor('', '', markup(page(write.url)));
    const input = (await reaches(panel, 'success')).querySelector('input');
    await mouse.tap(input);
    await keyboard.press('x', 'Enter');
    expect([textOf(await reaches(panel, 'error')), input.value, document.activeElement]).to.eql([
      'Too shortTitleSave',
      'x',
      input,
    ]);
    await keyboard.press('Enter');
    expect([textOf(await reaches(panel, 'success')), input.value]).to.eql(['TitleSave', '']);
  });

  it("lets an HTML 422 stand in for the author's own form, until it succeeds", async () => {
    const write = await endpoint();
    await write.reply(markup(page(write.url, '<p>Too short</p>'), { status: 422 }), markup('<p>Thanks</p>'));
    const panel = await mount(`<sinew-request>${page(write.url)}</sinew-request>`);
    const written = panel.querySelector('form');
    written.elements.title.value = 'typed';
    written.requestSubmit();
    await reaches(panel, 'error');
    const standIn = panel.querySelector('label').control;
    expect([textOf(panel), standIn.value, standIn.form === written, written.isConnected]).to.eql([
      'Too shortTitleSave',
      'typed',
      false,
      true,
    ]);
    standIn.form.requestSubmit();
    expect([textOf(await reaches(panel, 'success')), written.elements.title.value]).to.eql(['ThanksTitleSave', '']);
  });

  it('keeps a stand-in through polls, and gives its input back when it goes', async () => {
    const write = await endpoint();
    await write.reply(markup(page(write.url, '<p>Too short</p>'), { status: 422 }));
    const { panel, server } = await panelFor('poll="20ms"', page(write.url), markup('<p>One</p>'));
    const written = (await reaches(panel, 'success')).querySelector('form');
    written.requestSubmit();
    await reaches(panel, 'error');
    panel.querySelector('form:not([hidden]) input').value = 'corrected';
    await server.reply(markup('<p>Two</p>'));
    await server.request((await server.count()) + 2);
    expect(textOf(panel)).to.equal('Too shortTitleSave');
    await panel.reload();
    expect([textOf(panel), written.elements.title.value]).to.eql(['TitleSaveTwo', 'corrected']);
  });

  const BESIDE_SELECT = [
    ['JSON', json({ items: 'Old' }), 'Required'],
    ['HTML where it matches nothing', markup('<items>Old</items>'), 'The server answered with status 422. Old'],
  ];
  for (const [name, reply, expected] of BESIDE_SELECT) {
    it(`tells of an HTML 422 with a select for ${name}`, async () => {
      const { panel } = await panelFor(
        'select="items"',
        '<form method="post"></form>',
        reply,
        markup('<p>Required</p>', { status: 422 }),
      );
      (await reaches(panel, 'success')).querySelector('form').requestSubmit();
      expect(textOf(await reaches(panel, 'error'))).to.equal(expected);
    });
  }

  it("takes the panel's headers to its own origins only", async () => {
    const { panel, server, form } = await formPanel('method="post"', [json(1)], {
      panel: 'headers="Authorization: key"',
    });
    for (const [nth, action] of [
      [1, server.url],
      [2, server.foreignUrl],
    ]) {
      form.setAttribute('action', action);
      form.requestSubmit();
      await server.request(nth);
      await reaches(panel, 'success');
    }
    expect((await server.requests()).map(({ headers }) => headers.authorization)).to.eql(['key', undefined]);
  });

  it('is sent though a delegated listener stops its propagation', async () => {
    const { panel, button } = await formPanel('method="post"', [json('ok')]);
    afterTest(on('submit', 'form', (event) => event.stopPropagation()));
    button.click();
    expect((await reaches(panel, 'success')).data).to.equal('ok');
  });

  it('reports the progress of an upload', async () => {
    const { panel, form } = await formPanel('method="post" enctype="multipart/form-data"', [json(1)]);
    const events = record(panel, 'sinew-progress');
    form.addEventListener('formdata', ({ formData }) => formData.append('file', new Blob([new Uint8Array(50_000)])));
    form.requestSubmit();
    await reaches(panel, 'success');
    expect(events.findLast(({ detail }) => detail.direction === 'upload').detail.loaded).to.be.above(50_000);
  });
});

describe('trigger="input"', () => {
  it('sends its first form once the typing pauses, and keeps the focus', async () => {
    const { panel, server } = await panelFor(
      'trigger="input" debounce="700"',
      '<form><input name="q"></form><form method="post"><input name="other"></form>',
      json('found'),
    );
    const [search, other] = panel.querySelectorAll('input');
    await mouse.tap(other);
    await keyboard.type('x');
    await mouse.tap(search);
    await keyboard.type('a b');
    await reaches(panel, 'success');
    expect([(await server.requests()).map(({ url }) => url), document.activeElement]).to.eql([
      [`${server.url}?q=a+b`],
      search,
    ]);
  });

  it('still sends what was typed just before a move', async () => {
    const { panel, server } = await panelFor(
      'trigger="input" debounce="400"',
      '<form><input name="q"></form>',
      json(1),
    );
    panel.querySelector('input').focus();
    await keyboard.type('a');
    panel.parentNode.append(panel);
    expect((await server.request()).url).to.equal(`${server.url}?q=a`);
  });

  it('saves what was typed during a save, afterwards', async () => {
    const { panel, server } = await panelFor(
      'trigger="input" debounce="20"',
      '<form method="post" action="$url/save"><input name="t"></form>',
      { hold: true },
      { status: 204 },
    );
    panel.removeAttribute('src');
    await mouse.tap(panel.querySelector('input'));
    await keyboard.type('a');
    await server.request();
    await keyboard.type('b');
    await sleep(100);
    await server.release();
    await server.request(2);
    expect((await server.requests()).map(({ body }) => body)).to.eql(['t=a', 't=ab']);
  });
});
