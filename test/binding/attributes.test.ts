import { expect } from '@open-wc/testing';
import { store } from 'sinew-elements';
import { assign, bind } from '../support/bind.js';
import { consoleOutput, mount, settled, textOf } from '../support/dom.js';
import { typeInto } from '../support/fields.js';
import { keyboard } from '../support/input.js';
import { loadedPanel } from '../support/panel.js';
import { check, fc } from '../support/property.js';

describe('class.…', () => {
  it('leaves the other classes alone, and outlasts a hole in class', async () => {
    const element = await bind('<p class.on="a" class="x {b}" class.w-1.5="!a"></p>', { a: 1, b: 'y' });
    const classes = () => [...element.querySelector('p').classList].sort();
    expect(classes()).to.eql(['on', 'x', 'y']);
    await assign(element, { a: 1, b: 'z' });
    element.querySelector('p').classList.add('own');
    await assign(element, { a: 0, b: 'z' });
    expect(classes()).to.eql(['own', 'w-1.5', 'x', 'z']);
  });
});

describe('attr.…', () => {
  it('writes any value as text, and no attribute for a missing one', async () => {
    const element = await bind('<p attr.title="a"></p><svg attr.viewBox="box"></svg>', { box: '0 0 4 2' });
    const titles = [];
    for (const a of [false, 0, '', '{b}', null, 'x', undefined]) {
      await assign(element, { ...element.data, a });
      titles.push(element.querySelector('p').getAttribute('title'));
    }
    expect(titles).to.eql(['false', '0', '', '{b}', null, 'x', null]);
    expect(element.querySelector('svg').viewBox.baseVal.width).to.equal(4);
  });

  it('drops a URL that would run', async () => {
    const element = await bind('<a attr.href="url"></a><source attr.srcset="url">', { url: '/a?b=c' });
    const urls = () => [element.querySelector('a').getAttribute('href'), element.querySelector('source').srcset];
    expect(urls()).to.eql(['/a?b=c', '/a?b=c']);
    await assign(element, { url: ' Java\tScript:alert(1)' });
    expect(urls()[0]).to.equal(null);
  });

  for (const markup of [
    '<p attr.onclick="a"></p>',
    '<p attr.style="a"></p>',
    '<p attr.on.click="a"></p>',
    '<p attr.class.x="a"></p>',
    '<iframe attr.srcdoc="a"></iframe>',
    '<base attr.href="a">',
    '<sinew-text attr.expr="a"></sinew-text>',
  ]) {
    it(`is refused in ${markup}`, async () => {
      const errors = consoleOutput('error');
      const element = await bind(markup, { a: 'x' });
      expect(errors.join()).to.contain('refused');
      expect(element.lastElementChild.getAttributeNames()).to.eql([]);
    });
  }

  it('gives sanitized HTML no way to trust more', async () => {
    const inner = '<sinew-request attr.allow="tags" attr.history="tags"></sinew-request>';
    const answer = `<sinew-bind data='{"tags": "x-y"}'><template>${inner}</template></sinew-bind>`;
    const { $ } = await loadedPanel('allow="sinew-bind sinew-request"', '', answer);
    expect([$('sinew-request').allow, $('sinew-request').history]).to.eql([undefined, false]);
  });
});

describe("Alpine's attributes in a template", () => {
  it("get one warning each, with Sinew's spelling", async () => {
    const warnings = consoleOutput('warn');
    const row = '<a @click.prevent="a" :href="b" x-show="c" x-transition></a>';
    await bind(`<template each>${row}${row}</template><template x-if="a"></template>`, [1, 2]);
    const spellings = ['on.click.prevent', 'attr.href', '?hidden', 'no counterpart', '<template if'];
    expect(warnings.map((warning) => spellings.find((each) => warning.includes(each)))).to.eql(spellings);
  });
});

describe('each', () => {
  it('counts from 1 to a number, and stops with an error past its limit', async () => {
    const errors = consoleOutput('error');
    const element = await bind('<template each="n">{#item}</template><template else>none</template>', {});
    const shown = [];
    for (const n of [3, '2', 2.9, 0, -1, NaN, 1e9, Infinity]) shown.push(textOf(await assign(element, { n })));
    expect(shown).to.eql(['123', '12', '12', 'none', 'none', 'none', 'none', 'none']);
    expect(errors).to.have.length(2);
    expect(errors[0]).to.contain('at most 10000');
  });

  for (const wrap of [(data) => data, store]) {
    it(`shows its else exactly when its if leaves no row, with ${wrap === store ? 'a store' : 'plain data'}`, async () => {
      const element = await bind(
        '<template each="rows" if="kind == #root.kind && #index < 3">{kind}</template><template else if="kind">none</template><template else>zero</template>',
        {},
      );
      const kind = fc.nat(2);
      await check(
        fc.asyncProperty(
          fc.array(kind, { maxLength: 4 }),
          fc.array(fc.tuple(fc.nat(5), kind)),
          async (kinds, edits) => {
            const data = wrap({ kind: 1, rows: kinds.map((each) => ({ kind: each })) });
            await assign(element, data);
            for (const [index, next] of edits) {
              (data.rows[index] ?? data).kind = next;
              await (wrap === store ? settled(element) : assign(element, data));
              const left = data.rows.slice(0, 3).filter((row) => row.kind === data.kind);
              expect(textOf(element)).to.equal(left.map((row) => row.kind).join('') || (data.kind ? 'none' : 'zero'));
            }
          },
        ),
        40,
      );
    });
  }
});

describe('slot="fallback"', () => {
  it('shows until the first render', async () => {
    const element = await mount('<sinew-bind><p slot="fallback">Soon</p><template>{a}</template></sinew-bind>');
    expect(textOf(element)).to.equal('Soon');
    expect(textOf(await assign(element, { a: 'Now' }))).to.equal('Now');
  });
});

describe('the modifiers of bind.value', () => {
  const typed = async (template, data, text) => {
    const element = await bind(template, data);
    const field = element.querySelector('input');
    await typeInto(field, text);
    return { element, field };
  };

  it('.trim trims the data, and never the field', async () => {
    const data = { a: '' };
    const { field } = await typed('<input bind.value.trim="a">{a}', data, ' green  tea ');
    expect([data.a, field.value]).to.eql(['green  tea', ' green  tea ']);
  });

  for (const [text, value] of [
    ['-01.50', -1.5],
    ['1.', 1],
    ['1,5', '1,5'],
    [' ', null],
    ['12345678901234567890', '12345678901234567890'],
  ]) {
    it(`.number reads "${text}" as ${JSON.stringify(value)}, and leaves it as typed`, async () => {
      const data = { a: null };
      const { field } = await typed('<input bind.value.number="a">{a}', data, text);
      expect([data.a, field.value]).to.eql([value, text]);
    });
  }

  it('.change writes when the field is left, through any renders before that', async () => {
    const data = { a: 'x', keys: 0 };
    const { field } = await typed('<input bind.value.change.trim="a" on.keyup="keys++"><input>', data, 'yz ');
    expect([data.a, field.value]).to.eql(['x', 'xyz ']);
    await keyboard.press('Tab');
    expect(data.a).to.equal('xyz');
  });

  it('.change gives its text to the record that it was typed for', async () => {
    const [first, second] = [1, 2].map((id) => ({ id, note: '' }));
    const { element, field } = await typed('<input bind.value.change="open.note"><input>', { open: first }, 'ab');
    await assign(element, { open: second });
    await keyboard.press('Tab');
    expect([first.note, second.note, field.value]).to.eql(['ab', '', '']);
  });

  it('.change keeps its text through a copy of the same record, and hands it in when the field goes', async () => {
    const template = '<template if="!gone"><input bind.value.change="note"></template>';
    const { element, field } = await typed(template, { note: '' }, 'ab');
    await assign(element, { note: '', other: 1 });
    await keyboard.type('c');
    expect(field.value).to.equal('abc');
    await assign(element, Object.assign(element.data, { gone: true }));
    expect(element.data.note).to.equal('abc');
  });

  it('an unknown one is an error', async () => {
    const errors = consoleOutput('error');
    await bind('<input bind.value.lazy="a">', {});
    expect(errors.join()).to.contain('"lazy". Expected change');
  });
});
