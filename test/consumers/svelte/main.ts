import { bound } from 'sinew-elements';
import 'sinew-elements/define';
import 'sinew-elements/types/svelte';
import { mount, unmount } from 'svelte';
import App from './App.svelte';

// @ts-expect-error: not a way to swap.
export const misuse: svelteHTML.IntrinsicElements['sinew-request'] = { swap: 'sideways' };

const app = mount(App, { target: document.querySelector('#app')! });
Object.assign(window, { bound, unmount: () => unmount(app) });
