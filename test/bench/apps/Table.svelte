<script>
  class Row {
    label = $state();

    constructor({ id, label }) {
      this.id = id;
      this.label = label;
    }
  }

  let rows = $state.raw([]);
  let picked = $state();

  const remove = (row) => (rows = rows.toSpliced(rows.indexOf(row), 1));

  export function show(list) {
    rows = list.map((row) => new Row(row));
  }

  export function append(list) {
    rows = [...rows, ...list.map((row) => new Row(row))];
  }

  export function markEvery(step) {
    for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
  }

  export function swap(first, second) {
    const list = rows.slice();
    [list[first], list[second]] = [list[second], list[first]];
    rows = list;
  }

  export function unpick() {
    picked = undefined;
  }
</script>

<table>
  <tbody>
    {#each rows as row (row.id)}
      <tr class={picked === row.id ? 'picked' : ''}
        ><td class="id">{row.id}</td
        ><td class="label"><a onclick={() => (picked = row.id)}>{row.label}</a></td
        ><td class="remove"><a onclick={() => remove(row)}><span class="icon" aria-hidden="true"></span></a></td
        ><td class="rest"></td
      ></tr>
    {/each}
  </tbody>
</table>
