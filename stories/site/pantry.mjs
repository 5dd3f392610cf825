// The stories that change records: editing in place, table rows, a bulk update, a dialog and a cart.
import { field, html, pageOf, posted, redirect } from './html.mjs';

const STOCK = [
  ['Oat flakes', 4],
  ['Green tea', 12],
  ['Olive oil', 2],
  ['Red lentils', 7],
  ['Sea salt', 9],
];

const stocked = () => STOCK.map(([name, count], index) => ({ id: index + 1, name, count, isListed: index % 2 === 0 }));

const nameError = (name) => (name.length < 3 ? 'A name has at least three letters.' : undefined);

const startAgain = (back) =>
  html`<form method="post" action="/site/reset"><button class="quiet" name="back" value="${back}">Start again</button></form>`;

function clickToEdit(pantry) {
  const page = pageOf(
    'Click to edit',
    'A link to the edit page, and a form that redirects back. The frame is all that was added.',
  );
  const form = (name, error) =>
    page(html`<sinew-frame id="item" class="card">
  <form method="post" action="/site/item/edit" class="stack">
    ${field('Name', 'name', name, { error, attributes: 'autofocus' })}
    <div class="cluster"><button class="primary" data-sinew-announcement="Saved.">Save</button> <a href="/site/item">Cancel</a></div>
  </form>
</sinew-frame>`);
  return {
    'GET /site/item': () =>
      page(html`<sinew-frame id="item" class="card">
  <p class="spread"><b>${pantry.shelf}</b> <a href="/site/item/edit">Edit</a></p>
</sinew-frame>`),
    'GET /site/item/edit': () => form(pantry.shelf),
    async 'POST /site/item/edit'(context) {
      const name = (await posted(context)).get('name')?.trim() ?? '';
      if (nameError(name)) return form(name, nameError(name));
      pantry.shelf = name;
      return redirect(context, '/site/item');
    },
  };
}

function editableRows(pantry) {
  const page = pageOf(
    'Rows that edit themselves',
    'Each link and form targets its own row, so several can be open at once.',
  );
  const row = ({ id, name, count }) => html`
      <tr id="row-${id}">
        <td>${name}</td><td>${count}</td>
        <td><a href="/site/rows/${id}" data-sinew-target="row-${id}" aria-label="Edit ${name}">Edit</a></td>
      </tr>`;
  const editor = ({ id, name, count }, error) => html`
      <tr id="row-${id}">
        <td><input form="edit-${id}" name="name" value="${name}" aria-label="Name" aria-invalid="${String(Boolean(error))}" autofocus>
          ${error && html`<p class="problem">${error}</p>`}</td>
        <td><input form="edit-${id}" name="count" value="${count}" aria-label="In stock" type="number" min="0" required></td>
        <td><form id="edit-${id}" method="post" action="/site/rows/${id}" data-sinew-target="row-${id}"><button class="primary" data-sinew-announcement="Saved.">Save</button></form></td>
      </tr>`;
  const table = (edited, error) =>
    page(html`<sinew-frame id="stock">
  <table class="stock">
    <thead><tr><th>Name</th><th>In stock</th><th><span class="visually-hidden">Actions</span></th></tr></thead>
    <tbody>${pantry.items.map((item) => (item.id === edited?.id ? editor(edited, error) : row(item)))}
    </tbody>
  </table>
</sinew-frame>`);
  return {
    'GET /site/rows': () => table(),
    'GET /site/rows/:id': (_, { id }) => table(pantry.find(id)),
    async 'POST /site/rows/:id'(context, { id }) {
      const form = await posted(context);
      const edited = { id: Number(id), name: form.get('name')?.trim() ?? '', count: Number(form.get('count')) };
      if (nameError(edited.name)) return table(edited, nameError(edited.name));
      Object.assign(pantry.find(id) ?? {}, edited);
      return redirect(context, '/site/rows');
    },
  };
}

function removableRows(pantry) {
  const page = pageOf('Rows that delete themselves', 'A row that is gone from the answer is removed. It asks first.');
  const swipes = pageOf('Swipe a row away', "The server renders the swipe tags, and each submits its row's own form.");
  const remove = ({ id, name }, back, question) =>
    html`<form method="post" action="/site/items/${id}/delete" data-sinew-target="row-${id}"${question && html` data-sinew-confirm="${question}"`}>
          <button id="delete-${id}" name="back" value="${back}" aria-label="Delete ${name}" data-sinew-announcement="Deleted ${name}.">Delete</button>
        </form>`;
  const row = (item) => html`
      <tr id="row-${item.id}">
        <td>${item.name}</td>
        <td>${remove(item, '/site/delete', `Delete ${item.name}?`)}</td>
      </tr>`;
  const card = (item) => html`
    <sinew-swipe id="row-${item.id}" distance="90" angle="30" commandfor="delete-${item.id}" command="submit">
      <div class="card spread">${item.name}
        ${remove(item, '/site/swipe')}
      </div>
    </sinew-swipe>`;
  return {
    'GET /site/delete': () =>
      page(html`<sinew-frame id="stock" class="stack">
  <table class="stock">
    <thead><tr><th>Name</th><th><span class="visually-hidden">Actions</span></th></tr></thead>
    <tbody>${pantry.items.map(row)}
    </tbody>
  </table>
  ${startAgain('/site/delete')}
</sinew-frame>`),
    'GET /site/swipe': () =>
      swipes(html`<sinew-frame id="stock" class="stack swipes">${pantry.items.map(card)}
  ${startAgain('/site/swipe')}
</sinew-frame>`),
    async 'POST /site/items/:id/delete'(context, { id }) {
      pantry.items = pantry.items.filter((item) => item !== pantry.find(id));
      return redirect(context, (await posted(context)).get('back') === '/site/swipe' ? '/site/swipe' : '/site/delete');
    },
  };
}

function bulkUpdate(pantry) {
  const page = pageOf('Bulk update', 'One form around a table, with two buttons.');
  const row = ({ id, name, isListed }) => html`
        <tr id="row-${id}">
          <td><label><input type="checkbox" name="item" value="${id}"> ${name}</label></td>
          <td>${isListed ? 'On the list' : html`<span class="muted">Not needed</span>`}</td>
        </tr>`;
  return {
    'GET /site/bulk': () =>
      page(html`<sinew-frame id="stock" announcement="The list is up to date.">
  <form method="post" action="/site/bulk" class="stack">
    <table>
      <thead><tr><th>Name</th><th>Shopping list</th></tr></thead>
      <tbody>${pantry.items.map(row)}
      </tbody>
    </table>
    <div class="cluster"><button class="primary" name="listed" value="yes">Add to the list</button> <button name="listed" value="no">Take off</button></div>
  </form>
</sinew-frame>`),
    async 'POST /site/bulk'(context) {
      const form = await posted(context);
      for (const id of form.getAll('item'))
        Object.assign(pantry.find(id) ?? {}, { isListed: form.get('listed') === 'yes' });
      return redirect(context, '/site/bulk');
    },
  };
}

function dialogForm(pantry) {
  const page = pageOf(
    'A form in a dialog',
    'The dialog stays open while the server refuses the form, and closes once it is saved.',
  );
  const show = (name, error) =>
    page(html`<ul id="items" class="rows" data-sinew-sync>${pantry.items.map((item) => html`<li>${item.name}</li>`)}</ul>
<div><button class="primary" commandfor="adding" command="show-modal">Add an item</button></div>
<dialog id="adding" class="card" aria-label="Add an item">
  <sinew-frame id="new-item" commandfor="adding" command="close" announcement="Added.">
    <form method="post" action="/site/dialog" class="stack">
      ${field('Name', 'name', name, { error })}
      <div class="cluster"><button class="primary">Add</button> <button formmethod="dialog">Cancel</button></div>
    </form>
  </sinew-frame>
</dialog>`);
  return {
    'GET /site/dialog': () => show(''),
    async 'POST /site/dialog'(context) {
      const name = (await posted(context)).get('name')?.trim() ?? '';
      if (nameError(name)) return show(name, nameError(name));
      pantry.items.push({ id: Math.max(0, ...pantry.items.map(({ id }) => id)) + 1, name, count: 1 });
      return redirect(context, '/site/dialog');
    },
  };
}

function cart(pantry) {
  const page = pageOf(
    'A count outside the frame',
    'The count has data-sinew-sync, so every answer that has it updates it.',
  );
  const row = ({ id, name }) => html`
    <li id="row-${id}" class="spread">${name}
      <form method="post" action="/site/cart/${id}">
        <button aria-label="${pantry.cart.has(id) ? 'Remove' : 'Add'} ${name}">${pantry.cart.has(id) ? 'Remove' : 'Add'}</button>
      </form>
    </li>`;
  return {
    'GET /site/cart': () =>
      page(html`<p class="card spread">In your cart <b id="count" data-sinew-sync>${pantry.cart.size}</b></p>
<sinew-frame id="shop" announcement="The cart is up to date.">
  <ul class="rows">${pantry.items.map(row)}
  </ul>
</sinew-frame>`),
    'POST /site/cart/:id'(context, { id }) {
      if (!pantry.cart.delete(Number(id))) pantry.cart.add(Number(id));
      return redirect(context, '/site/cart');
    },
  };
}

export function pantryRoutes() {
  const fresh = () => ({ items: stocked(), cart: new Set(), shelf: 'The top shelf' });
  const pantry = { ...fresh(), find: (id) => pantry.items.find((item) => item.id === Number(id)) };
  const stories = [clickToEdit, editableRows, removableRows, bulkUpdate, dialogForm, cart];
  return {
    ...Object.assign({}, ...stories.map((routes) => routes(pantry))),
    async 'POST /site/reset'(context) {
      Object.assign(pantry, fresh());
      return redirect(context, (await posted(context)).get('back') === '/site/swipe' ? '/site/swipe' : '/site/delete');
    },
  };
}
