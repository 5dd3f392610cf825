// An editable table on plain data, where one change has every row read again.
import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import 'sinew-elements/define/bind';
import { range, stage } from '../harness.js';

const ROWS = 1000;
const CHANGES = 20;

/** Each makes the table in `root`, and gives a function that shows a list in it. */
const TABLES = {
  Sinew(root) {
    root.innerHTML =
      '<sinew-bind><template><table><tbody><template each key="id"><tr><td>{id}</td><td><input name="label" bind.value="label"></td></tr></template></tbody></table></template></sinew-bind>';
    return (rows) => Object.assign(root.firstChild, { data: rows }).updateComplete;
  },
  'Lit with `live`': (root) => (rows) =>
    render(
      html`<table><tbody>${repeat(
        rows,
        (row) => row.id,
        (row) =>
          html`<tr><td>${row.id}</td><td><input name="label" .value=${live(row.label)} @input=${(event) => (row.label = event.target.value)}></td></tr>`,
      )}</tbody></table>`,
      root,
    ),
};

/** `change` gets the rows, the field of the row to change, that row and its new text. */
function contestants(change) {
  const setUp = (create) => async () => {
    const root = stage();
    const show = create(root);
    const rows = range(ROWS).map((id) => ({ id, label: `Row ${id}` }));
    await show(rows);
    const fields = [...root.querySelectorAll('input')];
    return {
      async run() {
        for (const turn of range(CHANGES)) {
          change(fields[turn * 37], rows[turn * 37], `Changed ${turn}`);
          await show(rows);
        }
      },
      verify: () =>
        rows.every(({ label }, index) => fields[index].value === label) &&
        rows.filter(({ label }) => label.startsWith('Changed')).length === CHANGES,
      cleanUp: () => root.remove(),
    };
  };
  return Object.fromEntries(Object.entries(TABLES).map(([name, create]) => [name, setUp(create)]));
}

const target = { ratio: 3, of: ['Lit with `live`'] };

export const assigning = {
  title: 'One change among 1,000 rows that each have a `bind.value` field, 20 times',
  target,
  rounds: 15,
  contestants: contestants((field, row, text) => (row.label = text)),
};

export const typing = {
  title: 'The same, with each change typed into its field',
  target,
  rounds: 15,
  contestants: contestants((field, row, text) => {
    field.value = text;
    field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }),
};
