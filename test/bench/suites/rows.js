import { range, stage } from '../harness.js';
import { makeRows, showsRows, TABLES } from '../tables.js';

/** Every table, starting with the first of the lists and timed as it is given each of the others. */
function contestants(makeLists) {
  const setUp = (create) => async () => {
    const root = stage();
    const show = create(root);
    const [first, ...later] = makeLists();
    await show(first);
    return {
      async run() {
        for (const rows of later) await show(rows);
      },
      verify: () => showsRows(root, later.at(-1)),
      cleanUp: () => root.remove(),
    };
  };
  return Object.fromEntries(Object.entries(TABLES).map(([name, create]) => [name, setUp(create)]));
}

export const creating = {
  title: 'Create 5,000 keyed two-cell rows',
  target: { ratio: 1, of: ['Lit'] },
  rounds: 15,
  contestants: contestants(() => [[], makeRows(5000)]),
};

// One assignment is so short that it would mostly measure caches warming up after the garbage collection.
export const updating = {
  title: 'Assign a list with every tenth row changed, 10 times',
  target: { ratio: 1.5, of: ['Lit'] },
  rounds: 15,
  contestants: contestants(() => {
    const rows = makeRows(5000);
    return range(11).map((turn) => rows.map((row) => (row.id % 10 ? row : { ...row, label: `${row.label}.${turn}` })));
  }),
};

const BUTTONS = 10_000;

/** `prepare` is timed with the render. Each button's click must reach `pick`. */
function buttons(attribute, prepare) {
  return async () => {
    const root = stage();
    root.innerHTML = `<sinew-bind><template><template each="rows" key="id"><button ${attribute}>{label}</button></template></template></sinew-bind>`;
    const picked = [];
    const data = { rows: makeRows(BUTTONS), pick: (row) => picked.push(row.id) };
    return {
      async run() {
        await Object.assign(root.firstChild, { data }).updateComplete;
        prepare?.(root, data);
      },
      verify() {
        root.querySelectorAll('button')[BUTTONS - 1].click();
        return picked.join() === String(BUTTONS - 1);
      },
      cleanUp: () => root.remove(),
    };
  };
}

function listenNatively(root, data) {
  for (const [index, button] of root.querySelectorAll('button').entries())
    button.addEventListener('click', () => data.pick(data.rows[index]));
}

export const acting = {
  title: 'Create 10,000 rows with `on.click`',
  target: { ratio: 1, of: ['the same with a native listener each'] },
  rounds: 15,
  contestants: {
    Sinew: buttons('on.click="#root.pick(#item)"'),
    'the same with a native listener each': buttons('', listenNatively),
  },
};
