import { expect } from '@open-wc/testing';
import { consoleOutput, mount, record, replace, spy, textOf } from '../support/dom.js';
import { choose, chooseFile, savedFiles, typeInto } from '../support/fields.js';
import { keyboard, mouse } from '../support/input.js';
import { announced, loadedPanel, panelFor, reaches, redirect, rested, wholePage } from '../support/panel.js';
import { endpoint, json, markup } from '../support/server.js';
import { sleep, until } from '../support/wait.js';

const form = (extra = '', value = '') =>
  `<form method="post" action="$url/save">${extra}<input id="name" name="name" value="${value}"><button>Save</button></form>`;
const SIGN_IN =
  '<form method="post"><input name="user"><input type="password" name="secret"><button>Sign in</button></form>';

async function typeAndSend({ panel, $ }, text = 'typed') {
  await typeInto($('#name'), text);
  await keyboard.press('Enter');
  await rested(panel);
}

describe('the verdict on a write', () => {
  const attachment = { 'content-disposition': 'attachment' };
  const VERDICTS = [
    ['an HTML 422', 'rejected', [markup('<p>No</p>', { status: 422 })]],
    ...[
      '<input aria-invalid="true">',
      '<input class="form-control is-invalid">',
      '<ul class="errorlist"><li>No</li></ul>',
      '<div class="field_with_errors">No</div>',
      '<input class="input-validation-error">',
    ].map((mark) => [`a 200 with ${mark}`, 'rejected', [mark]]),
    ['a 400 with marks', 'rejected', [markup('<p class="errorlist">No</p>', { status: 400 })]],
    ['marks after a redirect', 'rejected', [redirect('$url/back'), '<p class="is-invalid">No</p>']],
    ['marks of its own', 'rejected', ['<p class="oops">No</p>'], 'invalid=".oops"'],
    ['marks, though it asked for JSON', 'failed', [json({ html: '<p class="errorlist">' }, { status: 422 })]],
    ['marks that are off', 'saved', ['<p class="errorlist">No</p>'], 'invalid="OFF"'],
    ['a 422 with the marks off', 'rejected', [markup('<p>No</p>', { status: 422 })], 'invalid="off"'],
    [
      'a mark only in text or a template',
      'saved',
      ['class="errorlist" <template><p class="errorlist"></p></template>'],
    ],
    ['aria-invalid="false"', 'saved', ['<input aria-invalid="false">']],
    ...['accounts/login/', 'users/sign_in', 'Account/Login?ReturnUrl=x', 'signin', 'session/new'].map((path) => [
      `a redirect to ${path}`,
      'signed-out',
      [redirect(`$url/${path}`), wholePage(SIGN_IN)],
    ]),
    ...['connexion', 'users/log_in', 'wp-login.php', 'auth/userLogin'].map((path) => [
      `a redirect to ${path}`,
      'signed-out',
      [redirect(`$url/${path}`), wholePage(path === 'connexion' ? SIGN_IN : SIGN_IN + form())],
    ]),
    ['a sign-in page with no redirect', 'signed-out', [wholePage(SIGN_IN)]],
    ...['settings?from=login', 'blogin', 'design-inbox', 'catalog/in-stock'].map((path) => [
      `a redirect to ${path}, with a password beside another form`,
      'saved',
      [redirect(`$url/${path}`), SIGN_IN + form()],
    ]),
    [
      'a redirect to a form for a new password',
      'saved',
      [redirect('$url/settings'), '<form method="post"><input type="password"><input type="password"></form>'],
    ],
    ['a redirect to a login path with no password', 'saved', [redirect('$url/logins'), '<p>Recent</p>']],
    ['an attachment', 'download', [{ headers: attachment, body: 'a' }]],
    ['an attachment that is an error', 'failed', [{ status: 500, headers: attachment }]],
    ['a 500 page', 'failed', [markup('<h1>Oops</h1>', { status: 500 })]],
    ['no answer', 'failed', [{ drop: true }]],
    ['a 204', 'saved', [{ status: 204 }]],
  ];
  for (const [name, verdict, replies, attributes = ''] of VERDICTS) {
    it(`is ${verdict} for ${name}, and only a saved one resets, commands and announces`, async () => {
      savedFiles();
      const dialog = await mount('<dialog id="box" open></dialog>');
      const view = await loadedPanel(
        `commandfor="box" command="close" announcement="Done" ${attributes}`,
        '',
        form(),
        ...replies,
        form(),
      );
      const events = record(view.panel, 'sinew-answer sinew-error');
      const [sent, button] = [view.$('form'), view.$('button')];
      await typeAndSend(view);

      const isSaved = verdict === 'saved';
      const isError = !isSaved && verdict !== 'download';
      expect(events[0].detail).to.include({ verdict, form: sent, submitter: button, cause: 'submit' });
      expect({
        events: events.types,
        state: view.panel.state,
        value: view.$('#name').value,
        isOpen: dialog.open,
        isAnnounced: announced(view.panel) === 'Done',
      }).to.eql({
        events: isError ? ['answer', 'error'] : ['answer'],
        state: isError ? 'error' : 'success',
        value: isSaved ? '' : 'typed',
        isOpen: !isSaved,
        isAnnounced: isSaved,
      });
    });
  }

  it('is not signed-out for a form that has a password itself', async () => {
    const view = await loadedPanel('', '', form('<input type="password">'), redirect('$url/login'), SIGN_IN, form());
    const answers = record(view.panel, 'sinew-answer');
    await typeAndSend(view);
    expect(answers[0].detail.verdict).to.equal('saved');
  });

  it('turns from saved to failed if sinew-answer is cancelled, and stays saved if sinew-render is', async () => {
    const outcomes = [];
    for (const type of ['sinew-answer', 'sinew-render']) {
      const { panel } = await panelFor(
        'trigger="manual"',
        form().replace('<form', '<form data-sinew-reset'),
        json({ ok: false }),
      );
      panel.removeAttribute('src');
      panel.addEventListener(type, (event) => event.preventDefault());
      await typeAndSend({ panel, $: (selector) => panel.querySelector(selector) });
      outcomes.push([panel.state, panel.querySelector('input').value, panel.error?.response.body]);
    }
    expect(outcomes).to.eql([
      ['error', 'typed', { ok: false }],
      ['idle', '', undefined],
    ]);
  });

  it('knows a sign-in page where JSON was asked for, says so, and proposes it for the sign-in recipe', async () => {
    const view = await loadedPanel(
      'as="json"',
      `<template>${form()}</template>`,
      json({}),
      redirect('$url/login'),
      SIGN_IN,
    );
    const renders = record(view.panel, 'sinew-render');
    await typeAndSend(view);
    expect([textOf(view.panel), view.$('#name').value, renders.map(({ detail }) => detail.response.redirected)]).to.eql(
      ['You are signed out. Sign in, and try again. Save', 'typed', [true]],
    );
  });

  it('keeps a sign-in page that a reload brings away from what is typed', async () => {
    const { panel, $ } = await loadedPanel('', '', form(), redirect('$url/login'), SIGN_IN);
    await typeInto($('#name'), 'typed');
    await panel.reload();
    expect([panel.error.message, $('#name').value]).to.eql(['You are signed out. Sign in, and try again.', 'typed']);
  });

  it('runs its command after a saved write that is its own src', async () => {
    const dialog = await mount('<dialog id="box" open></dialog>');
    await loadedPanel('method="post" commandfor="box" command="close"', '', json(1));
    expect(dialog.open).to.equal(false);
  });

  it('warns of an invalid that is no selector', async () => {
    const warnings = consoleOutput('warn');
    const panel = await mount('<sinew-request invalid="..a"></sinew-request>');
    expect([warnings.length, panel.invalid]).to.eql([1, document.createElement('sinew-request').invalid]);
  });
});

describe('a rejection', () => {
  it('keeps text, a password and a file, and focuses the first invalid field', async () => {
    const fields = (error) => `<form method="post" action="$url/save"><p><input id="name" name="name"></p>
      ${error}<p><input type="password" name="secret"></p><p><input type="file" name="file"></p><button>Save</button></form>`;
    const view = await loadedPanel('', '', fields(''), fields('<ul class="errorlist"><li>Too short</li></ul>'));
    await typeInto(view.$('[name=secret]'), 'pw');
    chooseFile(view.$('[name=file]'), 'a.txt');
    await typeAndSend(view);
    const { name, secret, file } = view.$('form').elements;
    expect([textOf(view.panel), name.value, secret.value, file.files[0].name]).to.eql([
      'Too shortSave',
      'typed',
      'pw',
      'a.txt',
    ]);
    expect(document.activeElement).to.equal(secret);
  });

  it('leaves the entry unsent, though the server has echoed it, so that a reload keeps it', async () => {
    const view = await loadedPanel('', '', form(), form('<p class="errorlist">No</p>', 'typed'), form());
    await typeAndSend(view);
    await view.panel.reload();
    expect([textOf(view.panel), view.$('#name').value]).to.eql(['Save', 'typed']);
  });

  it('that has only the errors goes above the form, until the next answer', async () => {
    const view = await loadedPanel('', '', form(), markup('<p>No</p>', { status: 422 }), { status: 204 }, form());
    await typeAndSend(view);
    expect([textOf(view.panel), view.$('#name').value]).to.eql(['NoSave', 'typed']);
    await typeAndSend(view);
    expect(textOf(view.panel)).to.equal('Save');
  });

  it('of a rendered form leaves that form in the page', async () => {
    const view = await loadedPanel(
      '',
      `<template>${form()}</template>`,
      json({}),
      markup('<p>No</p>', { status: 422 }),
    );
    await typeAndSend(view);
    expect([textOf(view.panel), view.$('#name').value]).to.eql(['NoSave', 'typed']);
  });

  it('that leaves out another form gives that its text back when it returns', async () => {
    const both = `${form()}<form method="post" action="/other"><input name="other"></form>`;
    const view = await loadedPanel('', '', both, markup(form(), { status: 422 }), { status: 204 }, both);
    await typeInto(view.$('[name=other]'), 'draft');
    await typeAndSend(view);
    await typeAndSend(view);
    expect([view.$('#name').value, view.$('[name=other]').value]).to.eql(['', 'draft']);
  });

  it('follows the form to another action and other nodes', async () => {
    const plain = (action, tag) =>
      `<${tag}><form method="post" action="${action}"><input name="name"><button>Save</button></form></${tag}>`;
    const { panel, $ } = await loadedPanel(
      '',
      '',
      plain('$url/a', 'div'),
      markup(plain('$url/b', 'section'), { status: 422 }),
    );
    await typeInto($('input'), 'typed');
    await keyboard.press('Enter');
    await rested(panel);
    expect([$('section input').value, panel.querySelectorAll('form').length]).to.eql(['typed', 1]);
  });

  it('that comes after another record does not replace it', async () => {
    const { panel, server, $ } = await loadedPanel(
      '',
      '',
      form(),
      markup(form('Wrong', 'typed'), { status: 422, hold: true }),
      form('Two'),
    );
    await typeInto($('#name'), 'typed');
    await keyboard.press('Enter');
    await server.request(2);
    panel.params = { id: 2 };
    await until(() => textOf(panel).includes('Two'));
    await server.release();
    await rested(panel);
    expect([textOf(panel), $('#name').value]).to.eql(['The server answered with status 422. TwoSave', '']);
  });
});

describe('after a saved write', () => {
  for (const [name, action, replies] of [
    ['a redirect to src', '$url/save', [redirect('$url'), form('Saved once. ')]],
    ['the form itself at src', '$url', [form('Saved once. ').replace('$url/save', '$url')]],
  ]) {
    it(`${name} stands for the reload`, async () => {
      const view = await loadedPanel('', '', form().replace('$url/save', action), ...replies, 'Fetched again');
      const renders = record(view.panel, 'sinew-render');
      await typeAndSend(view);
      expect([textOf(view.panel), view.$('#name').value, await view.server.count()]).to.eql([
        'Saved once. Save',
        '',
        1 + replies.length,
      ]);
      expect(renders.map(({ detail }) => [detail.cause, detail.response.redirected])).to.eql([['refresh', false]]);
    });
  }

  it('any other answer is followed by a read', async () => {
    for (const replies of [['Thanks'], [redirect('$url/elsewhere'), form()]]) {
      const view = await loadedPanel('', '', form().replace('$url/save', '$url'), ...replies, 'List');
      await typeAndSend(view);
      expect(textOf(view.panel)).to.equal('List');
    }
  });

  it('a detour ends, and the panel returns to the search before it', async () => {
    const row = (id) => `<li>${id}<form action="$url/edit"><button name="edit" value="${id}">Edit</button></form></li>`;
    const search = '<form><input name="q"></form>';
    const list = `${search}<ul>${row(1)}${row(2)}</ul>`;
    const editing = `${search}<ul><li>${form()}</li>${row(2)}</ul>`;
    const view = await loadedPanel('', '', list, list, editing, editing, { status: 204 }, list);
    await typeInto(view.$('[name=q]'), 'a');
    await keyboard.press('Enter');
    await rested(view.panel);
    await mouse.tap(view.$('li button'));
    await (await rested(view.panel)).reload();
    await typeAndSend(view, 'x');
    expect(await view.log()).to.eql([
      'GET ~',
      'GET ~?q=a',
      'GET ~/edit?edit=1',
      'GET ~/edit?edit=1',
      'POST ~/save name=x',
      'GET ~?q=a',
    ]);
  });

  it('the form is pending, and is not sent again, until the reload is on screen', async () => {
    const { panel, server, $, log } = await loadedPanel(
      '',
      '',
      form(),
      { status: 204 },
      markup(form(), { hold: true }),
    );
    const pending = () => [...panel.querySelectorAll('[data-sinew-pending]')].map(({ localName }) => localName);
    await typeInto($('#name'), 'a');
    await keyboard.press('Enter');
    await server.request(3);
    await keyboard.press('Enter');
    expect(pending()).to.eql(['form', 'button']);
    await server.release();
    await rested(panel);
    expect([pending(), await log()]).to.eql([[], ['GET ~', 'POST ~/save name=a', 'GET ~']]);
  });
});

describe("a fetched page's form", () => {
  it('has that page for its referrer, which a server redirects back to', async () => {
    const view = await loadedPanel('', '', wholePage(form()), { status: 500 });
    await typeAndSend(view);
    expect((await view.server.request(2)).headers.referer).to.equal(location.origin + view.server.url);
  });

  for (const status of [422, 500]) {
    it(`gets back the button that its handler has disabled, after a ${status}`, async () => {
      const page = form().replace(
        '<form',
        `<form onsubmit="Object.assign(event.submitter, { disabled: true, textContent: 'Wait' })"`,
      );
      const view = await loadedPanel('trusted', '', page, markup(page, { status }));
      await typeAndSend(view);
      expect(view.$('button').outerHTML).to.equal('<button>Save</button>');
    });
  }
});

describe('a download', () => {
  const NAMES = [
    ['attachment; filename="a \\"b\\"; c.csv"', 'a "b"; c.csv'],
    ['ATTACHMENT; filename="plain.csv"; filename*=UTF-8\'\'%C3%A9t%C3%A9%20100%25.csv', 'été 100%.csv'],
    ["attachment; filename*=iso-8859-1'fr'%E9t%E9.csv", 'été.csv'],
    ['attachment; filename="Ã©tÃ©.csv"', 'été.csv'],
    ['attachment;filename=50%.csv', '50%.csv'],
    ['attachment', 'export'],
  ];
  for (const [disposition, name] of NAMES) {
    it(`is saved byte for byte as ${name}, for ${disposition}, and is neither shown nor polled`, async () => {
      const files = savedFiles();
      const bytes = [0xef, 0xbb, 0xbf, 0x61, 0xe9, 0x0d, 0x0a];
      const csv = { bytes, headers: { 'content-type': 'text/csv', 'content-disposition': disposition } };
      const list = '<form action="$url/export"><button>Export</button></form>';
      const { panel, $, log } = await loadedPanel('', '', list, csv, list);
      await mouse.tap($('button'));
      await until(() => files.length);
      expect([files, textOf(await rested(panel))]).to.eql([[{ name, bytes }], 'Export']);
      await panel.reload();
      expect((await log()).at(-1)).to.equal('GET ~');
    });
  }

  it('is not made of a src that calls its JSON an attachment', async () => {
    const { panel } = await loadedPanel(
      '',
      '',
      json(1, { headers: { 'content-disposition': 'attachment; filename=f.txt' } }),
    );
    expect(panel.data).to.equal(1);
  });
});

describe('addresses', () => {
  it("are a whole page's own, and a fragment's are those of the page that shows it", async () => {
    const body = `<a href="next/">A</a><a href="?page=2">B</a><a href="#top">C</a><a href="mailto:a@example.com">D</a>
      <picture><source media="print" srcset="a,1.png 1x,../b.png 2x"></picture><form method="post"><button formaction="other">E</button></form>`;
    const read = ({ panel }) =>
      [...panel.querySelectorAll('*')].flatMap((each) =>
        ['href', 'srcset', 'action', 'formaction'].flatMap((name) => each.getAttribute(name) ?? []),
      );
    const whole = await loadedPanel('', '', redirect('$url/a/b?x=1'), wholePage(body));
    const { url } = whole.server;
    expect(read(whole)).to.eql([
      `${url}/a/next/`,
      `${url}/a/b?page=2`,
      '#top',
      'mailto:a@example.com',
      `${url}/a/a,1.png 1x,${url}/b.png 2x`,
      `${url}/a/b?x=1`,
      `${url}/a/other`,
    ]);
    expect(read(await loadedPanel('', '', wholePage(body, '<base href="/base/">')))[0]).to.equal('/base/next/');
    expect(read(await loadedPanel('', '', body))).to.eql([
      'next/',
      '?page=2',
      '#top',
      'mailto:a@example.com',
      'a,1.png 1x,../b.png 2x',
      'other',
    ]);
  });

  for (const [name, page] of Object.entries({ page: wholePage(SIGN_IN), fragment: SIGN_IN })) {
    it(`send the password of a sign-in ${name} to the sign-in page`, async () => {
      const { panel, $, log } = await loadedPanel(
        '',
        '',
        redirect('$url/login?next=a'),
        page,
        redirect('$url'),
        'Welcome',
      );
      await typeInto($('[name=secret]'), 'pw');
      await keyboard.press('Enter');
      expect([textOf(await rested(panel)), (await log())[2]]).to.eql([
        'Welcome',
        'POST ~/login?next=a user=&secret=pw',
      ]);
    });
  }

  it('send a form to the src that it came from, while the next is still loading', async () => {
    const { panel, server, $, log } = await loadedPanel(
      '',
      '',
      '<form method="post"><input name="a"></form>',
      { hold: true },
      { status: 204 },
    );
    panel.src = `${server.url}/2`;
    await server.request(2);
    await typeInto($('input'), 'x');
    await keyboard.press('Enter');
    await server.request(3);
    expect((await log())[2]).to.equal('POST ~ a=x');
  });

  it('keep params and the rest of the query for a GET form, whose fields go with the first load', async () => {
    const server = await endpoint(json(1));
    const panel = await mount(`<sinew-request trigger="manual" debounce="20" src="${server.url}?team=a%20b&q=old&all=1">
      <form><input name="q" value="cat"><input name="blank"><input type="checkbox" name="all"></form></sinew-request>`);
    Object.assign(panel, { params: { size: 5 }, trigger: 'load input' });
    await reaches(panel, 'success');
    await typeInto(panel.querySelector('input'), 's');
    await server.request(2);
    expect((await server.requests()).map(({ url }) => url.split('?')[1])).to.eql([
      'team=a%20b&size=5&q=cat',
      'team=a%20b&size=5&q=cats&blank=',
    ]);
  });
});

describe('a form', () => {
  async function sent(attributes, inside, prepare?) {
    const server = await endpoint();
    const panel = await mount(
      `<sinew-request><form action="${server.url}" ${attributes}>${inside}</form></sinew-request>`,
    );
    prepare?.(panel);
    panel.querySelector('button').click();
    await rested(panel);
    return { panel, requests: await server.requests() };
  }

  it('is sent with PUT, PATCH or DELETE', async () => {
    const lines = [];
    for (const [attributes, button] of [
      ['method="put"', ''],
      ['method="PATCH"', ''],
      ['method="post"', 'formmethod="delete"'],
    ]) {
      const { requests } = await sent(attributes, `<input name="a" value="1"><button ${button}></button>`);
      lines.push(...requests.map(({ method, body }) => `${method} ${body}`));
    }
    expect(lines).to.eql(['PUT a=1', 'PATCH a=1', 'DELETE a=1']);
  });

  it('is sent as JSON, in a shape that follows the form', async () => {
    const { requests } = await sent(
      'method="post" enctype="application/json"',
      `<input name="text" value="007"><textarea name="lines">a\nb</textarea><input name="twice" value="1"><input name="twice" value="2">
      <input type="number" name="n" value="1.5" step="any"><input type="number" name="blank"><input type="range" name="r">
      <input type="number" name="long" value="12345678901234567890" step="any"><input type="checkbox" name="yes" checked><input type="checkbox" name="no">
      <input type="checkbox" name="valued" value="v"><input type="checkbox" name="one" value="a" checked><input type="checkbox" name="one" value="b">
      <input type="radio" name="pick" value="a" checked><input type="radio" name="pick" value="b"><select multiple name="none"><option>a</select>
      <input type="checkbox" name="off" disabled><input type="file" name="file"><input name="__proto__" value="p"><button name="do" value="a"></button><button name="do"></button>`,
    );
    expect(requests[0].headers['content-type']).to.equal('application/json');
    expect(JSON.parse(requests[0].body)).to.eql({
      text: '007',
      lines: 'a\nb',
      twice: ['1', '2'],
      n: 1.5,
      blank: null,
      r: 50,
      long: '12345678901234567890',
      yes: true,
      no: false,
      one: ['a'],
      pick: 'a',
      none: [],
      ['__proto__']: 'p',
      do: 'a',
    });
  });

  it('is not sent as JSON without its file', async () => {
    const { panel, requests } = await sent(
      'method="post" enctype="application/json"',
      '<input type="file" name="photo"><button></button>',
      (root) => chooseFile(root.querySelector('input'), 'a.png'),
    );
    expect([requests, panel.error.message]).to.eql([
      [],
      'JSON cannot carry the file in "photo". Give the form enctype="multipart/form-data".',
    ]);
  });

  it("asks first, with its button's question before its own", async () => {
    const counts = [];
    for (const [answer, button] of [
      [false, ''],
      [true, 'data-sinew-confirm="Really?"'],
    ]) {
      const confirm = replace(
        window,
        'confirm',
        spy(() => answer),
      );
      const { requests } = await sent('method="post" data-sinew-confirm="Sure?"', `<button ${button}></button>`);
      counts.push([confirm.calls.flat(), requests.length]);
    }
    expect(counts).to.eql([
      [['Sure?'], 0],
      [['Really?'], 1],
    ]);
  });

  it('that is submitted during its autosave goes after it', async () => {
    const { panel, server, $, log } = await loadedPanel(
      'trigger="load input" debounce="20"',
      '',
      form(),
      { hold: true, status: 204 },
      form(),
    );
    choose($('#name'), 'a');
    await server.request(2);
    await mouse.tap($('button'));
    await sleep(50);
    expect(await server.count()).to.equal(2);
    await server.release();
    await rested(panel);
    expect((await log()).filter((line) => line.startsWith('POST'))).to.have.length(2);
  });

  it('is autosaved at once, to its own record, when another is about to take its place', async () => {
    const page = '<form method="post"><input name="a"></form>';
    const { panel, server, $, log } = await loadedPanel('trigger="load input" debounce="1h"', '', page);
    await typeInto($('input'), 'x');
    panel.src = `${server.url}/2`;
    await server.request(3);
    await rested(panel);
    expect([(await log())[2], $('input').value]).to.eql(['POST ~ a=x', '']);
  });
});
