import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

class LitTable extends LitElement {
  static properties = { rows: { state: true }, picked: { state: true } };

  constructor() {
    super();
    this.rows = [];
  }

  createRenderRoot() {
    return this;
  }

  /** One listener for the table, so that a render makes no function for each row. */
  #onClick({ target }) {
    const link = target.closest('a');
    const id = Number(link.closest('tr').cells[0].textContent);
    if (link.parentNode.className === 'label') this.picked = id;
    else this.rows = this.rows.filter((row) => row.id !== id);
  }

  render() {
    return html`<table @click=${this.#onClick}><tbody>${repeat(
      this.rows,
      (row) => row.id,
      (row) => html`<tr class=${row.id === this.picked ? 'picked' : ''}
        ><td class="id">${row.id}</td
        ><td class="label"><a>${row.label}</a></td
        ><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td
        ><td class="rest"></td
      ></tr>`,
    )}</tbody></table>`;
  }
}
customElements.define('lit-table', LitTable);

export function mount(root) {
  const table = root.appendChild(new LitTable());
  return {
    show: (rows) => (table.rows = rows),
    append: (rows) => (table.rows = [...table.rows, ...rows]),
    markEvery(step) {
      const { rows } = table;
      for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
      table.requestUpdate();
    },
    swap(first, second) {
      const { rows } = table;
      [rows[first], rows[second]] = [rows[second], rows[first]];
      table.requestUpdate();
    },
    unpick: () => (table.picked = undefined),
    rendered: () => table.updateComplete,
  };
}
