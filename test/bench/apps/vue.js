import { createApp, nextTick } from 'vue';
import Table from './Table.vue';

export function mount(root) {
  const app = createApp(Table);
  const { show, append, markEvery, swap } = app.mount(root);
  return { show, append, markEvery, swap, rendered: nextTick, unmount: () => app.unmount() };
}
