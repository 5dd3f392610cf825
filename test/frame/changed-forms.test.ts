// Typed input stays with its form: it is only ever sent with the hidden fields that it was typed beside.
import { expect } from '@open-wc/testing';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { loadedPanel, redirect, rested } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { framed, openSite } from '../support/site.js';
import { until } from '../support/wait.js';

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const editor = (inside, action = '~/save') =>
  `<form id="editor" method="post" action="${action}">${inside}<input id="phone" name="phone"><button id="save">Save</button></form>`;
const valuesOf = (form) => Object.fromEntries(new FormData(form));
const POLLING = { attributes: 'poll="30ms"' };

/** Types a draft into the first version of a polled page, and waits for the second. */
async function polledPast(content, field = '#phone') {
  const page = (n) => framed(`<h1>${n}</h1>${content(n)}`, POLLING);
  const site = await openSite({ 'GET /': page(1) });
  await typeInto(site.$(field), 'draft');
  await site.serve({ 'GET /': page(2) });
  await until(() => site.text('h1') === '2');
  return site;
}

describe('a lookup of another record', () => {
  const LOOKUP = '<form><input name="nr" value="2"><button id="go">Look up</button></form>';
  const NAMES = [
    'kundennr',
    '顧客番号',
    'session_id',
    'building_id',
    'page',
    'invite_token',
    'tokenizer',
    'announcement',
  ];
  const FORMS = {
    ...Object.fromEntries(NAMES.map((name) => [`the hidden field ${name}`, (n) => editor(hidden(name, n))])),
    'its action': (n) => editor('', `~/save?kundennr=${n}`),
    "the page's address": () => editor('', ''),
    'a hidden field outside the form': (n) => `${editor('')}<input type="hidden" form="editor" name="nr" value="${n}">`,
    'a hidden field in another paragraph': (n) => editor(`<p>${hidden('nr', n)}<input name="name"></p>`),
  };
  for (const [name, form] of Object.entries(FORMS)) {
    it(`shows its form with none of the typing, where that is told by ${name}`, async () => {
      const site = await openSite({ 'GET /': framed(LOOKUP + form(1)), 'GET /?nr=2': framed(LOOKUP + form(2)) });
      await typeInto(site.$('#phone'), '555');
      await site.click('#go');
      expect([site.path, site.$('#phone').value]).to.eql(['/?nr=2', '']);
    });
  }

  it("leaves nothing in an editor, and nothing of a field's validity", async () => {
    const page = (n) => framed(LOOKUP + editor(`${hidden('nr', n)}<div contenteditable style="height: 2em"></div>`));
    const site = await openSite({ 'GET /': page(1), 'GET /?nr=2': page(2) });
    site.$('[contenteditable]').focus();
    await keyboard.type('notes');
    site.$('#phone').setCustomValidity('No');
    await site.click('#go');
    expect([site.text('[contenteditable]'), site.$('#editor').checkValidity()]).to.eql(['', true]);
  });

  for (const name of [
    'csrfmiddlewaretoken',
    'authenticity_token',
    '_token',
    'post[_token]',
    '__RequestVerificationToken',
    '_wpnonce',
    '__VIEWSTATE',
    'javax.faces.ViewState',
    'g-recaptcha-response',
  ]) {
    it(`leaves the typing in a form that has only a new ${name}`, async () => {
      const page = (n) => framed(LOOKUP + editor(hidden(name, n)));
      const site = await openSite({ 'GET /': page(1), 'GET /?nr=2': page(2) });
      await typeInto(site.$('#phone'), '555');
      await site.click('#go');
      expect(valuesOf(site.$('#editor'))).to.eql({ [name]: '2', phone: '555' });
    });
  }
});

describe('a poll that brings a changed form', () => {
  for (const name of ['form_uuid', 'lock_version', 'id']) {
    it(`leaves the old one whole for a new ${name}, with its focus, and renews only its CSRF token`, async () => {
      const site = await polledPast((n) =>
        editor(`<p>${n}</p><input name="city" value="${n}">${hidden(name, n)}${hidden('_csrf', n)}`),
      );
      await keyboard.type('!');
      expect([site.text('#editor p'), valuesOf(site.$('#editor'))]).to.eql([
        '1',
        { city: '1', [name]: '1', _csrf: '2', phone: 'draft!' },
      ]);
    });
  }

  it('leaves the old one for a new action, though it has no id and has gained a wrapper', async () => {
    const form = (n) => editor('', `~/review/${n}`).replace('id="editor"', '');
    const site = await polledPast((n) => (n === 1 ? form(1) : `<section>${form(2)}</section>`));
    expect([site.$('section form').action.at(-1), site.$('#phone').value]).to.eql(['1', 'draft']);
  });

  it('leaves the old one in its own row, and updates the others', async () => {
    const row = (id, n) =>
      `<li><form method="post" action="~/${id}">${hidden('form_uuid', `${id}.${n}`)}<input name="note"></form></li>`;
    const site = await polledPast(
      (n) => `<ul>${(n === 1 ? [1, 2] : [0, 1, 2]).map((id) => row(id, n)).join('')}</ul>`,
      '[name=note]',
    );
    expect([...site.frame.querySelectorAll('form')].map((form) => Object.values(valuesOf(form)).join())).to.eql([
      '0.2,',
      '1.1,draft',
      '2.2,',
    ]);
  });

  it('leaves the fields that stand outside the form too', async () => {
    const site = await polledPast(
      (n) =>
        `<form id="editor" method="post" action="~/save"></form><p><input type="hidden" form="editor" name="lock" value="${n}"><input form="editor" id="phone" name="phone"></p>`,
    );
    expect(valuesOf(site.$('#editor'))).to.eql({ lock: '1', phone: 'draft' });
  });

  it('leaves one that has text in an editor', async () => {
    const page = (n) =>
      framed(`<h1>${n}</h1>${editor(`${hidden('id', n)}<div contenteditable style="height: 2em"></div>`)}`, POLLING);
    const site = await openSite({ 'GET /': page(1) });
    site.$('[contenteditable]').focus();
    await keyboard.type('notes');
    await site.serve({ 'GET /': page(2) });
    await until(() => site.text('h1') === '2');
    expect([site.text('[contenteditable]'), site.$('[name=id]').value]).to.eql(['notes', '1']);
  });

  for (const [how, release] of Object.entries({
    reset: (site) => site.$('#editor').reset(),
    emptied: (site) => (site.$('#phone').value = ''),
  })) {
    it(`shows the new one once the old is ${how}, though the answer is the same as before`, async () => {
      const site = await polledPast((n) => editor(hidden('lock_version', n)));
      release(site);
      await until(() => site.$('[name=lock_version]').value === '2');
    });
  }

  it('does not take a hidden field that a script has set or added for a change', async () => {
    const page = (n) => framed(editor(`<p>${n}</p>${hidden('zone', '')}`));
    const site = await openSite({ 'GET /': [page(1), page(2)] });
    site.$('[name=zone]').value = 'UTC';
    site.$('#editor').insertAdjacentHTML('beforeend', hidden('js', 1));
    await typeInto(site.$('#phone'), 'draft');
    await site.frame.reload();
    expect([site.text('p'), valuesOf(site.$('#editor'))]).to.eql(['2', { zone: 'UTC', phone: 'draft', js: '1' }]);
  });

  it('leaves a template its old hidden fields and values, until it is emptied', async () => {
    const template = `<template><h1>{n}</h1>${editor(`${hidden('nr', '{n}')}<input name="city" value="{n}">`, '/save')}</template>`;
    const { panel, server, $ } = await loadedPanel('poll="30ms"', template, json({ n: 1 }));
    await typeInto($('#phone'), 'draft');
    for (const n of [2, 3]) {
      await server.reply(json({ n }));
      await until(() => $('h1').textContent === String(n));
      expect(valuesOf(panel.querySelector('form'))).to.eql({ nr: '1', city: '1', phone: 'draft' });
    }
    $('#phone').value = '';
    await until(() => $('[name=nr]').value === '3');
    expect($('[name=city]').value).to.equal('3');
  });
});

describe('a reload that brings a changed form', () => {
  for (const [name, expected] of Object.entries({
    lock_version: ['1', 'draft'],
    kundennr: ['1', 'draft'],
    form_uuid: ['1', 'draft'],
    session_id: ['2', ''],
    buildingId: ['2', ''],
  })) {
    it(`shows the ${expected[1] ? 'old' : 'new'} one for a new ${name}`, async () => {
      const site = await openSite({ 'GET /': [1, 2].map((n) => framed(editor(hidden(name, n)))) });
      await typeInto(site.$('#phone'), 'draft');
      await site.frame.reload();
      expect(Object.values(valuesOf(site.$('#editor')))).to.eql(expected);
    });
  }
});

describe('a form that is typed in while it is being saved', () => {
  async function overtyped(next) {
    const site = await openSite({
      'GET /': framed(editor(hidden('version', 1))),
      'POST /save': { ...redirect('~/'), hold: true },
    });
    await typeInto(site.$('#phone'), 'a');
    await keyboard.press('Enter');
    await site.server.request(2);
    await keyboard.type('b');
    await site.serve({ 'GET /': framed(next) });
    await site.server.release();
    await site.rest();
    return valuesOf(site.$('#editor'));
  }

  it('takes the new version of the record that it has saved', async () => {
    const saved = editor(hidden('version', 2)).replace('name="phone"', 'name="phone" value="a"');
    expect(await overtyped(saved)).to.eql({ version: '2', phone: 'ab' });
  });

  it('stays as it is if the answer may be for another record', async () => {
    expect(await overtyped(editor(hidden('version', 2)))).to.eql({ version: '1', phone: 'ab' });
  });
});

describe('the form that was sent', () => {
  const settings = (checked, note = '') =>
    `<form id="settings" method="post" action="~/save" data-sinew-target="toast">${note}<input type="checkbox" name="mail" ${checked}><button id="save">Save</button></form>`;
  const toast = (text) => `<p id="toast">${text}</p>`;

  for (const [name, note] of Object.entries({ alone: '', 'beside a blank text field': '<input name="note">' })) {
    it(`keeps a box unticked, ${name}, when the answer is only a toast`, async () => {
      const site = await openSite({
        'GET /': framed(settings('checked', note) + toast('')),
        'POST /save': markup(toast('Saved')),
      });
      await site.tap('[name=mail]');
      await site.click('#save');
      expect([site.text('#toast'), site.$('[name=mail]').checked]).to.eql(['Saved', false]);
    });
  }

  it("takes the server's version of itself, though it is not among its targets", async () => {
    const form = (error, value) =>
      `<form method="post" action="~/save" data-sinew-target="toast">${error}<input name="name" value="${value}"><button id="save">Save</button></form>`;
    const site = await openSite({
      'GET /': framed(form('', '') + toast('')),
      'POST /save': framed(form('<b class="oops">Taken</b>', 'Miso') + toast('')),
    });
    await typeInto(site.$('input'), 'Miso');
    await site.click('#save');
    expect([site.text('.oops'), site.$('input').value]).to.eql(['Taken', 'Miso']);
  });

  it("does not take another row's form for its own", async () => {
    const row = (n) =>
      `<form method="post" action="~/save" data-sinew-target="toast">${hidden('nr', n)}<input name="name" value="${n}"><button id="save">Save</button></form>`;
    const site = await openSite({
      'GET /': framed(row(1) + row(2) + toast('')),
      'POST /save': markup(row(2) + toast('Saved')),
    });
    await site.click('#save');
    expect(valuesOf(site.$('form'))).to.eql({ nr: '1', name: '1' });
  });

  it('is rid of its errors once it is saved, and keeps what it saved', async () => {
    const form = (error, value) =>
      `<form method="post" action="~/save" data-sinew-target="toast">${error}<input name="name" value="${value}"><button id="save">Save</button></form>`;
    const site = await openSite({
      'GET /': framed(form('', 'A') + toast('')),
      'POST /save': [markup(form('<b class="errorlist">No</b>', 'Ab')), markup(toast('Saved'))],
    });
    for (const letter of 'bc') {
      await typeInto(site.$('input'), letter);
      await site.click('#save');
    }
    expect([site.text(), site.$('input').value]).to.eql(['SaveSaved', 'Abc']);
  });

  it('is not emptied if it is a search', async () => {
    const form = '<form method="post" action="~/find" data-sinew-target="toast"><input type="search" name="q"></form>';
    const site = await openSite({ 'GET /': framed(form + toast('')), 'POST /find': markup(toast('Found')) });
    await typeInto(site.$('input'), 'cat');
    await keyboard.press('Enter');
    await site.rest();
    expect([site.text(), site.$('input').value]).to.eql(['Found', 'cat']);
  });

  describe('in a panel, refused with a 200 and marks that are not known', () => {
    const form = (error = '', value = '') =>
      `<form method="post" action="$url/save" data-sinew-reset>${error}<input name="name" value="${value}"></form>`;
    const REFUSAL = form('<b>Taken</b>', 'Miso');
    for (const [name, [children, first, hasSrc]] of Object.entries({
      'that was fetched': ['', `${form()}List`, true],
      'that the author wrote': [form(), 'List', true],
      'that the author wrote, with no src': [form(), 'List', false],
    })) {
      it(`shows its errors and its text, once, for a form ${name}`, async () => {
        const { panel, $ } = await loadedPanel('', children, first, REFUSAL, first);
        if (!hasSrc) panel.removeAttribute('src');
        await typeInto($('input'), 'Miso');
        await keyboard.press('Enter');
        await rested(panel);
        const shown = [...panel.querySelectorAll('form:not([hidden])')];
        expect(shown.map((each) => [each.textContent, valuesOf(each).name])).to.eql([['Taken', 'Miso']]);
      });
    }
  });
});
