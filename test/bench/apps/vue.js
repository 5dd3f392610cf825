import { createApp, nextTick } from 'vue';
import Table from './Table.vue';

export function mount(root) {
  const { show, append, markEvery, swap, unpick } = createApp(Table).mount(root);
  return { show, append, markEvery, swap, unpick, rendered: nextTick };
}
