import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Patterns', parameters: { manual: 'enhance.md' } } satisfies Meta;

export const DropdownMenu: Story = {
  parameters: {
    description:
      'A click outside, Escape or Tab closes the menu. The arrow keys, Home and End move the focus among its items.',
    manual: 'events.md#modifiers',
  },
  render: () => `
<style>
  .dropdown { position: relative; min-height: 11rem; }
  [role=menu] { position: absolute; top: 2.7rem; display: grid; min-width: 11rem; padding: 0.3rem; box-shadow: 0 0.4rem 1.2rem #0002; }
  [role=menu] button { justify-content: start; }
  [role=menu] button:is(:hover, :focus) { background: var(--raised); }
</style>
<sinew-bind enhance data='{"open": false}'>
  <div class="dropdown">
    <button id="actions" aria-haspopup="menu" aria-controls="menu" aria-expanded="false" attr.aria-expanded="open"
            on.click="open = !open; #event.target.nextElementSibling.firstElementChild.focus()"
            on.keydown.arrow-down.prevent="open = true; #event.target.nextElementSibling.firstElementChild.focus()"
            on.keydown.arrow-up.prevent="open = true; #event.target.nextElementSibling.lastElementChild.focus()">Actions</button>
    <div id="menu" class="card" role="menu" aria-labelledby="actions" hidden ?hidden="!open"
         on.click="chosen = #event.target.value || chosen; open = false; #event.currentTarget.previousElementSibling.focus()"
         on.click.outside="open = false"
         on.keydown.escape.tab="open = false; #event.currentTarget.previousElementSibling.focus()"
         on.keydown.arrow-down.prevent="(#event.target.nextElementSibling || #event.currentTarget.firstElementChild).focus()"
         on.keydown.arrow-up.prevent="(#event.target.previousElementSibling || #event.currentTarget.lastElementChild).focus()"
         on.keydown.home.prevent="#event.currentTarget.firstElementChild.focus()"
         on.keydown.end.prevent="#event.currentTarget.lastElementChild.focus()">
      <button class="quiet" role="menuitem" tabindex="-1" value="Rename">Rename</button>
      <button class="quiet" role="menuitem" tabindex="-1" value="Duplicate">Duplicate</button>
      <button class="quiet" role="menuitem" tabindex="-1" value="Archive">Archive</button>
    </div>
  </div>
  <output><sinew-text format="Chosen: {chosen:nothing yet}"></sinew-text></output>
</sinew-bind>`,
};

const TABS = {
  brew: ['Brew', 'Pour water at 80 °C over the leaves, and wait for two minutes.'],
  store: ['Store', 'Keep the leaves in a closed tin, away from light and spices.'],
  serve: ['Serve', 'Warm the cups first, and pour a little into each in turn.'],
};

export const Tabs: Story = {
  parameters: {
    description:
      'The tab that has the focus is the selected one, and the arrow keys move the focus. With no script, all three panels show.',
    manual: 'events.md#the-focus-and-dialogs',
  },
  render: () => `
<style>
  [role=tab].selected { color: var(--accent); background: var(--raised); }
</style>
<sinew-bind enhance data='{"tab": "brew"}' class="stack">
  <div class="cluster" role="tablist" aria-label="Green tea"
       on.focusin="tab = #event.target.id" on.click="#event.target.focus()"
       on.keydown.arrow-right.prevent="(#event.target.nextElementSibling || #event.currentTarget.firstElementChild).focus()"
       on.keydown.arrow-left.prevent="(#event.target.previousElementSibling || #event.currentTarget.lastElementChild).focus()"
       on.keydown.home.prevent="#event.currentTarget.firstElementChild.focus()"
       on.keydown.end.prevent="#event.currentTarget.lastElementChild.focus()">${Object.entries(TABS)
         .map(
           ([id, [label]]) => `
    <button id="${id}" class="quiet" role="tab" aria-controls="${id}-panel" class.selected="tab == '${id}'"
            attr.aria-selected="tab == '${id}'" attr.tabindex="tab == '${id}' ? 0 : -1">${label}</button>`,
         )
         .join('')}
  </div>${Object.entries(TABS)
    .map(
      ([id, [, text]]) => `
  <p id="${id}-panel" class="card" role="tabpanel" tabindex="0" aria-labelledby="${id}" ?hidden="tab != '${id}'">
    ${text}
  </p>`,
    )
    .join('')}
</sinew-bind>`,
};

const QUESTIONS = {
  delivery: ['When will my order come?', 'Within three working days, and we write to you when it leaves.'],
  returns: ['Can I send it back?', 'Yes, within thirty days, if the tin is still sealed.'],
  gifts: ['Do you wrap gifts?', 'We do, at no charge. Say so in the note to your order.'],
};

export const Accordion: Story = {
  parameters: { description: 'One field of the data says which section is open, so opening one closes the other.' },
  render: () => `
<style>
  .accordion section { padding: 0.3rem; }
  .accordion h2 { margin: 0; font-size: 1rem; }
  .accordion button { width: 100%; justify-content: space-between; text-align: start; }
  .accordion button::after { content: '+' / ''; }
  .accordion [aria-expanded=true]::after { content: '−' / ''; }
  .accordion p { margin: 0.2rem 0.95rem 0.7rem; }
</style>
<sinew-bind enhance data='{"open": "delivery"}' class="accordion stack">${Object.entries(QUESTIONS)
    .map(
      ([id, [question, answer]]) => `
  <section class="card">
    <h2>
      <button class="quiet" aria-controls="${id}" attr.aria-expanded="open == '${id}'"
              on.click="open = open == '${id}' ? null : '${id}'">${question}</button>
    </h2>
    <p id="${id}" ?hidden="open != '${id}'">${answer}</p>
  </section>`,
    )
    .join('')}
</sinew-bind>`,
};

export const Modal: Story = {
  parameters: {
    description:
      "The browser's own `dialog` holds the focus, closes on Escape and gives the focus back. The name changes only at Save.",
    manual: 'events.md#the-focus-and-dialogs',
  },
  render: () => `
<style>
  dialog { width: min(22rem, 90vw); }
  dialog::backdrop { background: #0007; }
  dialog h2 { margin: 0; font-size: 1.1rem; }
</style>
<sinew-bind enhance data='{"name": "Holiday photos"}' class="stack">
  <p class="card">Album: <b><sinew-text expr="name">Holiday photos</sinew-text></b></p>
  <div>
    <button aria-haspopup="dialog" on.click="draft = name; #event.target.nextElementSibling.showModal()">Rename</button>
    <dialog class="card" aria-labelledby="title">
      <form class="stack" on.submit="name = draft; #event.target.closest('dialog').close()">
        <h2 id="title">Rename the album</h2>
        <label class="field">Name <input bind.value.trim="draft" required pattern=".*\\S.*" autocomplete="off"></label>
        <div class="cluster">
          <button class="primary">Save</button>
          <button type="button" on.click="#event.target.closest('dialog').close()">Cancel</button>
        </div>
      </form>
    </dialog>
  </div>
</sinew-bind>`,
};

export const Counter: Story = {
  parameters: {
    description: 'At a limit, a button says that it is disabled and yet keeps the focus.',
    manual: 'events.md#assignments',
  },
  render: () => `
<sinew-bind enhance data='{"guests": 2, "least": 1, "most": 6}' class="stack">
  <div class="cluster" role="group" aria-label="Guests">
    <button aria-label="Fewer" attr.aria-disabled="guests <= least" on.click="guests > least && guests--">−</button>
    <output><sinew-text expr="guests|plural('# guest', '# guests')">2 guests</sinew-text></output>
    <button aria-label="More" attr.aria-disabled="guests >= most" on.click="guests < most && guests++">+</button>
  </div>
  <p class="muted">
    <template if="guests < most">The table has {(most - guests)|plural('# seat', '# seats')} to spare.</template>
    <template else>The table is full.</template>
  </p>
</sinew-bind>`,
};

export const OrderForm: Story = {
  parameters: {
    description: 'This tag has no `data`: each field gives its first value, and the totals follow them.',
    manual: 'enhance.md#fields',
  },
  render: () => `
<style>
  td input { width: 4.5rem; }
  :is(td, th):last-child { text-align: end; }
</style>
<sinew-bind enhance>
  <form class="stack" on.submit="isOrdered = true" on.input="isOrdered = false" on.reset="isOrdered = false">
    <table>
      <thead><tr><th>Item</th><th>Count</th><th>Amount</th></tr></thead>
      <tbody>
        <tr>
          <td>Sencha, €6.80</td>
          <td><input type="number" name="tea" min="0" value="2" required bind.value="tea" aria-label="Tins of sencha"></td>
          <td><sinew-text expr="(6.8 * tea)|currency('EUR'):€0.00">€13.60</sinew-text></td>
        </tr>
        <tr>
          <td>Cup, €12.00</td>
          <td><input type="number" name="cups" min="0" value="1" required bind.value="cups" aria-label="Cups"></td>
          <td><sinew-text expr="(12 * cups)|currency('EUR'):€0.00">€12.00</sinew-text></td>
        </tr>
      </tbody>
    </table>
    <label><input type="checkbox" name="express" bind.checked="express"> Express delivery, €4.50</label>
    <output>
      Total: <b><sinew-text expr="(6.8 * (tea || 0) + 12 * (cups || 0) + (express ? 4.5 : 0))|currency('EUR')">€25.60</sinew-text></b>
      <template if="isOrdered">Thank you for your order.</template>
    </output>
    <div class="cluster"><button class="primary">Order</button> <button type="reset">Start again</button></div>
  </form>
</sinew-bind>`,
};

export const CharacterCount: Story = {
  parameters: {
    description: 'The count describes the field. A screen reader is told only when the text becomes too long.',
    manual: 'enhance.md#fields',
  },
  render: () => `
<style>
  .over { color: var(--danger); }
</style>
<sinew-bind enhance data='{"limit": 60}' class="stack">
  <label class="field">About you
    <textarea rows="3" bind.value="about" aria-describedby="count" attr.aria-invalid="about.length > limit">I write {braces} and they stay text.</textarea>
  </label>
  <p id="count" class="muted" class.over="about.length > limit">
    <sinew-text format="{about.length} of {limit} characters.">At most 60 characters.</sinew-text>
    <span aria-live="polite"><template if="about.length > limit">That is too long.</template></span>
  </p>
</sinew-bind>`,
};

export const FilteredList: Story = {
  parameters: {
    description: 'The fields write to the data, and each row tests it with `if`. The `else` shows when no row is left.',
    manual: 'enhance.md#templates',
  },
  render: () => `
<sinew-bind enhance class="stack">
  <script type="application/json">
    {
      "teas": [
        { "name": "Assam", "price": 4.5, "inStock": true },
        { "name": "Darjeeling", "price": 7, "inStock": false },
        { "name": "Earl Grey", "price": 5.2, "inStock": true },
        { "name": "Sencha", "price": 6.8, "inStock": true }
      ]
    }
  </script>
  <label class="field">Search <input type="search" bind.value.trim="query" aria-controls="teas"></label>
  <label><input type="checkbox" bind.checked="inStockOnly" aria-controls="teas"> Only what is in stock</label>
  <ul id="teas" class="rows" aria-label="Teas" aria-live="polite">
    <template each="teas" key="name" if="name.toLowerCase().includes(#root.query.toLowerCase()) && (inStock || !#root.inStockOnly)">
      <li>{name} <span class="muted">{inStock ? price|currency('EUR') : 'Sold out'}</span></li>
    </template>
    <template else><li class="muted">No tea matches “{query}”.</li></template>
  </ul>
</sinew-bind>`,
};

export const TodoList: Story = {
  name: 'To-do list',
  parameters: {
    description:
      'An assignment gives the data a new list, made with `concat` or `toSpliced`. The ticks are a second list.',
    manual: 'events.md#assignments',
  },
  render: () => `
<style>
  .cluster > input { flex: 1; }
  .rows li { align-items: center; overflow-wrap: anywhere; }
  .done { color: var(--muted); text-decoration: line-through; }
</style>
<sinew-bind enhance data='{"tasks": ["Buy lemons", "Water the fig"], "done": ["Buy lemons"]}' class="stack">
  <form class="cluster" on.submit="draft && !tasks.includes(draft) && (tasks = tasks.concat(draft); draft = '')">
    <input bind.value.trim="draft" aria-label="New task" aria-describedby="status" placeholder="What needs doing?" autocomplete="off">
    <button class="primary">Add</button>
  </form>
  <ul class="rows">
    <template each="tasks" key="#item">
      <li>
        <label class.done="#root.done.includes(#item)"><input type="checkbox" value="{#item}" bind.checked="#root.done"> {#item}</label>
        <button class="quiet" aria-label="Remove {#item}"
                on.click="#root.tasks = #root.tasks.toSpliced(#index, 1);
                          #root.done.includes(#item) && #root.done = #root.done.toSpliced(#root.done.indexOf(#item), 1)">✕</button>
      </li>
    </template>
    <template else><li class="muted">Nothing to do.</li></template>
  </ul>
  <output id="status">
    <template if="tasks.includes(draft)">That is on the list already.</template>
    <template else>{(tasks.length - done.length)|plural('# task', '# tasks')} left</template>
  </output>
</sinew-bind>`,
};
