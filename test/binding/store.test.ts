import { expect } from '@open-wc/testing';
import { changes, provide, store, UsageError } from 'sinew-elements';
import { bind } from '../support/bind.js';
import { afterTest, record, spy, textOf } from '../support/dom.js';

/** Offers `*seen(value)`, which counts the evaluations of the bindings that it is in. */
function countEvaluations() {
  const seen = spy((value) => value);
  afterTest(provide('seen', seen));
  return () => seen.calls.splice(0).flat();
}

function logOf(observable) {
  const log = [];
  for (const type of ['add', 'remove', 'change'])
    changes(observable).on(type, (change) => log.push([type, ...Object.values(change)].join(' ')));
  return log;
}

describe('store', () => {
  it('follows a sealed item, and leaves no trace that code can see on any item', async () => {
    const items = [Object.seal({ name: 'a' }), { name: 'b' }];
    const state = store({ items });
    const element = await bind('<template each="items">{name}</template>', state);
    for (const item of state.items) item.name += '!';
    await element.updateComplete;
    expect(textOf(element)).to.equal('a!b!');
    expect(state.items[0]).to.equal(state.items[0]);
    expect(items.map(Reflect.ownKeys)).to.eql([['name'], ['name']]);
    expect(structuredClone(items)).to.eql([{ name: 'a!' }, { name: 'b!' }]);
  });

  it('evaluates only the bindings that read a field, in a list of 5,000 rows', async () => {
    const evaluated = countEvaluations();
    const state = store({ rows: Array.from({ length: 5000 }, (_, id) => ({ id, name: `n${id}`, city: 'c' })) });
    const element = await bind(
      '<template each="rows" key="*seen(id)"><p>{*seen(name)} <b>{*seen(city)}</b></p></template>',
      state,
    );
    expect(evaluated()).to.have.length(15_000);
    state.rows[2500].name = 'first';
    state.rows[2500].name = 'second';
    state.rows[7].city = 'c';
    await element.updateComplete;
    expect([evaluated(), element.querySelectorAll('p')[2500].textContent]).to.eql([['second'], 'second c']);
  });

  it('evaluates the new row after a push, and only what shows an index after a shift', async () => {
    const evaluated = countEvaluations();
    const list = store([{ id: 'a' }, { id: 'b' }]);
    const element = await bind('<template each key="id">{*seen(id)}<b>{*seen(#index)}</b></template>', list);
    evaluated();
    list.push({ id: 'c' });
    await element.updateComplete;
    expect(evaluated()).to.eql(['c', 2]);
    list.shift();
    await element.updateComplete;
    expect([evaluated(), textOf(element)]).to.eql([[0, 1], 'b0c1']);
  });

  it('renders once for all the changes in a microtask', async () => {
    const state = store({ a: 1, b: 1 });
    const element = await bind('{a}{b}', state);
    const renders = record(element, 'sinew-rendered');
    Object.assign(state, { a: 2, b: 3 });
    await element.updateComplete;
    expect([textOf(element), renders.length]).to.eql(['23', 1]);
  });

  it('follows new and deleted fields, getters, replaced objects, maps and sets', async () => {
    const state = store({
      user: { name: 'a' },
      gone: 1,
      map: new Map(),
      set: new Set(),
      get twice() {
        return this.user.name.repeat(2);
      },
    });
    const element = await bind('{added}|{gone}|{twice}|{map.k.n}|{set.size}|{user|json}', state);
    state.added = 'new';
    delete state.gone;
    state.user = { name: 'b' };
    state.map.set('k', { n: 1 });
    state.set.add(1).add(2);
    await element.updateComplete;
    state.map.get('k').n = 2;
    state.user.age = 3;
    await element.updateComplete;
    expect(textOf(element)).to.equal('new||bb|2|2|{"name":"b","age":3}');
  });

  it('stops evaluating what is not in the page, and catches up when it is back', async () => {
    const evaluated = countEvaluations();
    const state = store({ isOpen: true, a: 1, b: 1 });
    const element = await bind('<template if="isOpen">{*seen(a)}</template>{*seen(b)}', state);
    const parent = element.parentNode;
    state.isOpen = false;
    await element.updateComplete;
    evaluated();
    state.a = 2;
    await element.updateComplete;
    element.remove();
    state.b = 2;
    await element.updateComplete;
    expect(evaluated()).to.eql([]);
    parent.append(element);
    await element.updateComplete;
    expect(textOf(element)).to.equal('2');
  });

  it('behaves as the data that it holds, and keeps proxies out of it', () => {
    const item = { id: 1 };
    const plain = { list: [item], when: new Date(0), frozen: Object.freeze({ inner: {} }) };
    const state = store(plain);
    state.copy = state.list[0];
    expect([
      state.list.includes(item),
      state.list.indexOf(state.copy),
      Array.isArray(state.list),
      state.when.getTime(),
    ]).to.eql([true, 0, true, 0]);
    expect([store(plain) === state, store(state) === state, plain.copy === item, state.frozen.inner]).to.eql([
      true,
      true,
      true,
      {},
    ]);
  });

  it('refuses what it cannot observe', () => {
    for (const value of [5, null, new Date(), Object.freeze({})]) expect(() => store(value)).to.throw(UsageError);
    expect(() => changes([])).to.throw(UsageError, 'store');
  });
});

describe('changes', () => {
  it('tells what happened to an array, not how', () => {
    const list = store(['a', 'b']);
    const log = logOf(list);
    list.push('c');
    list.shift();
    list.splice(-1, 1, 'x', 'y');
    list[0] = 'z';
    list.length = 2;
    expect(log).to.eql(['add 2 c', 'remove 0 a', 'remove 1 c', 'add 1 x', 'add 2 y', 'change 0 z b', 'remove 2 y']);
    expect([...list]).to.eql(['z', 'x']);
  });

  it('tells of the fields of an object, and the entries of a map', () => {
    const state = store({ user: { a: 1 }, map: new Map() });
    const [fields, entries] = [logOf(state.user), logOf(state.map)];
    Object.assign(state.user, { a: 1, b: 2 }, { b: 3 });
    delete state.user.a;
    state.map.set('k', 1).set('k', 2).clear();
    expect([fields, entries]).to.eql([
      ['add b 2', 'change b 3 2', 'remove a 1'],
      ['add k 1', 'change k 2 1', 'remove k 2'],
    ]);
  });
});
