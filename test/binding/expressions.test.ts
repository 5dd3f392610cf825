import { expect } from '@open-wc/testing';
import { bindFormat, BindingError, evalBind, provide, select, store, UsageError } from 'sinew-elements';
import { mount } from '../support/dom.js';
import { check, fc } from '../support/property.js';

class Person {
  first = 'Ada';
  get shout() {
    return 'ADA';
  }
  fullName() {
    return `${this.first} L`;
  }
}

const data = {
  order: { customer: { name: 'Ada' }, status: 'open', none: null },
  größe: 42,
  person: new Person(),
  tags: ['a', 'b'],
  rows: [[1, 2]],
  name: 'Ada',
  title: 'Hello world',
  width: 13,
  headers: { 'content-type': 'text/html' },
  prices: new Map([
    ['EUR', 5],
    [7, 'seven'],
  ]),
  code: 'EUR',
  search: 'world',
  text: 'Docs',
  href: '/docs',
  total: 12.5,
  done: false,
  status: 'open',
  count: 0,
  blank: '',
  $id: 9,
};
const options = {
  locale: 'en-US',
  globals: { labels: { open: 'Open' }, settings: { currency: 'EUR' }, add: (a, b) => a + b },
};

const TABLE = {
  path: {
    'order.customer.name': 'Ada',
    größe: 42,
    'person.shout': 'ADA',
    'order.none.deeper': '',
    'no.such.thing': '',
    ' order . status ': 'open',
    $id: 9,
  },
  function: { 'person.fullName': 'Ada L', 'person.fullName.length': 5, 'name.toUpperCase': 'ADA' },
  index: {
    'tags.0': 'a',
    'rows.0.1': 2,
    'name.0': 'A',
    "headers['content-type']": 'text/html',
    'code->code.prices[#code]': 5,
    'prices[code]': 5,
    'prices.EUR': 5,
    'prices.7': 'seven',
    'prices.size': 2,
    'tags[1]': 'b',
    "['name']": 'Ada',
  },
  default: {
    'nickname:Not set: ask!': 'Not set: ask!',
    "order.none: it's {none} ": "it's {none}",
    'count:none': 0,
    'done:none': false,
    'blank:none': '',
  },
  map: { 'order.status@labels': 'Open', 'name@labels:Other': 'Other', 'name@absent': '' },
  call: {
    'title.slice($0, $5)': 'Hello',
    "title.padEnd(width, '.')": 'Hello world..',
    'title.slice(-5, length)': 'world',
    'title.includes(search)': true,
    'tags.join("+")': 'a+b',
  },
  literal: {
    $5: 5,
    '$-1.5': -1.5,
    $true: true,
    "'it\\'s: ok'": "it's: ok",
    '"text"': 'text',
    '5 > count': true,
    'done == false': true,
  },
  variable: {
    'text->a.href->b.*String.Format("{0} - {1}!", #a, #b)': 'Docs - /docs!',
    'order.status->s.customer.name': 'Ada',
    '#never': '',
  },
  global: { '*settings.currency': 'EUR', '*add(count, 2)': 2, '*window': '', '*location': '', '*toString': '' },
  formatter: {
    "total|currency('EUR'):free": '€12.50',
    "none|currency('EUR'):free": 'free',
    'total|currency(*settings.currency)': '€12.50',
    'name|upper|lower.length': 3,
  },
  test: {
    '!done': true,
    "status == 'open' && count > 0": false,
    "status != 'open' || count >= 0": true,
    '!(count < 1 && done)': true,
    'count <= 0': true,
    "width == '13'": true,
    "count == ''": false,
    "missing == ''": true,
    'order.none < 1': false,
    'nickname || name': 'Ada',
    'true || done && done': true,
  },
  'string method': {
    'title.ToUpper()': 'HELLO WORLD',
    'title.ToLower()': 'hello world',
    'title.Substring(6, 3)': 'wor',
  },
};

describe('evalBind', () => {
  for (const [form, cases] of Object.entries(TABLE)) {
    it(`reads the ${form} form, in plain data and in a store`, () => {
      for (const [expression, expected] of Object.entries(cases)) {
        expect(evalBind(expression, data, options), expression).to.equal(expected);
        expect(evalBind(expression, store(data), options), expression).to.equal(expected);
      }
    });
  }

  it('takes globals from provide, behind those of the option, until they are taken back', () => {
    const takeBack = provide('who', 'provided');
    expect([evalBind('*who'), evalBind('*who', {}, { globals: { who: 'option' } })]).to.eql(['provided', 'option']);
    takeBack();
    expect(evalBind('*who')).to.equal('');
  });

  it('keeps no variable from one evaluation to the next', () => {
    expect([evalBind('#v || a->v.#v', { a: 1 }), evalBind('#v || a->v.#v', { a: 2 })]).to.eql([1, 2]);
  });

  const MISTAKES = [
    ['user.', 6, 'a name'],
    ['a b', 3, 'an operator or the end'],
    ['f(a', 4, 'a comma or a closing )'],
    ["a == 'open", 6, "a closing '"],
    ['a[0', 4, 'a closing ]'],
    ['a = 1', 3, '"="'],
    ['a && ', 6, 'a name or a value'],
    ['a|nope', 3, '"nope"'],
    ['a == “x”', 6, '"“"'],
    ['a(1)', 1, 'not a function'],
  ];
  for (const [expression, column, expected] of MISTAKES) {
    it(`points at column ${column} of ${expression}`, () => {
      expect(() => evalBind(expression, { a: 1 }))
        .to.throw(BindingError, expected)
        .that.includes({ expression, column });
    });
  }

  it('says so when the arguments are the wrong way round', () => {
    expect(() => evalBind({ a: 1 }, 'a')).to.throw(UsageError, 'before the data');
  });

  it('refuses more than 10,000 characters or 64 levels, and takes that many', () => {
    const nested = (depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`;
    expect([
      evalBind(nested(64), { a: 1 }),
      evalBind('a.'.repeat(4999) + 'aa', {}),
      evalBind('a&&'.repeat(3333) + 'a', { a: 1 }),
    ]).to.eql([1, '', 1]);
    for (const expression of [nested(65), `${'!'.repeat(65)}a`, 'f('.repeat(65)])
      expect(() => evalBind(expression)).to.throw(BindingError, '64 levels');
    expect(() => evalBind('a'.repeat(10_001))).to.throw(BindingError, '10000 characters');
  });

  it('either evaluates any string or throws a BindingError with a column', () => {
    const pieces = fc.constantFrom(
      ...'a b 0 1.5 . , ( ) [ ] { } | || && ! == < -> # * @ $ $5 : \' " \\ upper größe'.split(' '),
      ' ',
    );
    const sources = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join('')),
    );
    const outcomes = new Set();
    check(
      fc.property(sources, fc.constantFrom(evalBind, bindFormat), (source, evaluate) => {
        try {
          evaluate(source, { a: { b: [1] } });
          outcomes.add('value');
        } catch (error) {
          outcomes.add('error');
          expect(error).to.be.instanceOf(BindingError);
          expect(error.column).to.be.within(1, error.expression.length + 1);
        }
      }),
      3000,
    );
    expect(outcomes.size).to.equal(2);
  });
});

describe('what an expression cannot reach', () => {
  it("does not lead into the language's own objects, a window or a document", async () => {
    const frame = await mount('<iframe></iframe>');
    const hostile = {
      ...data,
      window,
      node: frame,
      make: () => Function,
      key: 'constructor',
      method: 'pop',
      list: [1],
      windows: [window],
    };
    const expressions = [
      'constructor',
      'name.constructor',
      "name['constructor']",
      'name[key]',
      'tags.__proto__',
      'person.constructor.prototype',
      'make',
      "make.call(0, 'return 1')",
      "__lookupGetter__('__proto__')",
      'window',
      'window.location',
      'windows.at(0)',
      'node.ownerDocument',
      'node.contentWindow',
      'node.contentDocument',
      'node.getRootNode()',
      'list[method]',
      'key@labels',
      '*String.constructor',
    ];
    for (const expression of expressions) expect(evalBind(expression, hostile, options), expression).to.equal('');
    expect([evalBind('location', window), hostile.list]).to.eql(['', [1]]);
  });

  it("reads the data's own fields of those names", () => {
    const team = JSON.parse('{"constructor": "Lotus", "prototype": {"year": 1962}, "__typename": "Car"}');
    expect(bindFormat('{constructor} {prototype.year} {__typename}', team)).to.equal('Lotus 1962 Car');
  });

  it('refuses built-in methods that change their owner', async () => {
    const node = await mount('<p></p>');
    const plain = { list: [2, 1], map: new Map([[1, 1]]), when: new Date(0), node };
    for (const state of [plain, store(plain)]) {
      for (const expression of [
        'list.pop',
        'list.sort()',
        'list.push(1)',
        'map.clear',
        'map.set(1, 2)',
        'when.setTime(5)',
        'node.remove',
        'node.click',
        "node.toggleAttribute('x')",
      ]) {
        expect(() => evalBind(expression, state), expression).to.throw(BindingError, 'refused');
      }
      expect(evalBind('list.toSorted().0', state)).to.equal(1);
    }
    expect([plain.list, [...plain.map], plain.when.getTime(), node.isConnected]).to.eql([[2, 1], [[1, 1]], 0, true]);
  });
});

describe('bindFormat', () => {
  it('fills each hole, and takes doubled braces as plain ones', () => {
    expect(bindFormat('{{{a}}} of {b} {{b}} }', { a: 0, b: false })).to.equal('{0} of false {b} }');
    expect(bindFormat("{0} {1:it's none} {*String.Format('{0}}}', 0.length)}", ['ab'])).to.equal("ab it's none 2}");
  });

  it('never reads data as an expression', () => {
    expect(bindFormat('{a}', { a: '{b}', b: 'secret' })).to.equal('{b}');
  });

  it('points at a hole that is not closed', () => {
    expect(() => bindFormat('Hello {name', {}))
      .to.throw(BindingError, 'closing }')
      .that.includes({ column: 7 });
  });
});

describe('select', () => {
  it('maps a list', () => {
    expect([select([{ a: 1 }, {}], 'a'), select(new Set('xy'), '#index'), select(null, 'a')]).to.eql([
      [1, ''],
      [0, 1],
      [],
    ]);
  });
});
