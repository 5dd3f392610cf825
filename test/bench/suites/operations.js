// The nine operations of js-framework-benchmark, on keyed rows of four cells. Times are script time, without layout.
import * as lit from '../apps/lit.js';
import * as sinew from '../apps/sinew.js';
import * as solid from '../apps/solid.jsx';
import * as svelte from '../apps/svelte.js';
import * as vue from '../apps/vue.js';
import { range, stage } from '../harness.js';

const APPS = {
  'Sinew, store': sinew.mountOnStore,
  'Sinew, plain data': sinew.mountOnPlainData,
  Solid: solid.mount,
  Svelte: svelte.mount,
  Vue: vue.mount,
  Lit: lit.mount,
};

const comparison = {
  title: 'Table operation, ms',
  peer: 'Solid',
  targets: { 'Sinew, store': 1.5, 'Sinew, plain data': 1.6 },
};

const makeRows = (count, firstId = 1) =>
  range(count).map((index) => ({ id: firstId + index, label: `Row ${firstId + index}` }));

const rowsIn = (root) => [...root.querySelectorAll('tr')];
const linkIn = (root, index, cell) => rowsIn(root)[index].querySelector(`.${cell} a`);

/** Whether the table says what it should, and each row that was there before has kept its element. */
function shows(root, expected, elementsBefore) {
  const elements = rowsIn(root);
  const isRight = (element, index) => {
    const { id, label, className = '' } = expected[index];
    const texts = [...element.cells].map((cell) => cell.textContent);
    const isKept = (elementsBefore.get(texts[0]) ?? element) === element;
    return isKept && element.className === className && texts.join() === [id, label, '', ''].join();
  };
  return elements.length === expected.length && elements.every(isRight);
}

/** Each app is mounted once and stays, as in a page. Were it dropped, the engine would drop its optimized code too. */
const mounted = Object.entries(APPS).map(([name, mount]) => {
  const root = stage();
  return { name, root, app: mount(root) };
});

async function showAnew(app, count) {
  for (const rows of [[], makeRows(count)]) {
    app.show(rows);
    app.unpick();
    await app.rendered();
  }
}

/** The table starts with `count` rows. `prepare` gives the action to time, and `expected` the rows that follow from it. */
function operation({ title, count = 1000, rounds = 15, prepare, expected }) {
  const setUp = async (app, root) => {
    await showAnew(app, count);
    const act = prepare(app, root);
    await app.rendered();
    const elementsBefore = new Map(rowsIn(root).map((element) => [element.cells[0].textContent, element]));
    return {
      run() {
        act();
        return app.rendered();
      },
      verify: () => shows(root, expected(makeRows(count)), elementsBefore),
      // So that no contestant starts from nothing while rows of its kind are alive in another.
      cleanUp: () => (count ? undefined : showAnew(app, 0)),
    };
  };
  const contestants = Object.fromEntries(mounted.map(({ name, app, root }) => [name, () => setUp(app, root)]));
  return { title, comparison, rounds, contestants };
}

/** An operation that gives the table other rows, which are made before the clock starts. */
function showing(makeList, options) {
  const prepare = (app) => {
    const rows = makeList();
    return () => app.show(rows);
  };
  return operation({ ...options, prepare, expected: makeList });
}

export const create = showing(() => makeRows(1000), { title: 'Create 1,000 rows', count: 0 });

export const replace = showing(() => makeRows(1000, 1001), { title: 'Replace all 1,000' });

export const update = operation({
  title: 'Update every tenth',
  prepare: (app) => () => app.markEvery(10),
  expected: (rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !` })),
});

export const select = operation({
  title: 'Select one, by a click',
  prepare(app, root) {
    linkIn(root, 4, 'label').click();
    const link = linkIn(root, 1, 'label');
    return () => link.click();
  },
  expected: (rows) => rows.with(1, { ...rows[1], className: 'picked' }),
});

export const swap = operation({
  title: 'Swap two',
  prepare: (app) => () => app.swap(1, 998),
  expected: (rows) => rows.with(1, rows[998]).with(998, rows[1]),
});

export const remove = operation({
  title: 'Remove one, by a click',
  prepare(app, root) {
    const link = linkIn(root, 3, 'remove');
    return () => link.click();
  },
  expected: (rows) => rows.toSpliced(3, 1),
});

export const createMany = showing(() => makeRows(10_000), { title: 'Create 10,000 rows', count: 0, rounds: 7 });

export const append = operation({
  title: 'Append 1,000 to 1,000',
  prepare(app) {
    const rows = makeRows(1000, 1001);
    return () => app.append(rows);
  },
  expected: () => makeRows(2000),
});

export const clear = showing(() => [], { title: 'Clear 1,000 rows' });
