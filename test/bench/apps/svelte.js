import * as svelte from 'svelte';
import Table from './Table.svelte';

export function mount(root) {
  const table = svelte.mount(Table, { target: root });
  return { ...table, rendered: svelte.tick };
}
