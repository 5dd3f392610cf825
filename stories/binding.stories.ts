import { BindingError, evalBind, on, store } from 'sinew-elements';
import { attributes, type Meta, type Story } from './gallery/csf.js';

export default { title: 'Binding', component: 'sinew-text', parameters: { manual: 'binding.md' } } satisfies Meta;

export const BoundText: Story = {
  parameters: {
    description:
      '`sinew-text` fills its holes from the data around it. Numbers and dates are formatted in the nearest `lang`.',
    manual: 'binding.md#formatters',
  },
  args: { format: "{name:Guest} owes {total|currency('EUR')}, due {due|date}." },
  render: (args) => `
<sinew-bind data='{"total": 1234.5, "due": "2027-06-21"}' class="stack">
  <p class="card"><sinew-text ${attributes(args)}>No data yet.</sinew-text></p>
  <p class="card" lang="de"><sinew-text format="{total|currency('EUR')}, fällig am {due|date('long')}"></sinew-text></p>
</sinew-bind>`,
};

export const ExpressionPlayground: Story = {
  parameters: {
    description:
      'Type an expression, and `evalBind` evaluates it against the data below. A mistake is marked where it is.',
    manual: 'binding.md#expressions',
  },
  render: () => `
<form class="stack" onsubmit="return false">
  <label class="field">Expression
    <input name="expression" value="order.total|currency(order.currency):free" autocomplete="off" autocapitalize="off" spellcheck="false">
  </label>
  <sinew-bind aria-live="polite">
    <template if="problem"><pre class="notice error">{before}<mark>{at}</mark>{after}\n{problem}</pre></template>
    <template else><pre class="notice success">{value|json(2)}</pre></template>
  </sinew-bind>
  <label class="field">Data
    <textarea name="json" rows="6" spellcheck="false">{
  "order": { "total": 42.5, "currency": "EUR" },
  "tags": ["red", "green", "blue"]
}</textarea>
  </label>
</form>`,
  play({ canvasElement }) {
    const form = canvasElement.querySelector('form')!;
    const result = canvasElement.querySelector('sinew-bind')!;
    const evaluate = (): void => {
      const source = (form.expression as HTMLInputElement).value;
      try {
        result.data = { value: evalBind(source, JSON.parse((form.json as HTMLTextAreaElement).value)) };
      } catch (error) {
        const at = error instanceof BindingError ? error.column - 1 : source.length;
        result.data = {
          problem: String(error),
          before: source.slice(0, at),
          at: source[at] ?? ' ',
          after: source.slice(at + 1),
        };
      }
    };
    on(form, 'input', evaluate);
    evaluate();
  },
};

export const SortableTable: Story = {
  parameters: {
    description: 'The table follows a `store`. Its rows are keyed, so a tick stays with its planet when you sort.',
    manual: 'binding.md#the-store',
  },
  render: () => `
<label class="field">Filter <input type="search"></label>
<sinew-bind>
  <template>
    <table>
      <thead><tr>
        <template each="columns">
          <th aria-sort="{#item == #root.sortBy && #root.order || 'none'}"><button class="quiet" value="{#item}">{#item}</button></th>
        </template>
      </tr></thead>
      <tbody>
        <template each="shown" key="Planet">
          <tr><td><label><input type="checkbox"> {Planet}</label></td><td>{Radius|number} km</td><td>{Year|number} days</td></tr>
        </template>
        <template else><tr><td colspan="3">No planet matches “{filter}”.</td></tr></template>
      </tbody>
    </table>
  </template>
</sinew-bind>
<style>
  th button { padding: 0; font-weight: 600; }
  [aria-sort='ascending'] button::after { content: '↑' / ''; }
  [aria-sort='descending'] button::after { content: '↓' / ''; }
</style>`,
  play({ canvasElement }) {
    const planets: Record<string, string | number>[] = [
      { Planet: 'Mercury', Radius: 2440, Year: 88 },
      { Planet: 'Venus', Radius: 6052, Year: 225 },
      { Planet: 'Earth', Radius: 6371, Year: 365 },
      { Planet: 'Mars', Radius: 3390, Year: 687 },
      { Planet: 'Jupiter', Radius: 69911, Year: 4333 },
      { Planet: 'Saturn', Radius: 58232, Year: 10759 },
    ];
    const table = store({
      columns: ['Planet', 'Radius', 'Year'],
      sortBy: 'Year',
      order: 'ascending',
      filter: '',
      get shown() {
        const { sortBy, filter } = this;
        const rows = planets
          .filter((row) => String(row.Planet).toLowerCase().includes(filter.trim().toLowerCase()))
          .sort((a, b) => (a[sortBy]! < b[sortBy]! ? -1 : 1));
        return this.order === 'ascending' ? rows : rows.reverse();
      },
    });
    canvasElement.querySelector('sinew-bind')!.data = table;
    on(
      canvasElement,
      'input',
      '[type=search]',
      (_event, input) => void (table.filter = (input as HTMLInputElement).value),
    );
    on(canvasElement, 'click', 'th button', (_event, button) => {
      const column = button.getAttribute('value')!;
      table.order = column === table.sortBy && table.order === 'ascending' ? 'descending' : 'ascending';
      table.sortBy = column;
    });
  },
};

interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export const TodoMvc: Story = {
  name: 'TodoMVC',
  parameters: {
    description:
      'The script holds only data and methods, which the template reaches with `on.…` and `bind.…`. A title is edited in place.',
    manual: 'binding.md#events-and-fields',
  },
  render: () => `
<style>
  .todo { display: flex; gap: 0.75rem; align-items: center; }
  .todo [type=text] { flex: 1; min-width: 0; }
  .todo :checked + [type=text] { text-decoration: line-through; }
  .rows [type=text] { border-color: transparent; background: none; }
</style>
<sinew-bind class="stack">
  <template>
    <form class="todo" on.submit="add()">
      <input type="checkbox" bind.checked="allDone" aria-label="Mark all as done" ?disabled="!todos.length">
      <input type="text" bind.value="draft" aria-label="New task" placeholder="What needs doing?" autocomplete="off">
      <button class="primary">Add</button>
    </form>
    <ul class="rows">
      <template each="todos" key="id" if="#root.show == 'All' || done == (#root.show == 'Done')">
        <li class="todo">
          <input type="checkbox" bind.checked="done" aria-label="{title} is done">
          <input type="text" bind.value="title" on.change="!title.trim() && #root.remove(#item)" aria-label="Title">
          <button class="quiet" on.click="#root.remove(#item)" aria-label="Remove {title}">✕</button>
        </li>
      </template>
      <template else><li class="muted">Nothing here.</li></template>
    </ul>
    <div class="cluster">
      <output>{active.length|plural('# task', '# tasks')} left</output>
      <template each="views">
        <label><input type="radio" name="show" value="{#item}" bind.value="#root.show"> {#item}</label>
      </template>
      <button on.click="clearDone()" aria-disabled="{active.length == todos.length}">Clear done</button>
    </div>
  </template>
</sinew-bind>`,
  play({ canvasElement }) {
    let lastId = 2;
    canvasElement.querySelector('sinew-bind')!.data = {
      draft: '',
      views: ['All', 'Active', 'Done'],
      show: 'All',
      todos: [
        { id: 1, title: 'Buy lemons', done: true },
        { id: 2, title: 'Water the fig', done: false },
      ] as Todo[],
      get active(): Todo[] {
        return this.todos.filter(({ done }) => !done);
      },
      get allDone(): boolean {
        return this.todos.length > 0 && this.active.length === 0;
      },
      set allDone(done: boolean) {
        for (const todo of this.todos) todo.done = done;
      },
      add(): void {
        const title = this.draft.trim();
        if (title) this.todos.push({ id: ++lastId, title, done: false });
        this.draft = '';
      },
      remove(todo: Todo): void {
        this.todos = this.todos.filter((each) => each !== todo);
      },
      clearDone(): void {
        this.todos = this.active;
      },
    };
  },
};
