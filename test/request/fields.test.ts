import { expect } from '@open-wc/testing';
import { store } from 'sinew-elements';
import { assign, bind } from '../support/bind.js';
import { mount, textsOf } from '../support/dom.js';
import { choose, chooseFile, typeInto } from '../support/fields.js';
import { devtools, itWith, keyboard, mouse } from '../support/input.js';
import { loadedPanel, rested } from '../support/panel.js';
import { json, markup } from '../support/server.js';
import { frames } from '../support/wait.js';

const valuesIn = (form) => Object.fromEntries(new FormData(form));

const TEMPLATE = `<template><form method="post" action="$url/save"><input name="text" value="{text}"><textarea name="area">{text}</textarea>
  <input type="checkbox" name="box" ?checked="box">
  <template each="times"><input type="radio" name="radio" value="{#item}" ?checked="#item == #root.time"></template>
  <select name="select"><template each="times"><option ?selected="#item == #root.time">{#item}</option></template></select>
  <button>Save</button></form></template>`;

const asHtml = ({
  text,
  box,
  times,
  time,
}) => `<form method="post" action="$url/save"><input name="text" value="${text}"><textarea name="area">${text}</textarea>
  <input type="checkbox" name="box" ${box ? 'checked' : ''}>
  ${times.map((each, index) => `<input type="radio" id="radio-${index}" name="radio" value="${each}" ${each === time ? 'checked' : ''}>`).join('')}
  <select name="select">${times.map((each) => `<option ${each === time ? 'selected' : ''}>${each}</option>`).join('')}</select>
  <button>Save</button></form>`;

const FIRST = { text: 'a', box: false, times: ['9', '10', '11'], time: '9' };
const ENTERED = { text: 'a!', area: 'a!', box: 'on', radio: '10', select: '10' };

for (const [name, children, reply] of [
  ['fetched HTML', '', (data, rest?) => markup(asHtml(data), rest)],
  ['a template', TEMPLATE, json],
]) {
  describe(`the fields of ${name}`, () => {
    async function filledIn(...replies) {
      const view = await loadedPanel('', children, reply(FIRST), ...replies);
      await typeInto(view.$('input'), '!');
      await typeInto(view.$('textarea'), '!');
      await mouse.tap(view.$('[name=box]')).tap(view.$('[type=radio][value="10"]'));
      choose(view.$('select'), '10');
      return { ...view, values: () => valuesIn(view.$('form')) };
    }

    it('show the new values while nothing is unsent', async () => {
      const { panel, $ } = await loadedPanel(
        '',
        children,
        reply(FIRST),
        reply({ ...FIRST, text: 'b', box: true, time: '11' }),
      );
      await typeInto($('input'), 'x');
      await keyboard.press('Backspace');
      await panel.reload();
      expect(valuesIn($('form'))).to.eql({ text: 'b', area: 'b', box: 'on', radio: '11', select: '11' });
    });

    it('keep what is unsent, and each choice by its value, also past an answer that happens to agree', async () => {
      const agreeing = { text: 'a!', box: true, times: ['10', '11'], time: '10' };
      const next = [
        { ...FIRST, text: 'b', times: ['10', '11'], time: '11' },
        agreeing,
        { ...FIRST, times: ['8', '9', '10'] },
      ];
      const { panel, values } = await filledIn(...next.map((data) => reply(data)));
      for (const data of next) {
        await panel.reload();
        expect(values(), JSON.stringify(data)).to.eql(ENTERED);
      }
    });

    it('show what is marked when the choice is gone, and else nothing', async () => {
      for (const time of ['11', undefined]) {
        const { panel, values } = await filledIn(reply({ ...FIRST, times: ['9', '11'], time }));
        await panel.reload();
        await panel.reload();
        expect([values().select, values().radio]).to.eql([time, time]);
        panel.remove();
      }
    });

    for (const [change, properties] of Object.entries({
      src: (url) => ({ src: `${url}/2` }),
      params: () => ({ params: { id: 2 } }),
    })) {
      it(`show another record's values for a new ${change}, even if those are the same`, async () => {
        const { panel, server, values } = await filledIn(reply(FIRST));
        await rested(Object.assign(panel, properties(server.url)));
        expect(values()).to.eql({ text: 'a', area: 'a', radio: '9', select: '9' });
      });
    }

    it('are the same record with new headers', async () => {
      const { panel, server, values } = await filledIn(reply(FIRST));
      await rested(Object.assign(panel, { headers: { authorization: 'new' } }));
      expect([values(), await server.count()]).to.eql([ENTERED, 2]);
    });

    it("show the server's values after a save, but for what was typed meanwhile", async () => {
      const { panel, server, $, values } = await filledIn({ status: 204, hold: true }, reply({ ...FIRST, text: 'b' }));
      await mouse.tap($('button'));
      await server.request(2);
      await typeInto($('input'), 'xy');
      await keyboard.press('ArrowLeft');
      await server.release();
      await rested(panel);
      await keyboard.type('-');
      expect(values()).to.eql({ text: 'a!x-y', area: 'b', radio: '9', select: '9' });
    });

    it('keep what was sent when the write fails, through later reloads', async () => {
      const { panel, $, values } = await filledIn({ status: 500 }, reply({ ...FIRST, text: 'b' }));
      await mouse.tap($('button'));
      await (await rested(panel)).reload();
      expect(values()).to.eql(ENTERED);
    });

    itWith('devtools')('keep a composition through a save', async () => {
      const { panel, server, $ } = await loadedPanel(
        '',
        children,
        reply(FIRST),
        { status: 204, hold: true },
        reply({ ...FIRST, text: 'b' }),
      );
      await typeInto($('input'), '!');
      await keyboard.press('Enter');
      await server.request(2);
      await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      await server.release();
      await rested(panel);
      await devtools('Input.insertText', { text: '日' });
      expect($('input').value).to.equal('a!日');
    });
  });
}

describe('rows without ids', () => {
  const ROWS = {
    'an action each': (id) => `<li><form method="post" action="/notes/${id}"><input name="note"></form></li>`,
    'a hidden id each': (id) =>
      `<li><form method="post"><input type="hidden" name="itemId" value="${id}"><input name="note"></form></li>`,
    'a link each': (id) => `<li><a href="/notes/${id}">Open</a><input name="note"></li>`,
    'only their text': (id) => `<li>Row ${id} <input name="note"></li>`,
    'the numbered fields of a formset': (id, index) =>
      `<li><input type="hidden" name="form-${index}-id" id="id_${index}" value="${id}"><input name="form-${index}-note" id="note_${index}"></li>`,
  };
  for (const [name, row] of Object.entries(ROWS)) {
    it(`keep their own text when they shift, with ${name}`, async () => {
      const list = (...ids) => {
        const rows = `<ul>${ids.map(row).join('')}</ul>`;
        return rows.includes('<form') ? rows : `<form method="post">${rows}</form>`;
      };
      const { panel } = await loadedPanel('', '', list(1, 2, 3), list(2, 3, 4));
      const notes = () => [...panel.querySelectorAll('input:not([type=hidden])')];
      await typeInto(notes()[0], 'one');
      await typeInto(notes()[1], 'two');
      await panel.reload();
      expect(notes().map(({ value }) => value)).to.eql(['two', '', '']);
    });
  }

  it('keep their own text in a template with no key', async () => {
    const element = await bind(
      '<template each><form action="/notes/{#item}"><input name="note"></form></template>',
      [1, 2, 3],
    );
    await typeInto(element.querySelectorAll('input')[1], 'two');
    await assign(element, [2, 3]);
    expect([...element.querySelectorAll('input')].map(({ value }) => value)).to.eql(['two', '']);
  });

  it('are not confused by a token that is new each time', async () => {
    const page = (
      n,
    ) => `<form method="post" action="/a?nonce=${n}"><input type="hidden" name="csrfmiddlewaretoken" value="${n}">
      <input type="hidden" name="form_build_id" value="${n}"><input name="note"></form>`;
    const { panel, $ } = await loadedPanel('', '', page(1), page(2));
    await typeInto($('[name=note]'), 'kept');
    await panel.reload();
    expect(valuesIn($('form'))).to.eql({ csrfmiddlewaretoken: '2', form_build_id: '2', note: 'kept' });
  });
});

describe('a reload', () => {
  it('keeps several choices, a file, and a box that has been unchecked beside its hidden twin', async () => {
    const page = (
      n,
      options,
    ) => `<form method="post"><p>${n}</p><select multiple name="tags">${options}</select><input type="file" name="file">
      <input type="hidden" name="on" value="0"><input type="checkbox" name="on" value="1" checked><textarea name="text">\n\nLine ${n}</textarea></form>`;
    const { panel, $ } = await loadedPanel(
      '',
      '',
      page(1, '<option selected>a<option>b<option>c'),
      page(2, '<optgroup><option>c<option selected>a<option>b'),
    );
    for (const option of $('select').options) option.selected = option.value !== 'a';
    chooseFile($('[type=file]'), 'a.txt');
    await mouse.tap($('[type=checkbox]'));
    await panel.reload();
    expect([...new FormData($('form'))].map(([name, value]) => `${name}=${value.name ?? value}`)).to.eql([
      'tags=c',
      'tags=b',
      'file=a.txt',
      'on=0',
      'text=\nLine 2',
    ]);
  });

  it('tells apart the fields of forms that repeat their ids', async () => {
    const list = (...ids) =>
      ids.map((id) => `<form method="post" action="/notes/${id}"><input id="id_note" name="note"></form>`).join('');
    const { panel } = await loadedPanel('', '', list(1, 2), list(0, 1, 2), list(2));
    await typeInto(panel.querySelector('input'), 'one');
    for (const expected of [['', 'one', ''], ['']]) {
      await panel.reload();
      expect([...panel.querySelectorAll('input')].map(({ value }) => value)).to.eql(expected);
    }
  });
});

describe('a form with an id', () => {
  it('drops its text when a reload points it at another record', async () => {
    const page = (id) => `<form id="next" method="post" action="/review/${id}"><textarea id="note"></textarea></form>`;
    const { panel, $ } = await loadedPanel('', '', page(1), page(2));
    await typeInto($('textarea'), 'one');
    await panel.reload();
    expect($('textarea').value).to.equal('');
  });

  it('loses what an editor holds, and what scripts did, for another record', async () => {
    const page =
      '<form id="f"><div id="editor" contenteditable>Text</div><details><summary>More</summary></details><button>Go</button></form>';
    const { panel, $ } = await loadedPanel('trusted', '', page);
    $('#editor').append(' typed');
    $('details').open = $('button').disabled = true;
    await panel.reload();
    expect([$('#editor').textContent, $('details').open]).to.eql(['Text typed', true]);
    await rested(Object.assign(panel, { params: { id: 2 } }));
    expect($('form').outerHTML).to.equal(page.replace('contenteditable', 'contenteditable=""'));
  });
});

describe('an element that moves', () => {
  for (const [name, attributes] of [
    ['its id', 'id="x"'],
    ['its name', 'name="x"'],
  ]) {
    it(`is known by ${name}, and keeps its node, text, caret and focus`, async () => {
      const field = `<input ${attributes}>`;
      const plain = `<form><p>${field}</p></form>`;
      const { panel, $ } = await loadedPanel(
        '',
        '',
        plain,
        `<form><div class="error"><b>No</b><span>${field}</span></div></form>`,
        plain,
      );
      const input = $('input');
      await typeInto(input, 'ad');
      await keyboard.press('ArrowLeft');
      for (const letter of 'bc') {
        await panel.reload();
        await keyboard.type(letter);
      }
      expect([$('input'), input.value]).to.eql([input, 'abcd']);
    });
  }

  it('keeps its scroll position, as does a wrapper that is known by the id inside it', async () => {
    const box = (id) => `<div style="height: 40px; overflow: auto"><p id="${id}" style="height: 400px">${id}</p></div>`;
    const log = '<div id="log" style="height: 40px; overflow: auto"><p style="height: 400px">Log</p></div>';
    const { panel, $ } = await loadedPanel(
      '',
      '',
      box('a') + box('b') + log,
      `${box('b')}${box('a')}<section>${log}</section>`,
    );
    const scrollers = () => [$('#a').parentNode, $('#b').parentNode, $('#log')];
    scrollers().forEach((each, index) => (each.scrollTop = 50 * (index + 1)));
    await panel.reload();
    expect(scrollers().map(({ scrollTop }) => scrollTop)).to.eql([50, 100, 150]);
  });

  for (const [name, children, reply] of [
    ['fetched HTML', '', (ids) => `<ul>${ids.map((id) => `\n<li id="${id}">${id}</li>\n`).join('')}</ul>`],
    ['a template', '<template><ul><template each key="#item">\n<li>{#item}</li>\n</template></ul></template>', json],
  ]) {
    it(`goes back to the server's order in ${name} after a script has dragged it`, async () => {
      const orders = ['abc', 'abc', 'bca', 'cab'].map((order) => [...order]);
      const { panel, $ } = await loadedPanel('', children, ...orders.map((order) => reply(order)));
      for (const order of orders.slice(1)) {
        $('ul').append($('li'));
        await panel.reload();
        expect(textsOf(panel, 'li')).to.eql(order);
      }
    });
  }
});

describe('.value and .checked', () => {
  const FIELDS = `<input name="text" .value="text"><textarea name="area" .value="text"></textarea><input type="checkbox" name="box" .checked="box">
    <select name="select" .value="time"><template each="times"><option>{#item}</option></template></select>`;
  const DATA = { text: 'a', box: true, times: ['9', '10', '11'], time: '10' };
  const SHOWN = { text: 'a', area: 'a', box: 'on', select: '10' };

  it('follow the data whenever it changes, and show it again after a reset', async () => {
    const element = await bind(`<form>${FIELDS}<button type="reset">Reset</button></form>`, DATA);
    const form = element.querySelector('form');
    await typeInto(form.elements.text, '!');
    await assign(element, { ...DATA });
    expect(valuesIn(form).text).to.equal('a!');
    await assign(element, { ...DATA, text: 'b' });
    expect(valuesIn(form).text).to.equal('b');
    await assign(element, DATA);
    await typeInto(form.elements.area, '!');
    choose(form.elements.select, '9');
    await mouse.tap(form.elements.box).tap(form.querySelector('button'));
    expect(valuesIn(form)).to.eql(SHOWN);
  });

  it('show the data after a save with data-sinew-reset', async () => {
    const template = `<template><form method="post" data-sinew-reset>${FIELDS}<input type="password" name="pin" .value="text"><button></button></form></template>`;
    const { panel, $ } = await loadedPanel('', template, json(DATA));
    await typeInto($('input'), '!');
    await keyboard.press('Enter');
    await rested(panel);
    expect([valuesIn($('form')), $('[name=pin]').getAttribute('value')]).to.eql([{ ...SHOWN, pin: 'a' }, null]);
  });

  for (const mode of ['plain data', 'a store']) {
    it(`hold a select to its value while its options change, in ${mode}`, async () => {
      const data = mode === 'a store' ? store({ ...DATA }) : { ...DATA };
      const element = await bind(`<form>${FIELDS}</form>`, data);
      const seen = [];
      for (const times of [['10', '11'], ['11'], ['8', '9', '10']]) {
        data.times = times;
        await (mode === 'a store' ? element.updateComplete : assign(element, data));
        seen.push(element.querySelector('select').value);
      }
      expect(seen).to.eql(['10', '', '10']);
    });
  }

  for (const [name, during, saved, expected] of [
    ['what was typed while the request ran', 'c', 'ab', 'ab c'],
    ['a space that the server has trimmed', '', 'ab', 'ab '],
    ["nothing, where the server's value is new", '', 'AB', 'AB'],
  ]) {
    it(`leave an autosaved field ${name}`, async () => {
      const template = '<template><form method="post"><input name="text" .value="text"></form></template>';
      const { panel, server, $ } = await loadedPanel(
        'trigger="load input" debounce="600"',
        template,
        json({ text: 'a' }),
        { status: 204, hold: true },
        json({ text: saved }),
      );
      await typeInto($('input'), 'b ');
      await server.request(2);
      panel.debounce = '1h';
      await keyboard.type(during);
      await server.release();
      expect((await rested(panel)).querySelector('input').value).to.equal(expected);
    });
  }

  it('are written again for another record, also to a custom field', async () => {
    const { panel, $ } = await loadedPanel(
      '',
      '<template><x-field .value="text"></x-field><input></template>',
      json(DATA),
    );
    $('x-field').value = $('input').value = 'typed';
    await rested(Object.assign(panel, { params: { id: 2 } }));
    expect([$('x-field').value, $('input').value]).to.eql(['a', '']);
  });

  it('leave half a number alone', async () => {
    const element = await bind('<input type="number" step="any" value="{n}">', { n: '' });
    await typeInto(element.querySelector('input'), '1e');
    await assign(element, { n: 7 });
    await keyboard.type('2');
    expect(element.querySelector('input').valueAsNumber).to.equal(100);
  });
});

describe('a range', () => {
  for (const value of ['value="{v}"', '.value="v"', 'value="150"']) {
    it(`takes ${value} after its limits, wherever they are written`, async () => {
      const element = await bind(`<input type="range" ${value} max="{top}" step="{step}">`, {
        v: 150,
        top: 200,
        step: 0.5,
      });
      const seen = [element.querySelector('input').value];
      for (const top of [120, 300])
        seen.push((await assign(element, { v: 150, top, step: 1 })).querySelector('input').value);
      expect(seen).to.eql(['150', '120', '150']);
    });
  }
});

describe('the focus', () => {
  const row = (id) =>
    `<li id="row-${id}">${id} <button>Edit</button><button aria-label="Delete ${id}">Delete</button></li>`;
  for (const [name, children, reply] of [
    ['fetched HTML', '', (ids) => `<ul>${ids.map(row).join('')}</ul>`],
    [
      'a template',
      `<template><ul><template each="ids" key="#item">${row('{#item}')}</template></ul></template>`,
      (ids) => json({ ids }),
    ],
  ]) {
    it(`goes to the same control in the next row, then the one before, then the panel, in ${name}`, async () => {
      const { panel, $ } = await loadedPanel(
        '',
        `${children}<a href="#after">After</a>`,
        ...[[1, 2, 3], [1, 3], [1], []].map((ids) => reply(ids)),
      );
      $('[aria-label="Delete 2"]').focus();
      const seen = [];
      for (let turn = 0; turn < 3; turn++) {
        await panel.reload();
        seen.push(document.activeElement.getAttribute('aria-label') ?? document.activeElement.localName);
      }
      expect(seen).to.eql(['Delete 3', 'Delete 1', 'sinew-request']);
      $('a').focus();
      expect(panel.hasAttribute('tabindex')).to.equal(false);
    });
  }

  it('goes to a new autofocus for a person, and not for a poll, the first load or code', async () => {
    const page = (id) => `<form action="$url"><button>Go</button></form><input id="${id}" autofocus>`;
    const { panel, $ } = await loadedPanel('id="panel"', '', page('a'), page('b'), page('c'), page('d'));
    await panel.reload();
    await frames(4);
    expect([document.activeElement, $('#b').autofocus]).to.eql([document.body, true]);
    await mouse.tap($('button'));
    await rested(panel);
    expect(document.activeElement.id).to.equal('c');
    await mouse.tap(await mount('<button commandfor="panel" command="--reload">Reload</button>'));
    await rested(panel);
    expect(document.activeElement.id).to.equal('d');
  });

  it('stays in a field that the person has moved to while they waited', async () => {
    const page = '<form method="post"><button>Go</button></form>';
    const { panel, server, $ } = await loadedPanel(
      '',
      '<input id="other">',
      page,
      markup(`${page}<input aria-invalid="true" autofocus>`, { hold: true }),
    );
    await mouse.tap($('button')).tap($('#other'));
    await server.request(2);
    await server.release();
    await rested(panel);
    expect(document.activeElement.id).to.equal('other');
  });

  const MARKED = {
    Rails:
      '<div class="field_with_errors"><label for="b">B</label></div><div class="field_with_errors"><input id="b" name="b"></div>',
    Django: '<ul class="errorlist"><li>No</li></ul><p><input id="b" name="b"></p>',
    'a message after its field': '<div><input id="b" name="b"><ul class="errorlist"><li>No</li></ul></div>',
  };
  for (const [name, marked] of Object.entries(MARKED)) {
    it(`goes to the field that is refused in the manner of ${name}`, async () => {
      const page = (top, middle) =>
        `<form method="post">${top}<p><input name="a"></p>${middle}<p><input name="c"></p><button>Go</button></form>`;
      const { panel, $ } = await loadedPanel(
        '',
        '',
        page('', '<input id="b" name="b">'),
        page('<ul class="errorlist nonfield"></ul>', marked),
      );
      await mouse.tap($('button'));
      await rested(panel);
      expect(document.activeElement.id).to.equal('b');
    });
  }
});
