import { expect } from '@open-wc/testing';
import { bindFormat, BindingError, evalBind, provide, store } from 'sinew-elements';
import { enhance } from '../support/bind.js';
import { afterTest, consoleOutput, settled, textOf } from '../support/dom.js';
import { check, fc } from '../support/property.js';
import { frames, until } from '../support/wait.js';

describe('arithmetic', () => {
  it('agrees with JavaScript on numbers', () => {
    const leaf = fc.constantFrom('a', 'b', 'c', '0', '2', '7', '0.5', '-3');
    const spaced = (...operators) => fc.constantFrom(...operators, ...operators.map((each) => ` ${each} `));
    const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
    const text = fc.constant;
    const { sum } = fc.letrec((tie) => ({
      sum: joined(tie('operand'), spaced('+', '-', '*', '/', '%'), fc.oneof(tie('operand'), tie('sum'))),
      operand: fc.oneof(
        { maxDepth: 3 },
        leaf,
        joined(text('('), tie('sum'), text(')')),
        joined(text('- '), tie('operand')),
        joined(
          text('('),
          tie('sum'),
          spaced('<', '>=', '===', '!=='),
          leaf,
          text('?'),
          tie('sum'),
          text(':'),
          leaf,
          text(')'),
        ),
      ),
    }));
    const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double());
    check(
      fc.property(sum, number, number, number, (source, a, b, c) => {
        fc.pre(!source.includes('--'));
        const expected = Function('a', 'b', 'c', `return ${source}`)(a, b, c);
        expect(evalBind(source, { a, b, c }), source).to.eql(expected);
      }),
      2000,
    );
  });

  const data = { n: 6, text: '4', blank: '', word: 'tea', nothing: null, list: [1, 2], yes: true };
  for (const [source, expected] of [
    ['text * 2', 8],
    ['n - text', 2],
    ['-text', -4],
    ['text + 1', '41'],
    ['word + missing', 'tea'],
    ['nothing + word', 'tea'],
    ['n + missing', ''],
    ['n * nothing', ''],
    ['n * blank', ''],
    ['n * word', ''],
    ['-missing', ''],
    ['n * missing:none', 'none'],
    ['n-1', 5],
    ['n -1', 5],
    ['list.1-list.0', 1],
    ['list[list.length - 1]', 2],
    ['n * *rate', 12],
    ["yes ? missing : 'b':a ? b : c", 'a ? b : c'],
    ["!yes ? 'a' : n > 5 ? 'b' : 'c'", 'b'],
    ['yes ? !yes ? 1 : 2 : 3', 2],
    ['text === 4', false],
    ['text !== 4', true],
    ['nothing === null', true],
    ['missing === null', false],
    ["(n * 1.5)|currency('EUR')", '€9.00'],
    ["'Total: ' + n|currency('EUR')", 'Total: €6.00'],
  ]) {
    it(`gives ${JSON.stringify(expected)} for ${source}`, () => {
      expect(evalBind(source, data, { locale: 'en', globals: { rate: 2 } })).to.equal(expected);
    });
  }

  it('finds the end of a hole whose choices hold braces, and of one whose default asks', () => {
    expect(bindFormat("{a ? b ? '{' : '}' : '}'}|{c:why? it's so}", { a: 1 })).to.equal("}|why? it's so");
  });

  for (const [source, advice] of [
    ['price * count|currency', 'Add brackets'],
    ['a + b|number', 'Add brackets'],
    ['-a|number', 'Add brackets'],
    ['count++', 'only in on.…'],
    ['a; b', 'only in on.…'],
    ['item in items', 'each="items"'],
    ['(item, index) in items', 'each="items"'],
    ['list.filter(x => x.done)', 'no arrow functions'],
    ['{ active: open }', 'no objects'],
    ['a ? b', 'a :'],
  ]) {
    it(`says what to write for ${source}`, () => {
      expect(() => evalBind(source, {})).to.throw(BindingError, advice);
    });
  }
});

for (const [kind, wrap] of [
  ['plain data', undefined],
  ['a store', store],
]) {
  describe(`an assignment to ${kind}`, () => {
    async function run(action, data) {
      const page = await enhance(
        `<button on.click="${action}"></button><sinew-text expr="n"></sinew-text>`,
        data,
        wrap,
      );
      page.$('button').click();
      await settled(page.element);
      return page;
    }

    for (const [action, n] of [
      ['n = n * 2', 10],
      ['n += 2; n -= 1;', 6],
      ['n++; ++n; n--', 6],
      ['m = n++; n = m + n', 11],
      ['n = fresh++ + fresh', 1],
      ['n > 9 && n++', 5],
      ['n > 4 ? n = 0 : n = 1', 0],
      ["n += ' cups'", '5 cups'],
      ['list[n - 5] = 3; n = list.0', 3],
    ]) {
      it(`shows ${n} after ${action}`, async () => {
        const { element, data } = await run(action, { n: 5, list: [0] });
        expect([data.n, textOf(element)]).to.eql([n, String(n)]);
      });
    }

    it('shows what an async method does, wherever it stands among the statements', async () => {
      const { element } = await run('load(); n = 1', {
        async load() {
          await frames();
          this.n = 2;
        },
      });
      await until(() => textOf(element) === '2');
    });

    for (const action of [
      '__proto__.polluted = 1',
      '__proto__ = user',
      'constructor.prototype.polluted = 1',
      'user[key] = user',
      'user[key].polluted++',
      'user.toString = 1',
      'list.length = 0',
      '*settings.theme = 1',
      '*String.Format = 1',
      'held = *settings; held.theme = 1',
      'held = *settings.sizes; held.0++',
      '*settings->item; #item.theme = 1',
      '#event.target.innerHTML = 1',
      'held = #event.target; held.innerHTML = 1',
      'held = #event.target; held.polluted = 1',
      'held = #event; held.view.polluted = 1',
      '#index = 1',
      'user.name++',
    ]) {
      it(`refuses ${action}`, async () => {
        const errors = consoleOutput('error');
        const settings = { theme: 'dark', sizes: [1] };
        afterTest(provide('settings', settings));
        const { $, data } = await run(action, { user: { name: 'a' }, key: '__proto__', list: [1] });
        expect(errors).to.have.length(1);
        expect([{}.polluted, window.polluted, $('button').polluted]).to.eql([undefined, undefined, undefined]);
        expect([settings, $('button').innerHTML]).to.eql([{ theme: 'dark', sizes: [1] }, '']);
        expect([data.name, JSON.stringify([data.user, data.list])]).to.eql([undefined, '[{"name":"a"},[1]]']);
      });
    }

    it("refuses a row of a global's list", async () => {
      const errors = consoleOutput('error');
      const rows = [{ n: 1 }];
      afterTest(provide('rows', rows));
      const { $ } = await enhance('<template each="*rows"><button on.click="n++"></button></template>', {}, wrap);
      $('button').click();
      expect([rows, errors.join()]).to.satisfy(([[{ n }], error]) => n === 1 && error.includes('global'));
    });
  });
}
