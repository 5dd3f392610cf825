import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { bound, store } from 'sinew-elements';
import { assign, bind, enhance } from '../support/bind.js';
import { consoleOutput, mount, settled, textOf, textsOf } from '../support/dom.js';
import { choose, typeInto } from '../support/fields.js';
import { devtools, itWith, keyboard, mouse } from '../support/input.js';
import { openPage, STRICT_POLICY } from '../support/page.js';
import { loadedPanel, rested } from '../support/panel.js';
import { endpoint, markup } from '../support/server.js';
import { frames, sleep, until } from '../support/wait.js';

const ADD = '<button on.click="n++">Add</button>';

describe('enhance', () => {
  it('runs a menu with a total under a strict policy', async () => {
    const { $, window } = await openPage(
      `<sinew-bind enhance data='{"open": false, "price": 4.5}'>
        <button on.click="open = !open" attr.aria-expanded="open" class.active="open">Order</button>
        <div hidden ?hidden="!open" on.click.outside="open = false" on.keydown.escape.window="open = false" style.order="{count}">
          <input type="number" value="2" bind.value="count" aria-label="Count">
          <sinew-text expr="(price * count)|currency('EUR')">€9.00</sinew-text>
          <template each="count">*</template>
        </div>
      </sinew-bind>`,
      { policy: STRICT_POLICY },
    );
    const state = () => [$('button').getAttribute('aria-expanded'), $('button').className, textOf($('div'))];
    await until(() => state()[0]);
    await mouse.tap($('button'));
    expect(state()).to.eql(['true', 'active', '€9.00 **']);
    $('input').focus();
    await keyboard.press('ArrowUp');
    expect([state()[2], $('div').style.order]).to.eql(['€13.50 ***', '3']);
    await keyboard.press('Escape');
    expect([state(), [...window.violations]]).to.eql([['false', '', ''], []]);
  });

  it('never reads braces in text, in other attributes or in data', async () => {
    const words = '{secret} {{ {';
    const { $, element } = await enhance(
      `<p title="${words}" class.a="secret">${words}</p><textarea bind.value="note">${words}</textarea><template if="note"><b title="{note}">{note}</b></template>`,
      { secret: 'leaked' },
    );
    expect([$('p').title, $('p').textContent, $('b').title, $('b').textContent]).to.eql(Array(4).fill(words));
    expect(element.innerHTML).not.to.contain('leaked');
  });

  it("binds a form whose fields are named like a node's members", async () => {
    const names = ['parentElement', 'firstElementChild', 'getAttributeNames', 'localName', 'classList', 'insertBefore'];
    const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
    const { $ } = await enhance(
      `<form class.a="n" attr.title="n">${fields}${ADD.replace('<button', '<button type="button"')}<template if="n">!</template></form>`,
    );
    await mouse.tap($('button'));
    expect([$('form').className, $('form').title, $('form').textContent]).to.eql(['a', '1', 'Add!']);
  });

  it('leaves the markup as it is while the JSON is broken', async () => {
    consoleOutput('error');
    const element = await mount('<sinew-bind enhance data="{open: true}"><p ?hidden="!open">Text</p></sinew-bind>');
    expect(textOf(element)).to.equal('Text');
  });

  it('says that its own attributes are not bound', async () => {
    const warnings = consoleOutput('warn');
    await mount('<sinew-bind enhance on.click="n++"></sinew-bind>');
    expect(warnings.join()).to.contain('Put on.click on an element inside it');
  });

  for (const [kind, wrap] of [
    ['plain data', undefined],
    ['a store', store],
  ]) {
    it(`renders templates at any depth beside themselves, with ${kind}`, async () => {
      const { element, $ } = await enhance(
        `<template if="n">A</template><template else>B</template>|<template each="n">{#item}</template>
         <table><tbody><tr><td>First</td></tr><template each="n"><tr><td><sinew-text expr="#item"></sinew-text></td></tr></template><tr><td>Last</td></tr></tbody></table>
         <svg><template each="n"><circle r="{#item}"/></template></svg>${ADD}<template>={n}</template>`,
        { n: 0 },
        wrap,
      );
      expect(textOf(element)).to.equal('B| FirstLast Add=0');
      await mouse.tap($('button'));
      await mouse.tap($('button'));
      expect([textOf(element), $('svg > circle:last-of-type').r.baseVal.value]).to.eql(['A|12 First12Last Add=2', 2]);
    });
  }

  it('binds children that come later once, however they are moved, and follows their attributes', async () => {
    const { element, data, $ } = await enhance('<p></p>', { n: 0 });
    element.insertAdjacentHTML('beforeend', `<div>${ADD}<template each="n">x</template></div>`);
    await element.updateComplete;
    const click = async () => settled($('button').click());
    await click();
    $('p').append($('div'));
    await element.updateComplete;
    element.parentNode.append(element);
    await element.updateComplete;
    await click();
    $('button').setAttribute('on.click', 'n += 2');
    $('template').innerHTML = 'y';
    $('p').prepend($('template'));
    await element.updateComplete;
    await click();
    expect([data.n, textOf(element)]).to.eql([4, 'yyyyAdd']);
    $('template').remove();
    await element.updateComplete;
    expect(textOf(element)).to.equal('Add');
  });

  it('lets go of children that leave, and of all when it is turned off', async () => {
    const before = bound(window).length;
    const row = '<p on.x.window="n++" on.click="n++" on.click.outside="n++"></p>';
    const { element, data, $$ } = await enhance(`<div>${row}</div>${row}`, { n: 0 });
    const rows = $$('p');
    $$('div')[0].remove();
    await element.updateComplete;
    window.dispatchEvent(new Event('x'));
    rows[0].click();
    expect(data.n).to.equal(1);
    consoleOutput('warn');
    element.enhance = false;
    await element.updateComplete;
    rows[1].click();
    expect([data.n, bound(window).length, bound(rows[0]).length]).to.eql([1, before, 0]);
  });

  itWith('devtools')('holds on to no child that has gone', async () => {
    const { element } = await enhance('<p></p>', { n: 1 }, store);
    const row = '<form class.a="n" on.click.outside="n++"><input bind.value="n"><template if="n">{n}</template></form>';
    element.innerHTML = row.repeat(50);
    await element.updateComplete;
    const refs = [...element.children].map((child) => new WeakRef(child));
    element.replaceChildren();
    await until(async () => {
      await frames();
      await devtools('HeapProfiler.collectGarbage');
      return refs.every((ref) => !ref.deref());
    });
  });

  it('stops at another sinew-bind and at data-sinew-ignore', async () => {
    const warnings = consoleOutput('warn');
    const { element, data, $, $$ } = await enhance(
      `<sinew-bind enhance data='{"n": 10}' class.a="n == 0">${ADD}</sinew-bind><div data-sinew-ignore>${ADD}<template if="true">No</template></div>`,
      { n: 0 },
    );
    $('div').insertAdjacentHTML('beforeend', ADD);
    await element.updateComplete;
    for (const button of $$('button')) button.click();
    expect([data.n, $('sinew-bind').data.n, $('sinew-bind').className, textOf($('div'))]).to.eql([
      0,
      11,
      'a',
      'AddAdd',
    ]);
    expect(warnings).to.eql([]);
  });

  it("gives each row of a template data of its own, and that row's holes", async () => {
    const element = await bind(
      `<template each><sinew-bind enhance data='{"n": 0}'>{#item}${ADD}<template if="n">{n}</template></sinew-bind></template>`,
      ['{n}', 'b'],
    );
    await mouse.tap(element.querySelectorAll('button')[1]);
    expect(textsOf(element, 'sinew-bind')).to.eql(['{n}Add', 'bAdd1']);
  });

  for (const attributes of ['allow="x-y"', 'trusted']) {
    it(`binds a panel's own children and nothing that it fetches, with ${attributes}`, async () => {
      const fetched = `<x-y class.a="secret" .title="secret">${ADD}</x-y><template if="secret">{secret}</template>`;
      const server = await endpoint(
        markup(`<div>${fetched}</div>${fetched}`),
        markup(`<div>${fetched.repeat(2)}</div>`),
      );
      const { element, data, $, $$ } = await enhance(
        `<sinew-request src="${server.url}" ${attributes}>${ADD}</sinew-request>`,
        { n: 0, secret: 'leaked' },
      );
      await until(() => $('x-y'));
      await $('sinew-request').reload();
      await rested($('sinew-request'));
      element.parentNode.append(element);
      await settled(element);
      for (const button of $$('button')) button.click();
      expect([data.n, $('.a'), $$('div x-y').length]).to.eql([1, null, 2]);
      expect(element.innerHTML).not.to.contain('leaked');
    });
  }

  it('binds nothing that a script has moved out of a sanitized panel', async () => {
    const server = await endpoint(
      markup('<dialog><x-y class.a="secret" .title="secret"></x-y><template if="secret">{secret}</template></dialog>'),
    );
    const { element, $ } = await enhance(`<sinew-request src="${server.url}" allow="x-y"></sinew-request>`, {
      secret: 'leaked',
    });
    await until(() => $('x-y'));
    element.append($('dialog'));
    await settled(element);
    expect($('dialog').innerHTML).not.to.contain('leaked');
    expect($('x-y').className).to.equal('');
  });

  it('does nothing in sanitized HTML', async () => {
    const { panel, $ } = await loadedPanel(
      'allow="sinew-bind x-y"',
      '',
      `<sinew-bind enhance data='{"a": 1}'><x-y class.a="a"></x-y></sinew-bind>`,
    );
    $('sinew-bind').enhance = true;
    await settled(panel);
    expect($('x-y').className).to.equal('');
  });

  const LIST = `<sinew-bind enhance data='{"n": 2}'>${ADD}<ul class.long="n > 2"><template each="n"><li>{#item}<input></li></template><li>End</li></ul></sinew-bind>`;

  it('does not double the rows in a copy of itself, and keeps what was typed there', async () => {
    const element = await mount(LIST);
    await typeInto(element.querySelectorAll('input')[1], 'ab');
    const copy = element.cloneNode(true);
    element.replaceWith(copy);
    await settled(copy);
    expect([textOf(copy), ...[...copy.querySelectorAll('input')].map(({ value }) => value)]).to.eql([
      'Add12End',
      '',
      'ab',
    ]);
  });

  it("shows its data again after another library's morph", async () => {
    const element = await mount(LIST);
    await mouse.tap(element.querySelector('button'));
    Idiomorph.morph(element, LIST);
    await frames();
    expect([textOf(element), element.querySelector('ul').className]).to.eql(['Add123End', 'long']);
  });
});

describe('an enhanced field', () => {
  const FIELDS = `<input bind.value="user.name" value="Ada"><textarea bind.value="note"></textarea>
    <input type="number" bind.value="n" value="2"><input bind.value.number="m" value="3">
    <input type="checkbox" bind.checked="flag">
    <input type="checkbox" bind.checked="tags" value="a"><input type="checkbox" bind.checked="tags" value="b" checked>
    <input type="radio" name="size" bind.value="size" value="s" checked><input type="radio" name="size" bind.value="size" value="l">
    <input type="radio" name="none" bind.value="none" value="x">
    <select bind.value="one"><option>x</option><option selected>y</option><option>z</option></select>
    <select multiple bind.value="some"><option selected>x</option><option>y</option></select>`;
  const SERVED = {
    user: { name: 'Ada' },
    note: '',
    n: 2,
    m: 3,
    flag: false,
    tags: ['b'],
    size: 's',
    none: null,
    one: 'y',
    some: ['x'],
  };
  const OTHER = {
    user: { name: 'Bo' },
    note: 'Hi',
    n: 5,
    m: 6,
    flag: true,
    tags: ['a'],
    size: 'l',
    none: 'x',
    one: 'x',
    some: ['y'],
  };
  const shown = (root) =>
    [...root.querySelectorAll(':checked, textarea, input:not([type=checkbox], [type=radio])')].map(
      ({ value }) => value,
    );

  it('gives the data its first value', async () => {
    expect((await enhance(FIELDS)).data).to.eql(SERVED);
  });

  it('shows the data that there is', async () => {
    const { element, data } = await enhance(FIELDS, structuredClone(OTHER));
    expect([shown(element), data]).to.eql([['Bo', 'Hi', '5', '6', 'on', 'a', 'l', 'x', 'x', 'y'], OTHER]);
  });

  it('keeps what was entered before the tag loaded, whatever the data says', async () => {
    const element = await mount(
      `<sinew-bind data='${JSON.stringify({ ...SERVED, note: 'Hi' })}'><div hidden></div></sinew-bind>`,
    );
    element.innerHTML = `${FIELDS}<input id="one-way" .value="note">`;
    const $ = (selector) => element.querySelector(selector);
    consoleOutput('warn');
    await mouse.tap($('[value=l]')).tap($('[value=a]'));
    choose($('select'), 'z');
    await typeInto($('#one-way'), 'own');
    await typeInto($('input'), 'm');
    element.enhance = true;
    await settled(element);
    await keyboard.type('s');
    expect(element.data).to.eql({
      ...SERVED,
      note: 'Hi',
      user: { name: 'Adams' },
      size: 'l',
      tags: ['b', 'a'],
      one: 'z',
    });
    expect([$('input').value, $('textarea').value, $('#one-way').value]).to.eql(['Adams', 'Hi', 'own']);
  });

  it('keeps what was typed when the first data comes late, and yields to later data', async () => {
    const { element, $ } = await enhance('<input bind.value="a"><input bind.value="b" value="x">');
    await typeInto($('input'), 'typed');
    await assign(element, store({ a: 'late' }));
    expect({ ...element.data }).to.eql({ a: 'typed', b: 'x' });
    await assign(element, { a: 'next' });
    expect([$('input').value, element.data.b]).to.eql(['next', 'x']);
  });

  it('takes the data back to its first values at a reset', async () => {
    const { element, data, $ } = await enhance(`<form>${FIELDS}<button type="reset">Reset</button></form>`, {
      note: 'Hi',
    });
    Object.assign(data, structuredClone(OTHER), { note: 'Bye' });
    await assign(element, data);
    await mouse.tap($('button'));
    await until(() => data.n === 2);
    expect(data).to.eql({ ...SERVED, note: 'Hi' });
  });

  it("shows the data's option when a template brings it, and gives the first as a value", async () => {
    const select = (path) =>
      `<select bind.value="${path}"><template each="all"><option>{#item}</option></template></select>`;
    const { element, data, $$ } = await enhance(select('a') + select('b'), { all: ['x'], a: 'y' }, store);
    data.all.push('y');
    await settled(element);
    await sleep(0);
    expect([$$('select').map(({ value }) => value), data.a, data.b]).to.eql([['y', 'x'], 'y', 'x']);
  });

  it('shows the data when it comes later, beside one that has given it', async () => {
    const { element, $, $$ } = await enhance('<input bind.value="a" value="x">');
    await typeInto($('input'), 'y');
    element.insertAdjacentHTML('beforeend', '<input bind.value="a" value="z">');
    await element.updateComplete;
    expect($$('input').map(({ value }) => value)).to.eql(['xy', 'xy']);
  });
});
