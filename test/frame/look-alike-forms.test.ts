// Forms that could be taken for one another, and forms that could fail to be recognized.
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
const formsIn = (root) =>
  [...root.querySelectorAll('form:not([hidden])')].map((form) => Object.values(valuesOf(form)).join());
const same = (actual, expected) => expect(actual).to.eql(expected);
const POLLING = { attributes: 'poll="30ms"' };
const LOOKUP = '<form><input name="nr" value="2"><button id="go">Look up</button></form>';

describe('in a frame', () => {
  it('a rejection that lacks the sent row does not give its text to the other row', async () => {
    const row = (n) =>
      `<li id="r${n}"><form method="post" action="~/items/${n}">${hidden('id', n)}<input name="note"><button id="save${n}">Save</button></form></li>`;
    const site = await openSite({
      'GET /': framed(`<ul>${row(1)}${row(2)}</ul>`),
      'POST /items/1': framed(`<p class="errorlist">Item 1 is gone</p><ul>${row(2)}</ul>`, { status: 422 }),
    });
    await typeInto(site.$('#r1 [name=note]'), 'for one');
    await site.click('#save1');
    same(formsIn(site.frame), ['2,']);
  });

  it("an add form does not become the appended row's edit form", async () => {
    const site = await openSite({
      'GET /': framed(
        '<form class="add" method="post" action="~/save" data-sinew-append="list"><input name="name"><button id="save">Add</button></form><ul id="list"></ul>',
      ),
      'POST /save': markup(
        `<ul id="list"><li><form method="post" action="~/save">${hidden('kundennr', 3)}<input name="name" value="Miso"></form></li></ul>`,
      ),
    });
    await typeInto(site.$('input'), 'Miso');
    await site.click('#save');
    same(formsIn(site.frame), ['', '3,Miso']);
  });

  it('a kept form keeps what it saved earlier', async () => {
    const page = (n, city) =>
      framed(
        `<h1>${n}</h1><p id="toast"></p>` +
          editor(`${hidden('form_uuid', n)}<input id="city" name="city" value="${city}">`).replace(
            '<form ',
            '<form data-sinew-target="toast" ',
          ),
      );
    const site = await openSite({ 'GET /': page(1, 'A'), 'POST /save': markup('<p id="toast">Saved</p>') });
    await typeInto(site.$('#city'), 'b');
    await site.click('#save');
    await typeInto(site.$('#phone'), 'draft');
    await site.serve({ 'GET /': page(2, 'Ab') });
    await site.frame.reload();
    same(valuesOf(site.$('#editor')), { form_uuid: '1', city: 'Ab', phone: 'draft' });
  });

  for (const [name, inside] of Object.entries({
    'numbered keys': (n) => hidden('key', 'x') + hidden('key2', n),
  }))
    it(`a lookup drops the typing: ${name}`, async () => {
      const site = await openSite({
        'GET /': framed(LOOKUP + editor(inside(1))),
        'GET /?nr=2': framed(LOOKUP + editor(inside(2))),
      });
      await typeInto(site.$('#phone'), '555');
      await site.click('#go');
      same(site.$('#phone').value, '');
    });

  it('Back brings the text back though a script added a hidden field', async () => {
    const site = await openSite({ 'GET /': framed(editor('') + '<a href="~/b">b</a>'), 'GET /b': framed('B') });
    site.$('#editor').insertAdjacentHTML('beforeend', hidden('tz', 'UTC'));
    await typeInto(site.$('#phone'), 'draft');
    await site.click('a');
    await site.go(-1);
    same(site.$('#phone').value, 'draft');
  });

  it('another form keeps its text on the next page though a script added a hidden field', async () => {
    const site = await openSite({
      'GET /': framed(editor('') + '<form action="~/b"><button id="go">Go</button></form>'),
      'GET /b': framed('B' + editor('')),
      'GET /b?': framed('B' + editor('')),
    });
    site.$('#editor').insertAdjacentHTML('beforeend', hidden('tz', 'UTC'));
    await typeInto(site.$('#phone'), 'draft');
    await site.click('#go');
    same([site.text()[0], site.$('#phone').value], ['B', 'draft']);
  });

  for (const [name, form] of Object.entries({
    'the field has a generated id': (n) => `<form method="post" action="~/save"><input id="f${n}" name="phone"></form>`,
    'the form has a generated id': (n) => `<form id="f${n}" method="post" action="~/save"><input name="phone"></form>`,
    'a new action and one more field': (n) =>
      `<form method="post" action="~/save/${n}"><input name="phone">${n > 1 ? '<input name="x">' : ''}</form>`,
  }))
    it(`a poll keeps the draft where ${name}`, async () => {
      const page = (n) => framed(`<h1>${n}</h1>${form(n)}`, POLLING);
      const site = await openSite({ 'GET /': page(1) });
      await typeInto(site.$('[name=phone]'), 'draft');
      await site.serve({ 'GET /': page(2) });
      await until(() => site.text('h1') === '2');
      same(site.$('[name=phone]').value, 'draft');
    });

  it('a form with only an editor is no delete', async () => {
    const site = await openSite({
      'GET /': framed(
        `<div id="out">Old</div><form method="post" action="~/save" data-sinew-target="out">${hidden('body', '')}<div contenteditable style="height:2em"></div><button id="save">Save</button></form>`,
      ),
      'POST /save': markup('<p>Thanks</p>'),
    });
    site.$('[contenteditable]').focus();
    await keyboard.type('notes');
    await site.click('#save');
    same(site.$('#out')?.textContent ?? 'removed', 'Thanks');
  });

  it('a lookup shows the new form though the old one was once a target', async () => {
    const form = (n, error = '') =>
      editor(error + hidden('nr', n)).replace('<form ', '<form data-sinew-target="editor" ');
    const site = await openSite({
      'GET /': framed(LOOKUP + '<h1>1</h1>' + form(1)),
      'GET /?nr=2': framed(LOOKUP + '<h1>2</h1>' + form(2)),
      'POST /save': markup(form(1, '<b class="errorlist">No</b>')),
    });
    await typeInto(site.$('#phone'), '555');
    await site.click('#save');
    await site.click('#go');
    same([site.text('h1'), valuesOf(site.$('#editor'))], ['2', { nr: '2', phone: '' }]);
  });

  it('text typed during "save and next" does not go to the next record', async () => {
    const form = (n, checked) => editor(`${hidden('id', n)}<input type="checkbox" name="ok" ${checked}>`);
    const site = await openSite({ 'GET /': framed(form(1, '')), 'POST /save': { ...redirect('~/'), hold: true } });
    await site.tap('[name=ok]');
    await typeInto(site.$('#phone'), 'a');
    await keyboard.press('Enter');
    await site.server.request(2);
    await keyboard.type('b');
    await site.serve({ 'GET /': framed(form(2, 'checked')) });
    await site.server.release();
    await site.rest();
    same(valuesOf(site.$('#editor')), { id: '2', ok: 'on', phone: '' });
  });
});

describe('in a panel', () => {
  const ROWS =
    '<template><h1>{n}</h1><template each="rows"><form method="post" action="/save"><b>{name}</b><input type="hidden" name="kundennr" value="{nr}"><input name="note"></form></template></template>';
  const [ann, bob] = [
    { nr: 1, name: 'Ann' },
    { nr: 2, name: 'Bob' },
  ];
  const labelled = (panel) =>
    [...panel.querySelectorAll('form')].map((form) => [form.textContent, ...Object.values(valuesOf(form))].join());

  it("one keyless row's draft is not sent with another's hidden field", async () => {
    const { panel, server, $ } = await loadedPanel('poll="30ms"', ROWS, json({ n: 1, rows: [ann, bob] }));
    const [a, b] = panel.querySelectorAll('[name=note]');
    await typeInto(a, 'for Ann');
    await typeInto(b, 'for Bob');
    await server.reply(json({ n: 2, rows: [bob, { nr: 3, name: 'Cy' }] }));
    await until(() => $('h1').textContent === '2');
    same(
      labelled(panel).filter((row) => row.includes('for Bob')),
      ['Bob,2,for Bob'],
    );
  });

  it("a kept template form does not show another record's words", async () => {
    const { panel, server, $ } = await loadedPanel('poll="30ms"', ROWS, json({ n: 1, rows: [ann, bob] }));
    await typeInto($('[name=note]'), 'for Ann');
    await server.reply(json({ n: 2, rows: [bob] }));
    await until(() => $('h1').textContent === '2');
    expect(labelled(panel).join(' | ')).not.to.contain('Bob,1');
  });

  it('a poll that adds a hidden field to a template form keeps the draft', async () => {
    const template = `<template><h1>{n}</h1>${editor(`<template if="lock">${hidden('lock', '{lock}')}</template>`, '/save')}</template>`;
    const { server, $ } = await loadedPanel('poll="30ms"', template, json({ n: 1 }));
    await typeInto($('#phone'), 'draft');
    await server.reply(json({ n: 2, lock: 5 }));
    await until(() => $('h1').textContent === '2');
    same(valuesOf($('form')), { phone: 'draft' });
  });

  it('a keyless row with a draft is not relabelled by a new form_uuid and a new first row', async () => {
    const template = ROWS.replace('<input name="note">', hidden('form_uuid', '{#root.n}') + '<input name="note">');
    const { panel, server, $ } = await loadedPanel('poll="30ms"', template, json({ n: 1, rows: [ann] }));
    await typeInto($('[name=note]'), 'for Ann');
    await server.reply(json({ n: 2, rows: [bob, ann] }));
    await until(() => $('h1').textContent === '2');
    same(labelled(panel)[0], 'Bob,2,2,');
  });

  it("a template's editor is not sent with a new id", async () => {
    const template = `<template><h1>{n}</h1><form method="post" action="/save">${hidden('id', '{n}')}<div contenteditable style="height:2em"></div></form></template>`;
    const { server, $ } = await loadedPanel('poll="30ms"', template, json({ n: 1 }));
    $('[contenteditable]').focus();
    await keyboard.type('notes');
    await server.reply(json({ n: 2 }));
    await until(() => $('h1').textContent === '2');
    same([$('[name=id]').value, $('[contenteditable]').textContent], ['1', 'notes']);
  });

  it('a reset of a kept template form does not mix two records', async () => {
    const template = `<template>${editor(`${hidden('nr', '{n}')}<input name="city" value="city{n}">`, '/save')}</template>`;
    const { panel, $ } = await loadedPanel('', template, json({ n: 1 }), json({ n: 2 }));
    await typeInto($('#phone'), 'draft');
    await panel.reload();
    await rested(panel);
    $('form').reset();
    await rested(panel);
    const { nr, city } = valuesOf($('form'));
    same(city, `city${nr}`);
  });

  it('a hidden field outside a template form is kept too', async () => {
    const template = `<template><h1>{n}</h1>${editor('', '/save')}<input type="hidden" form="editor" name="lock" value="{n}"></template>`;
    const { server, $ } = await loadedPanel('poll="30ms"', template, json({ n: 1 }));
    await typeInto($('#phone'), 'draft');
    await server.reply(json({ n: 2 }));
    await until(() => $('h1').textContent === '2');
    same(valuesOf($('form')), { phone: 'draft', lock: '1' });
  });

  it("the list's only edit form does not stand in for the author's add form", async () => {
    const row = `<form method="post" action="$url/save">${hidden('kundennr', 3)}<input name="name" value="Miso"></form>`;
    const { panel, $ } = await loadedPanel(
      '',
      '<form class="add" method="post" action="$url/save" data-sinew-reset><input name="name"></form>',
      'None',
      { status: 204 },
      row,
    );
    await typeInto($('input'), 'Miso');
    await keyboard.press('Enter');
    await rested(panel);
    same($('.add').hidden, false);
  });

  it('an answer at another path is another page', async () => {
    const step = (n) =>
      `<div class="box" style="height:20px;overflow:auto"><p style="height:200px">${n}</p></div><form method="post" action="$url/step${n}"><input name="a${n}"></form>`;
    const { panel, $ } = await loadedPanel('', '', step(0), step(1), redirect('$url/other'), step(2));
    panel.removeAttribute('src');
    await rested(panel);
    const send = async () => {
      await typeInto($('input'), 'x');
      await keyboard.press('Enter');
      await rested(panel);
    };
    await send();
    $('.box').scrollTop = 50;
    await send();
    same([$('.box').textContent, $('.box').scrollTop], ['2', 0]);
  });

  it("a poll does not move text from the server's version to the author's form", async () => {
    const form = (lock, error = '', value = '') =>
      `<form method="post" action="$url/save">${error}${hidden('lock_version', lock)}<input name="name" value="${value}"><input name="city" value="${value && 'Oslo'}"><button></button></form>`;
    const { panel, $ } = await loadedPanel('', form(1), 'List', form(2, '<b>Taken</b>', 'Miso'), 'List', 'List2');
    await typeInto($('[name=city]'), 'Oslo');
    await typeInto($('[name=name]'), 'Miso');
    await keyboard.press('Enter');
    await rested(panel);
    await typeInto($('form:not([hidden]) [name=name]'), '2');
    same(formsIn(panel), ['2,Miso2,Oslo']);
    panel.setAttribute('poll', '30ms');
    await until(() => panel.textContent.includes('List2'));
    same(formsIn(panel), ['2,Miso2,Oslo']);
  });
});
