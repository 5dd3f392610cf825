import { bound } from 'sinew-elements';
import 'sinew-elements/define';
import 'sinew-elements/types/vue';
import { createApp } from 'vue';
import App from './App.vue';

const app = createApp(App);
app.mount('#app');
Object.assign(window, { bound, unmount: () => app.unmount() });
