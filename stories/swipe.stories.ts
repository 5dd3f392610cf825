import { on, store } from 'sinew-elements';
import { attributes, type Meta, type Story } from './gallery/csf.js';

export default { title: 'Swipe', component: 'sinew-swipe' } satisfies Meta;

export const Carousel: Story = {
  parameters: {
    description: 'The slides follow the finger, in CSS alone. The buttons and the arrow keys do the same.',
  },
  args: { angle: '35', velocity: '0.4', keyboard: true },
  render: (args) => `
<style>
  sinew-swipe { overflow: clip; border-radius: 1rem; }
  .track { display: flex; translate: calc(var(--slide, 0) * -100% + var(--sinew-swipe-x)); transition: translate 0.3s; }
  sinew-swipe:state(swiping) .track { transition: none; }
  .track p { display: grid; flex: 0 0 100%; place-items: center; height: 13rem; margin: 0; color: white; font-size: 2rem; }
</style>
<sinew-swipe ${attributes(args)} role="group" aria-roledescription="carousel" aria-label="Seasons">
  <div class="track">
    <p style="background: #166534">Spring</p>
    <p style="background: #075985">Summer</p>
    <p style="background: #9a3412">Autumn</p>
    <p style="background: #3730a3">Winter</p>
  </div>
</sinew-swipe>
<div class="cluster">
  <button value="right">Previous</button>
  <button value="left">Next</button>
  <output>1 of 4</output>
</div>`,
  play({ canvasElement }) {
    const carousel = canvasElement.querySelector('sinew-swipe')!;
    let slide = 0;
    on(carousel, 'sinew-swipe', ({ detail }) => {
      slide = Math.min(Math.max(slide + (detail.direction === 'left' ? 1 : -1), 0), 3);
      carousel.style.setProperty('--slide', String(slide));
      canvasElement.querySelector('output')!.value = `${slide + 1} of 4`;
    });
    on(
      canvasElement,
      'click',
      'button',
      (_event, button) => void carousel.swipe(button.getAttribute('value') as 'left' | 'right'),
    );
  },
};

export const SwipeToDismiss: Story = {
  parameters: { description: "A swipe either way clicks the row's own button, which is there for everyone else." },
  args: { distance: '90px', angle: '30', command: 'click' },
  render: (args) => `
<style>
  sinew-bind { overflow-x: clip; }
  sinew-swipe .card { justify-content: space-between; translate: var(--sinew-swipe-x); transition: translate 0.2s; }
  sinew-swipe:state(swiping) .card { transition: none; }
</style>
<sinew-bind class="stack">
  <template each key="#item">
    <sinew-swipe ${attributes(args)} commandfor="dismiss-{#index}">
      <div class="card cluster">{#item} <button id="dismiss-{#index}" data-sinew="{#index}">Dismiss</button></div>
    </sinew-swipe>
  </template>
  <template else><p class="muted">All clear.</p></template>
</sinew-bind>`,
  play({ canvasElement }) {
    const notices = store(['Backup finished', 'Update ready', 'Battery at 20%']);
    canvasElement.querySelector('sinew-bind')!.data = notices;
    on(canvasElement, 'click', 'button', (_event, _button, index: number) => void notices.splice(index, 1));
  },
};
