// Each makes a keyed two-cell table in `root`, and gives a function that shows a list in it.
import Alpine from 'alpinejs';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import * as petiteVue from 'petite-vue';
import 'sinew-elements/define/bind';
import { range } from './harness.js';

export const makeRows = (count) => range(count).map((id) => ({ id, label: `Row ${id}` }));

export function showsRows(root, rows) {
  const shown = [...root.querySelectorAll('tr')].map(({ cells }) => `${cells[0].textContent} ${cells[1].textContent}`);
  return shown.join() === rows.map(({ id, label }) => `${id} ${label}`).join();
}

/** Enough turns for a microtask-based renderer to finish, without waiting for a timer. */
async function microtasks() {
  for (let turn = 0; turn < 5; turn++) await undefined;
}

export const TABLES = {
  Sinew(root) {
    root.innerHTML =
      '<sinew-bind><template><table><tbody><template each key="id"><tr><td>{id}</td><td>{label}</td></tr></template></tbody></table></template></sinew-bind>';
    return (rows) => Object.assign(root.firstChild, { data: rows }).updateComplete;
  },
  Lit: (root) => (rows) =>
    render(
      html`<table><tbody>${repeat(
        rows,
        (row) => row.id,
        (row) => html`<tr><td>${row.id}</td><td>${row.label}</td></tr>`,
      )}</tbody></table>`,
      root,
    ),
  'petite-vue'(root) {
    root.innerHTML =
      '<table><tbody><tr v-for="row in rows" :key="row.id"><td>{{ row.id }}</td><td>{{ row.label }}</td></tr></tbody></table>';
    const state = petiteVue.reactive({ rows: [] });
    petiteVue.createApp(state).mount(root);
    return (rows) => microtasks((state.rows = rows));
  },
  Alpine(root) {
    root.innerHTML =
      '<table x-data="{ rows: [] }"><tbody><template x-for="row in rows" :key="row.id"><tr><td x-text="row.id"></td><td x-text="row.label"></td></tr></template></tbody></table>';
    Alpine.initTree(root);
    return (rows) => microtasks((Alpine.$data(root.firstChild).rows = rows));
  },
  floor(root) {
    root.innerHTML = '<table><tbody></tbody></table>';
    const body = root.querySelector('tbody');
    const prototype = Object.assign(document.createElement('tr'), { innerHTML: '<td> </td><td> </td>' });
    const shown = new Map();
    return (rows) => {
      for (const { id, label } of rows) {
        let row = shown.get(id);
        if (!row) {
          const node = prototype.cloneNode(true);
          node.firstChild.firstChild.data = id;
          shown.set(id, (row = { text: body.appendChild(node).lastChild.firstChild }));
        }
        if (row.label !== label) row.text.data = row.label = label;
      }
    };
  },
};
