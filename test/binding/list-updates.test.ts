import { expect } from '@open-wc/testing';
import { provide, raw, store } from 'sinew-elements';
import { observationOf } from '../../src/binding/store/observations.js';
import { assign, bind, watchChanges } from '../support/bind.js';
import { afterTest, consoleOutput, record, spy, textsOf } from '../support/dom.js';
import { check, fc } from '../support/property.js';

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `row ${id}` }));
const shown = (element) => element.querySelector('ul').innerHTML;

/** Offers `*seen(value)`, and gives a function that lists the values that it has had since the last call. */
function countEvaluations() {
  const seen = spy((value) => value);
  afterTest(provide('seen', seen));
  return () => seen.calls.splice(0).flat();
}

const VALUES = [0, 1, 2, '1', '2', '', null, undefined, NaN, true, 'true'];

/** Each takes the state, two small numbers, and a function that makes a new row. */
const EDITS = {
  push: ({ rows }, a, b, create) => rows.push(create(), create()),
  insert: ({ rows }, a, b, create) => rows.splice(a, b % 2, create()),
  remove: ({ rows }, a, b) => rows.splice(a, b % 3),
  shift: ({ rows }) => rows.shift(),
  truncate: ({ rows }, a) => (rows.length = Math.min(a, rows.length)),
  reverse: ({ rows }) => rows.reverse(),
  sort: ({ rows }) => rows.sort((one, other) => one.label.localeCompare(other.label)),
  swap: ({ rows }, a, b) => rows[a] && rows[b] && ([rows[a], rows[b]] = [rows[b], rows[a]]),
  repeat: ({ rows }, a) => rows[a] && rows.push(rows[a]),
  copy: ({ rows }, a) => rows[a] && (rows[a] = { ...rows[a] }),
  filter: (state, a) => (state.rows = state.rows.filter((_, index) => index % 3 !== a % 3)),
  relabel: ({ rows }, a, b) => rows[a] && (rows[a].label = `label ${b}`),
  rekey: ({ rows }, a, b) => rows[a] && (rows[a].id = VALUES[b]),
  pick: (state, a, b) => (state.picked = VALUES[b]),
  pickId: (state, a) => (state.picked = state.rows[a]?.id),
  pickItem: (state, a) => (state.picked = state.rows[a]),
  unpick: (state) => delete state.picked,
};

const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(5), fc.nat(VALUES.length - 1));
const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 10 });

const ROW = `<li title="{id == #root.picked} {#parent.picked != id} {#item == #root.picked}">{label}</li>`;
const TEMPLATES = {
  'keyed rows': `<ul><template each="rows" key="id">${ROW}</template></ul>`,
  'numbered rows of several nodes': `<ul> <template each="rows" key="id">{#index} ${ROW} {#index == #root.picked}</template> </ul>`,
  'rows without keys': `<ul><template each="rows">${ROW}</template><template else>None</template></ul>`,
};

describe('a list after any edits', () => {
  for (const [name, template] of Object.entries(TEMPLATES)) {
    for (const kind of ['a store', 'plain data']) {
      it(`shows what a fresh render does, for ${name} on ${kind}`, async () => {
        consoleOutput('warn');
        await check(
          fc.asyncProperty(batches, async (edits) => {
            const state = kind === 'a store' ? store({ rows: rowsOf(4) }) : { rows: rowsOf(4) };
            const element = await bind(template, state);
            let lastId = 3;
            const create = () => ({ id: ++lastId, label: `row ${lastId}` });
            for (const batch of edits) {
              for (const [type, a, b] of batch) EDITS[type](state, a, b, create);
              if (kind === 'plain data') element.data = state;
              await element.updateComplete;
              const fresh = await bind(template, structuredClone(raw(state)));
              expect(shown(element)).to.equal(shown(fresh));
              fresh.remove();
            }
            element.remove();
          }),
          40,
        );
      });
    }
  }

  it('keeps the element of each key, and moves as few as it can', async () => {
    const ids = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6]);
    const longestRise = (numbers) => {
      const lengths = [];
      for (const number of numbers)
        lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => numbers[index] < number)));
      return Math.max(0, ...lengths);
    };
    const element = await bind('<ul><template each key="#item"><li>{#item}</li></template></ul>', []);
    await check(
      fc.asyncProperty(ids, ids, async (before, after) => {
        await assign(element, before);
        const elements = [...element.querySelectorAll('li')];
        const changes = watchChanges(element.querySelector('ul'));
        await assign(element, after);
        const places = after.map((id) => before.indexOf(id));
        const added = changes().flatMap(({ addedNodes }) => [...addedNodes]);
        expect([...element.querySelectorAll('li')].map((each) => elements.indexOf(each))).to.eql(places);
        expect(added).to.have.length(after.length - longestRise(places.filter((place) => place >= 0)));
      }),
      100,
    );
  });

  it('uses rows that share a key in their order', async () => {
    consoleOutput('warn');
    const element = await bind('<template each key="#item"><p>{#item}</p></template>', ['x', 'a', 'a']);
    const first = element.querySelectorAll('p')[1];
    await assign(element, ['a']);
    expect(element.querySelector('p')).to.equal(first);
  });
});

describe('a long list that is emptied', () => {
  const LIST = '<template each="rows" key="id"><li>{label}</li></template>';

  it('leaves the blanks and blocks around it working', async () => {
    const state = store({ rows: rowsOf(200), note: '', isOpen: false });
    const element = await bind(`<ul>{note}${LIST} <template if="isOpen"><li>open</li></template></ul>`, state);
    state.rows = [];
    await element.updateComplete;
    Object.assign(state, { rows: rowsOf(1), note: 'note', isOpen: true });
    await element.updateComplete;
    expect(element.querySelector('ul').textContent).to.equal('noterow 0 open');
  });

  it('does not touch the elements and text beside it, nor what a script has put among its rows', async () => {
    for (const [before, after] of [
      ['<li>first</li>', ''],
      ['', 'text'],
      ['', ''],
    ]) {
      const element = await bind(`<ul>${before}${LIST}${after}</ul>`, { rows: rowsOf(200) });
      if (!before && !after) element.querySelector('li').after(document.createElement('hr'));
      const changes = watchChanges(element.querySelector('ul'));
      await assign(element, { rows: [] });
      expect(changes().flatMap(({ removedNodes }) => [...removedNodes])).to.have.length(200);
    }
  });
});

describe("the keys of a store's list", () => {
  it('are read only for new items, and for those whose key has changed', async () => {
    const evaluated = countEvaluations();
    const rows = store(rowsOf(5));
    const element = await bind('<template each key="*seen(id)"><p>{label}</p></template>', rows);
    const [first] = element.querySelectorAll('p');
    evaluated();
    [rows[1], rows[3]] = [rows[3], rows[1]];
    rows.splice(2, 1, { id: 'new', label: 'new' });
    rows[0].id = 'changed';
    await element.updateComplete;
    expect([evaluated(), first.isConnected]).to.eql([['changed', 'new'], false]);
  });

  it('are read again for items that the store cannot observe', async () => {
    class Item {
      id = 'a';
    }
    const rows = store([{ id: 'plain' }, new Item()]);
    const element = await bind('<template each key="id"><p>{id}</p></template>', rows);
    rows[1].id = 'b';
    rows.push({ id: 'c' });
    await element.updateComplete;
    expect(textsOf(element, 'p')).to.eql(['plain', 'b', 'c']);
  });

  it('are not read for a list that goes in the update in which one has changed', async () => {
    const [state, row] = [store({ isOpen: true }), store({ id: 1 })];
    const element = await bind(
      '<template if="state.isOpen"><template each="rows" key="id"><p>{id}</p></template></template>',
      { state, rows: [row] },
    );
    state.isOpen = false;
    row.id = 2;
    await element.updateComplete;
    expect([textsOf(element, 'p'), observationOf(row).signals.get('id').subs]).to.eql([[], undefined]);
  });

  it('are no longer followed once their item, or the element, has gone', async () => {
    const rows = store(rowsOf(2));
    const element = await bind('<template each key="id"><p>{label}</p></template>', rows);
    const removed = rows.pop();
    await element.updateComplete;
    const renders = record(element, 'sinew-rendered');
    removed.id = 'other';
    await element.updateComplete;
    element.remove();
    expect([renders.length, observationOf(rows[0]).signals.get('id').subs]).to.eql([0, undefined]);
  });
});

describe('a field of a store that every row compares with', () => {
  const PICKED = '<template each="rows" key="id"><p>{id == #root.picked}</p></template>';

  it('has only the two rows evaluated whose answer changes', async () => {
    const evaluated = countEvaluations();
    for (const test of ['id == #root.picked', '#parent.picked != id']) {
      const state = store({ rows: rowsOf(50), picked: 3 });
      const element = await bind(`<template each="rows" key="id"><p>{*seen(id) && ${test}}</p></template>`, state);
      evaluated();
      state.picked = '7';
      await element.updateComplete;
      expect(evaluated()).to.eql([3, 7]);
    }
  });

  it('may be a getter, or become a method', async () => {
    const computed = store({
      rows: rowsOf(2),
      cursor: 0,
      get picked() {
        return this.cursor;
      },
    });
    const stored = store({ rows: rowsOf(2), picked: 0 });
    const elements = [await bind(PICKED, computed), await bind(PICKED, stored)];
    computed.cursor = 1;
    stored.picked = () => 1;
    for (const element of elements) {
      await element.updateComplete;
      expect(textsOf(element, 'p')).to.eql(['false', 'true']);
    }
  });

  it('compares dates by their time', async () => {
    const state = store({ rows: [{ id: new Date(1) }, { id: new Date(2) }], picked: new Date(1) });
    const element = await bind(PICKED, state);
    state.picked = new Date(2);
    await element.updateComplete;
    expect(textsOf(element, 'p')).to.eql(['false', 'true']);
  });

  it('clears the row that shows as picked, though the raw data has changed in between', async () => {
    const state = store({ rows: rowsOf(3), picked: 0 });
    const element = await bind(PICKED, state);
    raw(state).picked = 1;
    state.picked = 2;
    await element.updateComplete;
    expect(textsOf(element, 'p')).to.eql(['false', 'false', 'true']);
  });

  it('keeps nothing for rows that have gone', async () => {
    const state = store({ rows: rowsOf(3), picked: 0 });
    const element = await bind(PICKED, state);
    state.rows = [];
    await element.updateComplete;
    expect(observationOf(state).selections.size).to.equal(0);
  });
});

describe('a binding that changes the field that it reads', () => {
  it('is not evaluated for its own change, and still hears of the next', async () => {
    const state = store({
      count: 0,
      next() {
        return ++this.count;
      },
    });
    const element = await bind('<p>{next()}</p>', state);
    expect(textsOf(element, 'p')).to.eql(['1']);
    state.count = 10;
    await element.updateComplete;
    expect(textsOf(element, 'p')).to.eql(['11']);
  });
});
