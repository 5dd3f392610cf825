import { stage } from '../harness.js';
import { makeRows, showsRows, TABLES } from '../tables.js';

/** Every table, going from one list to another. */
function contestants(before, after) {
  const setUp = (create) => async () => {
    const root = stage();
    const show = create(root);
    const first = before();
    await show(first);
    const second = after(first);
    return { run: () => show(second), verify: () => showsRows(root, second), cleanUp: () => root.remove() };
  };
  return Object.fromEntries(Object.entries(TABLES).map(([name, create]) => [name, setUp(create)]));
}

export const creating = {
  title: 'Create 5,000 keyed two-cell rows',
  target: { ratio: 1, of: ['Lit'] },
  rounds: 15,
  contestants: contestants(
    () => [],
    () => makeRows(5000),
  ),
};

export const updating = {
  title: 'Assign a list with every tenth row changed',
  target: { ratio: 1.5, of: ['Lit'] },
  rounds: 15,
  contestants: contestants(
    () => makeRows(5000),
    (rows) => rows.map((row) => (row.id % 10 ? row : { ...row, label: `${row.label}!` })),
  ),
};
