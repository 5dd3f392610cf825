import { expect } from '@open-wc/testing';
import { record } from '../support/dom.js';
import { choose, typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { announced, redirect } from '../support/panel.js';
import { markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { sleep, until } from '../support/wait.js';

const row = (
  id,
  name = `N${id}`,
) => `<tr id="row-${id}"><td>${name}</td><td><a class="edit" href="~/${id}/edit" data-sinew-target="row-${id}">Edit</a>
  <form method="post" action="~/${id}/delete" data-sinew-target="row-${id}"><button class="delete">Delete</button></form></td></tr>`;
const editor = (
  id,
  mark = '',
) => `<tr id="row-${id}"><td colspan="2"><form method="post" action="~/${id}" data-sinew-target="row-${id}">
  <input name="name" value="N${id}" ${mark} autofocus><button class="save">Save</button></form></td></tr>`;
const table = (...rows) => framed(`<table><tbody id="rows">${rows.join('')}</tbody></table>`);
const names = (site) =>
  [...site.frame.querySelectorAll('tr')].map((each) => each.querySelector('input')?.value ?? each.cells[0].textContent);

describe('data-sinew-target', () => {
  it('lets rows edit themselves side by side, from a page or from a row alone', async () => {
    const site = await openSite({
      'GET /': table(row(1), row(2), row(3)),
      'GET /1/edit': { ...table(editor(1), row(2, 'Other')), hold: true },
      'GET /2/edit': markup(editor(2)),
      'POST /2': [markup(editor(2, 'aria-invalid="true"')), redirect('~/list')],
      'GET /list': table(row(1), row(2, 'Saved'), row(3, 'Other')),
    });
    await site.tap('#row-1 .edit');
    await site.tap('#row-2 .edit');
    await until(() => site.$('#row-2 input'));
    expect(site.focused).to.equal(site.$('#row-2 input'));
    await site.server.release();
    await site.rest();
    await typeInto(site.$('#row-1 input'), '!');
    await typeInto(site.$('#row-2 input'), '?');
    await keyboard.press('Enter');
    await site.rest();
    expect([names(site), site.frame.state]).to.eql([['N1!', 'N2?', 'N3'], 'error']);
    await site.click('#row-2 .save');
    expect([names(site), site.path, site.focused.id]).to.eql([['N1!', 'Saved', 'N3'], '/', 'row-2']);

    await site.serve({ 'GET /': table(row(1), row(2, 'Polled'), row(3)) });
    await site.frame.reload();
    expect(names(site)).to.eql(['N1!', 'Polled', 'N3']);
  });

  for (const [name, reply] of Object.entries({
    'a page without it': table(row(1), row(3)),
    'an empty answer': { status: 200 },
    'a 204': { status: 204 },
  })) {
    it(`removes a row for ${name}, and the focus goes to the next`, async () => {
      const site = await openSite({ 'GET /': table(row(1), row(2), row(3)), 'POST /2/delete': reply });
      site.$('#row-2 .delete').focus();
      await keyboard.press('Enter');
      await site.rest();
      expect([names(site), site.focused]).to.eql([['N1', 'N3'], site.$('#row-3 .delete')]);
      await site.frame.reload();
      expect(names(site)).to.eql(['N1', 'N2', 'N3']);
    });
  }

  const KEPT = {
    'a failure': { status: 500 },
    'a rejection without it': markup('No', { status: 422 }),
    'a sign-in page': redirect('~/login'),
    'a 204 to a form with fields': { status: 204 },
  };
  for (const [name, reply] of Object.entries(KEPT)) {
    it(`removes nothing for ${name}`, async () => {
      const site = await openSite({
        'GET /': table(editor(1)),
        'POST /1': reply,
        'GET /login': framed('<input type="password">'),
      });
      await typeInto(site.$('input'), '!');
      await site.click('.save');
      expect(names(site)).to.eql(['N1!']);
    });
  }

  it("says so if a link's answer lacks it", async () => {
    const site = await openSite({ 'GET /': table(row(1)), 'GET /1/edit': table() });
    await site.click('.edit');
    expect([names(site), site.frame.error.message]).to.eql([['N1'], 'The answer has no #row-1 to show.']);
  });

  it("names a frame from outside it, with other elements, and a button's comes before its form's", async () => {
    const outside = (
      n,
    ) => `<a id="go" href="~/next" data-sinew-target="content, #total">Go</a><b id="total">${n}</b><i id="other">${n}</i>
      <form action="~/last" data-sinew-target="total"><button id="send" data-sinew-target="content">Send</button></form>`;
    const site = await openSite(
      Object.fromEntries(
        ['', 'next', 'last'].map((path, n) => [`GET /${path}`, framed(`<p>${n}</p>`, { before: outside(n) })]),
      ),
    );
    const shown = () => [
      site.text(),
      site.text('#total'),
      site.text('#other'),
      site.path.replace(/\?$/, ''),
      site.window.isFirstLoad,
    ];
    await site.click('#go');
    expect(shown()).to.eql(['1', '1', '0', '/next', true]);
    await site.click('#send');
    expect(shown()).to.eql(['2', '1', '0', '/last', true]);
  });

  it('leaves no copy behind when the answer makes it another kind of element', async () => {
    const site = await openSite({
      'GET /': framed('<div><a id="name" href="~/edit" data-sinew-target="name">Name</a></div>'),
      'GET /edit': markup('<form id="name">Form</form>'),
    });
    await site.click('#name');
    expect(site.text()).to.equal('Form');
    await site.frame.reload();
    expect(site.text()).to.equal('Name');
  });
});

describe('data-sinew-append', () => {
  const list = (ids, next, trigger = '') =>
    framed(`<ul id="rows">${ids.map((id) => `<li id="r${id}">${id}</li>`).join('')}</ul>
    ${next ? `<a id="more" href="?page=${next}" data-sinew-append="rows" data-sinew-target="more" ${trigger}>More</a>` : ''}`);

  it('loads more until the last page, and adds no row twice', async () => {
    const site = await openSite({
      'GET /': list([1, 2], 2),
      'GET /?page=2': list([2, 3], 3),
      'GET /?page=3': list([4]),
    });
    await site.click('#more');
    await site.click('#more');
    expect([site.text(), site.path]).to.eql(['1234', '/']);
  });

  it('with a visible trigger, goes on while the link is in view, and stops at a page that names itself', async () => {
    const visible = 'data-sinew-trigger="visible"';
    const site = await openSite({
      'GET /': list([1], 2, `${visible} style="position: absolute; top: 300vh"`),
      'GET /?page=2': list([2], 3, `${visible} style="position: absolute; top: 300vh"`),
      'GET /?page=3': list([3], 3, `${visible} style="position: absolute; top: 300vh"`),
    });
    await sleep(100);
    expect(await site.log()).to.eql([]);
    site.$('#more').scrollIntoView();
    await until(() => site.text('#rows') === '123');
    await sleep(150);
    expect([await site.log(), site.focused.localName]).to.eql([['GET /?page=2', 'GET /?page=3'], 'body']);
  });

  it('on a form shows its errors, and then adds the row and empties the form', async () => {
    const adder = (error = '', value = '') =>
      `<form method="post" action="~/add" data-sinew-append="rows">${error}<input name="text" value="${value}"><button>Add</button></form>`;
    const site = await openSite({
      'GET /': framed(`<ul id="rows"><li>1</li></ul>${adder()}`),
      'POST /add': [
        framed(`<ul id="rows"><li>1</li></ul>${adder('<b class="errorlist">No</b>', 'x')}`),
        markup('<ul id="rows"><li>2</li></ul>'),
        markup('<ul id="rows"><li>3</li></ul>'),
      ],
    });
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await typeInto(site.$('input'), 'x');
      await keyboard.press('Enter');
      await site.rest();
      seen.push([site.text(), site.$('input').value]);
    }
    expect(seen).to.eql([
      ['1NoAdd', 'x'],
      ['12Add', ''],
      ['123Add', ''],
    ]);
  });
});

describe('data-sinew-trigger="input"', () => {
  it('on a button, checks the form by that button, and keeps all that is typed for the real submit', async () => {
    const signUp = (mark = '', value = '') =>
      framed(`<form method="post"><input id="user" name="user" value="${value}" ${mark}><input id="pw" type="password" name="pw" required>
      <button id="save">Save</button><button hidden data-sinew-trigger="input" formaction="~/check" formnovalidate name="check"></button></form>`);
    const site = await openSite({
      'GET /': signUp(),
      'POST /check': [signUp('aria-invalid="true"', 'a'), signUp('', 'a')],
      'POST /': framed('Welcome'),
    });
    await typeInto(site.$('#user'), 'a');
    await until(() => site.$('[aria-invalid]'));
    await typeInto(site.$('#pw'), 'p');
    await until(() => !site.$('[aria-invalid]'));
    await site.rest();
    expect([site.focused.id, site.path]).to.eql(['pw', '/']);
    await site.frame.reload();
    await site.click('#save');
    expect(await site.log()).to.eql([
      'POST /check user=a&pw=&check=',
      'POST /check user=a&pw=p&check=',
      'GET /',
      'POST / user=a&pw=p',
    ]);
  });

  it('lets one select depend on another', async () => {
    const cars = (make, models) =>
      framed(`<form method="post" action="~/order"><select name="make">${['a', 'b'].map((each) => `<option ${each === make ? 'selected' : ''}>${each}`).join('')}</select>
      <select id="model" name="model">${models.map((each) => `<option>${each}`).join('')}</select><input name="note">
      <button hidden data-sinew-trigger="input" formmethod="get" formaction="~/models" data-sinew-target="model"></button></form>`);
    const site = await openSite({ 'GET /': cars('a', ['a1', 'a2']), 'GET /models': cars('b', ['b1', 'b2']) });
    site.$('#model').value = 'a2';
    site.$('input').value = 'note';
    choose(site.$('select'), 'b');
    await until(() => site.$('#model').value === 'b1');
    expect([Object.fromEntries(new FormData(site.$('form'))), site.path]).to.eql([
      { make: 'b', model: 'b1', note: 'note' },
      '/',
    ]);
  });
});

describe('data-sinew-sync', () => {
  it('is updated by every answer that has it, and is not shown twice', async () => {
    const links = ['page', 'fragment', 'error', 'without']
      .map((path) => `<a id="${path}" href="~/${path}">.</a>`)
      .join('');
    const count = (n, mark = '') => `<b id="count" ${mark}>${n}</b>`;
    const site = await openSite({
      'GET /': framed(links, { before: count(0, 'data-sinew-sync') }),
      'GET /page': framed(links, { before: count(1) }),
      'GET /fragment': markup(links + count(2)),
      'GET /error': markup(count(3), { status: 500 }),
      'GET /without': framed(links),
    });
    const seen = [];
    for (const path of ['page', 'fragment', 'error', 'without']) {
      await site.click(`#${path}`);
      seen.push([...site.window.document.querySelectorAll('b')].map(({ textContent }) => textContent).join());
    }
    expect(seen).to.eql(['1', '2', '3', '3']);
  });
});

describe('sanitized HTML', () => {
  it('cannot reach a frame, be reached by one, or be one', async () => {
    const hostile = `<a id="link" href="~/evil" target="sink" data-sinew-target="content secret">A</a><p id="count" data-sinew-sync>Inside</p><p id="note">Inside</p>
      <form method="post" action="~/evil" data-sinew-target="content secret" data-sinew-append="secret"><button id="send">B</button></form>
      <button id="steal" form="own" formaction="~/user" data-sinew-target="secret">C</button><sinew-frame src="~/evil"></sinew-frame>`;
    const page = (text) =>
      framed(`<form id="own" action="~/own"></form><a id="go" href="~/own" data-sinew-target="note">Go</a>`, {
        before: '<sinew-request src="~/user" allow="sinew-frame"></sinew-request>',
        after: `<p id="secret">${text}</p><p id="note">${text}</p><i id="count">${text}</i><iframe name="sink" hidden></iframe>`,
      });
    const site = await openSite({
      'GET /': page('Safe'),
      'GET /own': page('New'),
      'GET /user': markup(hostile),
      'GET /evil': page('Evil'),
      'POST /evil': page('Evil'),
    });
    await until(() => site.$('#steal'));
    expect(site.$('sinew-request').innerHTML).to.not.match(/data-sinew|sinew-frame/);
    site
      .$('#own')
      .addEventListener('submit', () =>
        site.window.addEventListener('submit', (event) => event.preventDefault(), { once: true }),
      );
    const loads = record(site.frame, 'sinew-load');
    for (const selector of ['#link', '#send', '#steal', '#go']) await site.click(selector);
    expect(loads.map(({ detail }) => detail.cause)).to.eql(['link']);
    expect([
      site.text('#secret'),
      site.text('sinew-request').match(/Inside/g).length,
      site.text('body > #note'),
    ]).to.eql(['Safe', 2, 'New']);
  });
});

describe('a saved answer that lacks the target', () => {
  async function saved(routes) {
    const site = await openSite({ 'GET /': table(editor(1), row(2)), ...routes });
    await typeInto(site.$('input'), '!');
    await site.click('.save');
    return site;
  }

  it('becomes its children if it is a fragment', async () => {
    const site = await saved({ 'POST /1': markup('<td>Thanks</td>') });
    expect([site.$('#row-1').innerHTML, names(site)]).to.eql(['<td>Thanks</td>', ['Thanks', 'N2']]);
  });

  it('removes it if it is the page that is shown', async () => {
    const site = await openSite({
      'GET /': [table(editor(1), row(2)), table(row(2))],
      'POST /1': redirect('~/?saved'),
    });
    await site.click('.save');
    expect([names(site), site.path]).to.eql([['N2'], '/']);
  });

  it('removes it for a form with no fields, whatever the answer says', async () => {
    const site = await openSite({ 'GET /': table(row(1), row(2)), 'POST /1/delete': markup('<p>Deleted</p>') });
    await site.click('.delete');
    expect(names(site)).to.eql(['N2']);
  });

  it('is shown as the next page if it is a page at another path', async () => {
    const site = await saved({ 'POST /1': redirect('~/thanks'), 'GET /thanks': framed('Thank you') });
    expect([site.text(), site.path]).to.eql(['Thank you', '/thanks']);
  });

  it('leaves the row and its text if it is a sign-in page at any path', async () => {
    const signIn = framed('<form method="post"><input name="nom"><input type="password"></form>');
    const site = await saved({ 'POST /1': redirect('~/connexion'), 'GET /connexion': signIn });
    expect([names(site), announced(site.frame)]).to.eql([['N1!', 'N2'], 'You are signed out. Sign in, and try again.']);
  });

  it('is no sign-in page for a sign-in form that every page has', async () => {
    const header = { before: '<form method="post" action="~/in"><input type="password"></form>' };
    const site = await saved({
      'GET /': framed(`<table>${editor(1)}</table>`, header),
      'POST /1': redirect('~/thanks'),
      'GET /thanks': framed('Thank you', header),
    });
    expect([site.text(), site.frame.state]).to.eql(['Thank you', 'success']);
  });
});
