import { expect } from '@open-wc/testing';
import { store } from 'sinew-elements';
import { assign, bind } from '../support/bind.js';
import { consoleOutput, mount, record, settled } from '../support/dom.js';
import { choose, typeInto } from '../support/fields.js';
import { devtools, itWith, keyboard, mouse } from '../support/input.js';
import { loadedPanel } from '../support/panel.js';
import { frames, until } from '../support/wait.js';

async function setUp(template, data) {
  const element = await bind(template, data);
  return {
    element,
    data,
    $: (selector) => element.querySelector(selector),
    $$: (selector) => [...element.querySelectorAll(selector)],
  };
}

const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

customElements.define(
  'star-rating',
  class extends HTMLElement {
    value = 0;

    rate(stars) {
      this.value = stars;
      this.dispatchEvent(new Event('change'));
    }
  },
);

for (const [kind, wrap] of [
  ['plain data', (data) => data],
  ['a store', store],
]) {
  describe(`on.… with ${kind}`, () => {
    const list = (...names) =>
      wrap({
        items: names.map((name) => ({ name })),
        remove(item) {
          this.items.splice(this.items.indexOf(item), 1);
        },
      });
    const ROWS = '<template each="items"><button on.click="#root.remove(#item)">{name}</button></template>';

    it('acts on the item that the row shows now, and renders again', async () => {
      const { element, $$ } = await setUp(ROWS, list('a', 'b', 'c'));
      expect(element.textContent).to.equal('abc');
      await mouse.tap($$('button')[1]);
      expect(element.textContent).to.equal('ac');
      await mouse.tap($$('button')[1]);
      expect(element.textContent).to.equal('a');
    });

    it('gives #event, also for a custom event that does not bubble', async () => {
      const heard = [];
      const { $ } = await setUp(
        '<p on.item-picked="pick(#event.detail, #event.currentTarget.id)" id="p"></p>',
        wrap({ pick: (...args) => heard.push(args) }),
      );
      $('p').dispatchEvent(new CustomEvent('item-picked', { detail: 7 }));
      expect(heard).to.eql([[7, 'p']]);
    });

    it('prevents the navigation of a submit, and shows what an async method did', async () => {
      const data = wrap({
        draft: '',
        async save() {
          await frames();
          Object.assign(this, { saved: this.draft, draft: '' });
        },
      });
      const { element, $ } = await setUp('<form on.submit="save()"><input bind.value="draft"></form>{saved}', data);
      const submits = record(element, 'submit');
      await typeInto($('input'), 'tea');
      await keyboard.press('Enter');
      await until(() => element.textContent === 'tea');
      expect([submits[0].defaultPrevented, $('input').value]).to.eql([true, '']);
    });

    it('goes with its row and its element, and comes back with the element', async () => {
      const { element, data, $$ } = await setUp(ROWS, list('a', 'b', 'c'));
      const [, second, third] = $$('button');
      third.click();
      await settled(element);
      third.click();
      const { parentNode } = element;
      element.remove();
      await frames();
      second.click();
      expect(data.items).to.have.length(2);
      parentNode.append(element);
      await settled(element);
      $$('button')[1].click();
      expect(data.items).to.eql([{ name: 'a' }]);
    });
  });

  describe(`bind.… with ${kind}`, () => {
    it('keeps two fields and the text in step, and the caret where it is', async () => {
      const { element, data, $ } = await setUp(
        '<input bind.value="user.name"><textarea bind.value="user.name"></textarea><p>{user.name}</p>',
        wrap({ user: { name: 'Aa' } }),
      );
      $('input').focus();
      $('input').setSelectionRange(1, 1);
      await keyboard.type('nn');
      expect([data.user.name, $('textarea').value, $('p').textContent]).to.eql(['Anna', 'Anna', 'Anna']);
      data.user.name = 'Bo';
      if (wrap === store) await settled(element);
      else await assign(element, data);
      expect([$('input').value, $('textarea').value]).to.eql(['Bo', 'Bo']);
    });

    it('writes numbers as numbers, and does not rewrite one while it is typed', async () => {
      const { data, $ } = await setUp('<input type="number" step="any" bind.value="n">{n}', wrap({ n: null }));
      await typeInto($('input'), '-1.0');
      expect([data.n, $('input').value]).to.eql([-1, '-1.0']);
      await keyboard.type('5');
      expect(data.n).to.equal(-1.05);
      await keyboard.press(...Array(5).fill('Backspace'));
      expect(data.n).to.equal(null);
    });

    it('binds a flag, a list and radios, and keeps the type of each', async () => {
      const { data, $$ } = await setUp(
        `<input type="checkbox" bind.checked="flag">
         <template each="all"><input type="checkbox" bind.checked="#root.ids" value="{#item}"></template>
         <template each="all"><input type="radio" name="id" bind.checked="#root.id" value="{#item}"></template>`,
        wrap({ flag: false, all: [1, 2], ids: [2], id: 2 }),
      );
      const fields = $$('input');
      expect(fields.map(({ checked }) => checked)).to.eql([false, false, true, false, true]);
      for (const index of [0, 2, 1, 3]) await mouse.tap(fields[index]);
      expect([data.flag, [...data.ids], data.id]).to.eql([true, [1], 1]);
      expect(fields.map(({ checked }) => checked)).to.eql([true, true, false, true, false]);
    });

    it('binds selects whose options come later, or that come back', async () => {
      const options = '<template each="all"><option>{#item}</option></template>';
      const { element, data, $, $$ } = await setUp(
        `<template if="shown"><select bind.value="one">${options}</select><select multiple bind.value="some">${options}</select></template>`,
        wrap({ shown: true, all: [], one: 2, some: ['3'] }),
      );
      const chosen = () => $$('option:checked').map(({ value }) => value);
      await assign(element, Object.assign(data, { all: [1, 2, 3] }));
      expect([chosen(), data.one]).to.eql([['2', '3'], 2]);
      choose($('select'), '3');
      choose($('[multiple]'), '1');
      await assign(element, Object.assign(data, { shown: false }));
      await assign(element, Object.assign(data, { shown: true }));
      expect([chosen(), data.one, [...data.some]]).to.eql([['3', '1'], 3, ['1']]);
    });

    it("binds a custom element's value", async () => {
      const { element, data, $ } = await setUp(
        '<star-rating bind.value="stars"></star-rating>{stars}',
        wrap({ stars: 2 }),
      );
      expect($('star-rating').value).to.equal(2);
      $('star-rating').rate(4);
      await settled(element);
      expect([data.stars, element.textContent]).to.eql([4, '4']);
    });

    it('writes to its own item after the rows are reordered', async () => {
      const data = wrap({
        rows: [
          { id: 1, text: 'a' },
          { id: 2, text: 'b' },
        ],
      });
      const { element, $ } = await setUp('<template each="rows" key="id"><input bind.value="text"></template>', data);
      await typeInto($('input'), '1');
      data.rows.reverse();
      await assign(element, data);
      await keyboard.type('2');
      expect(data.rows.map(({ text }) => text)).to.eql(['b', 'a12']);
    });

    it('is up to date for an on.input beside it, and shows what that makes of it', async () => {
      const data = wrap({
        code: '',
        shout() {
          this.code = this.code.toUpperCase();
        },
      });
      const { $ } = await setUp('<input on.input="shout()" bind.value="code">', data);
      await typeInto($('input'), 'ab');
      expect([data.code, $('input').value]).to.eql(['AB', 'AB']);
    });

    it('does not write again when its field is removed or left, as the path may lead elsewhere by then', async () => {
      const data = wrap({
        open: { id: 1, text: 'a' },
        next() {
          this.open = { id: 2, text: 'other' };
        },
      });
      const field = `<input bind.value="open.text" on.keydown="#event.key == 'Escape' && next()">`;
      const { $ } = await setUp(`<template if="open.id == 1">${field}</template>`, data);
      await typeInto($('input'), 'x');
      await keyboard.press('Escape');
      expect([$('input'), data.open.text]).to.eql([null, 'other']);
    });

    it('can be ticked inside an on.click, and cannot where that prevents it', async () => {
      const { data, $$ } = await setUp(
        `<p on.click="note()"><input type="checkbox" bind.checked="done" on.input="note()">
          <input type="radio" name="n" value="1" bind.checked="n"><input type="radio" name="n" value="2" bind.checked="n">
          <input type="checkbox" bind.checked="locked" on.click="#event.preventDefault()"></p>`,
        wrap({ done: false, n: 1, locked: false, note() {} }),
      );
      for (const index of [0, 2, 3]) await mouse.tap($$('input')[index]);
      expect([data.done, data.n, data.locked]).to.eql([true, 2, false]);
      expect($$('input').map(({ checked }) => checked)).to.eql([true, false, true, false]);
    });

    for (const key of ['', 'key="id"']) {
      it(`gives every handler the item that was ticked, though that takes its row away ${key}`, async () => {
        const saved = [];
        const data = wrap({ rows: [{ id: 1 }, { id: 2 }], save: ({ id }) => saved.push(id) });
        const box = '<input type="checkbox" bind.checked="done" on.change="#root.save(#item)">';
        const { $$ } = await setUp(
          `<template each="rows" ${key} if="!done"><p on.change="#root.save(#item)">${box}</p></template>`,
          data,
        );
        await mouse.tap($$('input')[0]);
        expect([saved, $$('input').map(({ checked }) => checked), data.rows[1].done]).to.eql([
          [1, 1],
          [false],
          undefined,
        ]);
      });
    }

    it('leaves a custom element alone that has not told of its change yet, and a field whose write was refused', async () => {
      consoleOutput('error');
      const { $ } = await setUp(
        '<star-rating bind.value="stars"></star-rating><input bind.value="nobody.name" on.keyup="note()">',
        wrap({ stars: 2, note() {} }),
      );
      $('star-rating').value = 3;
      await typeInto($('input'), 'ab');
      expect([$('star-rating').value, $('input').value]).to.eql([3, 'ab']);
    });

    it('goes on when a script moves it out of the element, as a dialog library does', async () => {
      const { data, $ } = await setUp('<div><input bind.value="name"></div>', wrap({ name: '' }));
      const input = $('input');
      (await mount('<aside></aside>')).append(input);
      await typeInto(input, 'ab');
      expect(data.name).to.equal('ab');
    });

    itWith('devtools')(
      'gives a composition to the item that it was begun for, when rows without a key shift',
      async () => {
        const data = wrap({ rows: [{ text: 'a' }, { text: 'b' }] });
        const { element, $, $$ } = await setUp('<template each="rows"><input bind.value="text"></template>', data);
        await typeInto($('input'), 'x');
        await compose('ni');
        data.rows.unshift({ text: 'new' });
        await assign(element, data);
        await devtools('Input.insertText', { text: '你' });
        await frames();
        expect(data.rows.map(({ text }) => text)).to.eql(['new', 'ax你', 'b']);
        expect($$('input').map(({ value }) => value)).to.eql(['new', 'ax你', 'b']);
      },
    );

    itWith('devtools')('sends the word that is being composed, and clears it', async () => {
      const data = wrap({
        draft: 'hi ',
        send() {
          Object.assign(this, { sent: this.draft, draft: '' });
        },
      });
      const button = '<button on.mousedown="#event.preventDefault()" on.click="send()">Send</button>';
      const { $ } = await setUp(`<input bind.value="draft">${button}`, data);
      await typeInto($('input'), '');
      await compose('yo');
      await mouse.tap($('button'));
      expect([data.sent, data.draft, $('input').value]).to.eql(['hi yo', '', '']);
    });

    it('agrees with the data after a reset', async () => {
      const { data, $ } = await setUp('<form><input bind.value="name"></form>', wrap({ name: 'A' }));
      await typeInto($('input'), 'b');
      $('form').reset();
      await frames();
      expect($('input').value).to.equal(data.name);
    });

    itWith('devtools')('leaves a composition alone, and writes it when it ends', async () => {
      const { element, data, $ } = await setUp('<input bind.value="name">', wrap({ name: '' }));
      $('input').focus();
      await compose('に');
      await assign(element, data);
      expect([data.name, $('input').value]).to.eql(['', 'に']);
      await devtools('Input.insertText', { text: '日' });
      await frames();
      expect([data.name, $('input').value]).to.eql(['日', '日']);
    });
  });
}

describe('what a template may not do', () => {
  for (const path of [
    '__proto__.polluted',
    'constructor.prototype.polluted',
    'user[key]',
    'node.innerHTML',
    'user.name|upper',
    'frozen.name',
    'nobody.name',
    'page.name',
  ]) {
    it(`write to ${path}`, async () => {
      const errors = consoleOutput('error');
      const data = {
        user: { name: 'a' },
        key: '__proto__',
        node: document.createElement('p'),
        frozen: Object.freeze({ name: 'a' }),
        page: window,
      };
      const { name } = window;
      const { $ } = await setUp(`<input bind.value="${path}">`, data);
      await typeInto($('input'), 'x');
      expect([{}.polluted, data.user, data.node.innerHTML, window.name]).to.eql([undefined, { name: 'a' }, '', name]);
      expect([errors.length > 0, $('input').value.at(-1)]).to.eql([true, 'x']);
    });
  }

  it("write to an entry's copy of a value", async () => {
    const errors = consoleOutput('error');
    const { $ } = await setUp(
      '<template each="names|entries"><input bind.value="value"></template>',
      store({ names: { a: 'b' } }),
    );
    await typeInto($('input'), 'x');
    expect(errors.join()).to.contain('read-only');
  });

  it('act outside its template without saying so', async () => {
    const warnings = consoleOutput('warn');
    await mount('<sinew-bind data="{}"><input bind.value="name"></sinew-bind>');
    expect(warnings.join()).to.contain('only inside its <template>');
  });

  it('call a method that is not there without saying so', async () => {
    const errors = consoleOutput('error');
    const { $ } = await setUp('<button on.click="sve()"></button>', { save() {} });
    expect(errors).to.eql([]);
    $('button').click();
    expect(errors.join()).to.contain('sve');
  });

  it("act from a server's sanitized HTML, by its own template or by the page's", async () => {
    consoleOutput('error');
    const acts = '<button on.click="go()">Go</button><input bind.value="name">';
    await mount(`<template id="acts">${acts}</template>`);
    const answer = `<sinew-bind><template>${acts}</template></sinew-bind><sinew-bind template="acts"></sinew-bind>`;
    const { panel } = await loadedPanel('allow="sinew-bind"', '', answer);
    const data = { name: 'a', go: () => (data.name = 'gone') };
    for (const element of panel.querySelectorAll('sinew-bind')) await assign(element, data);
    expect(panel.querySelectorAll('button')).to.have.length.above(0);
    for (const button of panel.querySelectorAll('button')) button.click();
    for (const input of panel.querySelectorAll('input')) await typeInto(input, 'x');
    expect(data.name).to.equal('a');
  });
});
