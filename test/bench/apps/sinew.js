import { store } from 'sinew-elements';
import 'sinew-elements/define/bind';

// Like the compilers of Solid, Svelte and Vue, it leaves no white space between the cells.
const ROW = [
  `<tr class="{id == #root.picked && 'picked' || ''}">`,
  '<td class="id">{id}</td>',
  '<td class="label"><a on.click="#root.pick(id)">{label}</a></td>',
  '<td class="remove"><a on.click="#root.remove(#item)"><span class="icon" aria-hidden="true"></span></a></td>',
  '<td class="rest"></td>',
  '</tr>',
].join('');

const MARKUP = `<sinew-bind><template><table><tbody><template each="rows" key="id">${ROW}</template></tbody></table></template></sinew-bind>`;

function createState() {
  return {
    rows: [],
    picked: undefined,
    pick(id) {
      this.picked = id;
    },
    remove(row) {
      this.rows.splice(this.rows.indexOf(row), 1);
    },
  };
}

/** `announce` tells the element of a change that was made outside its own actions. */
function mount(root, state, announce) {
  root.innerHTML = MARKUP;
  const element = Object.assign(root.firstChild, { data: state });
  return {
    show(rows) {
      state.rows = rows;
      announce(element);
    },
    append(rows) {
      state.rows.push(...rows);
      announce(element);
    },
    markEvery(step) {
      const { rows } = state;
      for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
      announce(element);
    },
    swap(first, second) {
      const { rows } = state;
      [rows[first], rows[second]] = [rows[second], rows[first]];
      announce(element);
    },
    unpick() {
      state.picked = undefined;
      announce(element);
    },
    rendered: () => element.updateComplete,
  };
}

export function mountOnStore(root) {
  return mount(root, store(createState()), () => {});
}

export function mountOnPlainData(root) {
  const state = createState();
  return mount(root, state, (element) => (element.data = state));
}
