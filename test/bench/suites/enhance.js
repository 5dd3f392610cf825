// Starting on rows that a server has sent. The markup is parsed beforehand, and only the library's work is timed.
import Alpine from 'alpinejs';
import 'sinew-elements/define/bind';
import { range, stage } from '../harness.js';

const ROWS = 1000;

const table = (row) => `<table><tbody>${range(ROWS).map(row).join('')}</tbody></table>`;

const sinewRow = (id, open, pick) => `<tr class.picked="${open}"><td>Row ${id}</td>
  <td><button on.click="${pick}" attr.aria-expanded="${open}">More</button><p ?hidden="!(${open})">Details</p></td></tr>`;

const alpineRow = (id, open, pick) => `<tr :class="{ picked: ${open} }"><td>Row ${id}</td>
  <td><button @click="${pick}" :aria-expanded="${open}">More</button><p :hidden="!(${open})">Details</p></td></tr>`;

/** Every row has been rendered, and the last one listens. */
function isStarted(root, readPicked) {
  const count = (selector) => root.querySelectorAll(selector).length;
  const isShown =
    count('.picked') === 1 && count('[aria-expanded=false]') === ROWS - 1 && count('p[hidden]') === ROWS - 1;
  root.querySelectorAll('button')[ROWS - 1].click();
  return isShown && readPicked() === ROWS - 1;
}

/** As a server prints them, with each row's id in its expressions. */
const rows = (row) => table((id) => row(id, `picked === ${id}`, `picked = ${id}`));

export const enhancing = {
  title: 'Start 1,000 rows that a server sent, each with a handler and three bound attributes',
  target: { ratio: 0.33, of: ['Alpine'] },
  contestants: {
    Sinew() {
      const root = stage();
      const tag = Object.assign(document.createElement('sinew-bind'), { innerHTML: rows(sinewRow) });
      root.append(tag);
      return {
        run: () => Object.assign(tag, { enhance: true, data: { picked: 0 } }).updateComplete,
        verify: () => isStarted(root, () => tag.data.picked),
        cleanUp: () => root.remove(),
      };
    },
    Alpine() {
      const root = stage(`<div x-data="{ picked: 0 }">${rows(alpineRow)}</div>`);
      return {
        run: () => Alpine.initTree(root),
        verify: () => isStarted(root, () => Alpine.$data(root.firstChild).picked),
        cleanUp() {
          Alpine.destroyTree(root);
          root.remove();
        },
      };
    },
  },
};
