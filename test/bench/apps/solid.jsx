import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

function withSignal(row) {
  const [label, setLabel] = createSignal(row.label);
  return { id: row.id, label, setLabel };
}

export function mount(root) {
  const [rows, setRows] = createSignal([]);
  const [picked, setPicked] = createSignal();
  const remove = (row) => setRows((list) => list.toSpliced(list.indexOf(row), 1));

  function Table() {
    const isPicked = createSelector(picked);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isPicked(id) ? 'picked' : ''}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setPicked, id]} textContent={row.label()} />
                  </td>
                  <td class="remove">
                    <a onClick={[remove, row]}>
                      <span class="icon" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }

  render(Table, root);
  return {
    show: (list) => setRows(list.map(withSignal)),
    append: (list) => setRows([...rows(), ...list.map(withSignal)]),
    markEvery(step) {
      const list = rows();
      batch(() => {
        for (let index = 0; index < list.length; index += step) list[index].setLabel((label) => `${label} !`);
      });
    },
    swap(first, second) {
      const list = rows().slice();
      [list[first], list[second]] = [list[second], list[first]];
      setRows(list);
    },
    unpick: () => setPicked(undefined),
    rendered() {},
  };
}
