import { on, store } from 'sinew-elements';
import { attributes, type Meta, type Story } from './gallery/csf.js';

export default { title: 'Swipe', component: 'sinew-swipe', parameters: { manual: 'swipe.md' } } satisfies Meta;

const MESSAGES = ['Lunch on Friday?', 'Your tickets', 'Notes from the call'];

export const RowActions: Story = {
  name: 'A row with actions',
  parameters: {
    description:
      'Swipe a row either way, or Tab into it, and it rests open on its buttons. There is no script, and the CSS only adds colour.',
    manual: 'swipe.md#a-row-with-actions',
  },
  args: { wheel: true },
  render: (args) => `
<style>
  sinew-swipe { border-bottom: 1px solid var(--line); background: var(--surface); }
  sinew-swipe p { margin: 0; padding: 1rem; }
  sinew-swipe button { border: 0; border-radius: 0; color: var(--on-accent); background: var(--accent); }
  sinew-swipe button:focus-visible { outline: 2px solid; outline-offset: -5px; }
  sinew-swipe .archive { background: var(--success); }
  sinew-swipe .delete { background: var(--danger); }
</style>
<div>${MESSAGES.map(
    (subject) => `
  <sinew-swipe ${attributes(args)}>
    <p>${subject}</p>
    <button slot="start">Mark unread</button>
    <button slot="end" class="archive">Archive</button>
    <button slot="end" class="delete">Delete</button>
  </sinew-swipe>`,
  ).join('')}
</div>`,
};

export const Drawer: Story = {
  parameters: {
    description:
      "With `edge`, only a swipe from the page's starting edge pulls the drawer in. A swipe on the drawer pushes it out. There is no script.",
    manual: 'swipe.md#from-an-edge',
  },
  args: { edge: '48px', directions: 'end', angle: '40', velocity: '0.5' },
  render: (args) => `
<style>
  .page { min-height: 16rem; padding: 1rem; padding-inline-start: 4rem; background: var(--surface); box-shadow: inset 0 0 0 1px var(--line); position: relative; }
  .page::before { content: ''; position: absolute; inset-block: 0; inset-inline-start: 0; width: 48px; background: color-mix(in srgb, var(--accent) 15%, transparent); }
  #drawer {
    --out: -100%; --pull: var(--sinew-swipe-x); display: block; visibility: hidden; width: min(16rem, 80vw); height: 100%; margin: 0; margin-inline-end: auto; padding: 0;
    border: 0; overflow: visible; color: inherit; background: none; translate: min(var(--out) + var(--pull), 0px); transition: translate 0.25s, visibility 0.25s;
  }
  #drawer:dir(rtl) { translate: max(100% + var(--pull), 0px); }
  #drawer:popover-open { visibility: visible; translate: none; }
  #drawer::backdrop { background: rgb(0 0 0 / 0.35); }
  :state(swiping) > #drawer { visibility: visible; transition: none; }
  #drawer sinew-swipe, #drawer nav { height: 100%; }
  #drawer nav { align-content: start; padding: 1rem; background: var(--surface); box-shadow: 0 0 2rem rgb(0 0 0 / 0.3); translate: min(var(--sinew-swipe-x), 0px); }
  #drawer nav:dir(rtl) { translate: max(var(--sinew-swipe-x), 0px); }
</style>
<sinew-swipe class="page" ${attributes(args)} commandfor="drawer" command="show-popover">
  <p>Swipe in from the tinted strip. Anywhere else, a drag selects text or scrolls as ever.</p>
  <button popovertarget="drawer">Menu</button>
  <div id="drawer" popover>
    <sinew-swipe directions="start" angle="40" velocity="0.5" commandfor="drawer" command="hide-popover">
      <nav class="stack" aria-label="Folders">
        <strong>Folders</strong>
        <button popovertarget="drawer">Inbox</button>
        <button popovertarget="drawer">Archive</button>
      </nav>
    </sinew-swipe>
  </div>
</sinew-swipe>`,
};

export const Carousel: Story = {
  parameters: {
    description: 'The slides follow the finger, in CSS alone. A trackpad, the buttons and the arrow keys do the same.',
  },
  args: { angle: '35', velocity: '0.4', keyboard: true, wheel: true },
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
    const step = (by: number): void => {
      slide = Math.min(Math.max(slide + by, 0), 3);
      carousel.style.setProperty('--slide', String(slide));
      canvasElement.querySelector('output')!.value = `${slide + 1} of 4`;
    };
    // A finger drags the slides to the left for the next one, where an arrow key points at it.
    on(carousel, 'sinew-swipe', ({ detail }) =>
      step(detail.direction === (detail.source === 'keyboard' ? 'right' : 'left') ? 1 : -1),
    );
    on(canvasElement, 'click', 'button', (_event, button) => step(button.getAttribute('value') === 'left' ? 1 : -1));
  },
};

export const SwipeToDismiss: Story = {
  parameters: {
    description: "A swipe either way clicks the row's own button, which is there for everyone else.",
    manual: 'gestures.md#commands',
  },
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

const SONGS = [
  'Harbour lights',
  'Slow tide',
  'Paper moon',
  'Northbound',
  'Glass garden',
  'After the rain',
  'Low sun',
  'Salt roads',
  'Winter kitchen',
  'Open window',
  'Last ferry',
  'Blue hour',
];

export const BottomSheet: Story = {
  parameters: {
    description:
      'The list scrolls, and once it is at its top, `handover` lets a drag down take the sheet with it. There is no script.',
    manual: 'swipe.md#scrolling',
  },
  args: { directions: 'down', handover: true, distance: '120px', velocity: '0.6', angle: '40' },
  render: (args) => `
<style>
  #sheet {
    width: min(100%, 30rem); max-width: none; margin: auto auto 0; padding: 0; border: 0; overflow: visible; color: inherit; background: none;
    translate: 0 100%; transition: translate 0.35s cubic-bezier(0.3, 0.7, 0, 1), display 0.35s allow-discrete, overlay 0.35s allow-discrete;
  }
  #sheet[open] { translate: 0 0; @starting-style { translate: 0 100%; } }
  #sheet::backdrop { background: rgb(0 0 0 / 0); transition: background 0.35s; }
  #sheet[open]::backdrop { background: rgb(0 0 0 / 0.45); @starting-style { background: rgb(0 0 0 / 0); } }
  .sheet {
    display: flex; flex-direction: column; height: min(26rem, 80dvh); border-radius: 1.3rem 1.3rem 0 0; background: var(--surface);
    translate: 0 max(var(--sinew-swipe-y), 0px); transition: translate 0.35s cubic-bezier(0.3, 0.7, 0, 1);
  }
  :state(swiping) .sheet { transition: none; }
  .sheet::before { content: ''; flex: none; width: 2.5rem; height: 0.3rem; margin: 0.6rem auto 0; border-radius: 1rem; background: var(--line); }
  :state(ready) .sheet::before { background: var(--accent); }
  .sheet header { justify-content: space-between; padding: 0.3rem 0.6rem 0.3rem 1.2rem; }
  .sheet h2 { margin: 0; font-size: 1.1rem; }
  .sheet .rows { overflow-y: auto; overscroll-behavior: contain; padding: 0 1rem; outline-offset: -2px; }
  .sheet li { padding-block: 0.8rem; }
  @media (prefers-reduced-motion: reduce) { #sheet::backdrop { transition: none; } }
</style>
<div><button class="primary" commandfor="sheet" command="show-modal">Up next</button></div>
<dialog id="sheet" closedby="any" aria-labelledby="sheet-title">
  <sinew-swipe ${attributes(args)} commandfor="sheet" command="close">
    <div class="sheet">
      <header class="cluster"><h2 id="sheet-title">Up next</h2><button class="quiet" commandfor="sheet" command="close">Done</button></header>
      <ul class="rows" tabindex="0" aria-label="Songs">
${SONGS.map((song, index) => `        <li>${song} <span class="muted">3:${10 + ((index * 17) % 50)}</span></li>`).join('\n')}
      </ul>
    </div>
  </sinew-swipe>
</dialog>`,
};

export const CardStack: Story = {
  parameters: {
    description: 'The card turns as it goes, and shows its stamp once a release would count. The buttons do the same.',
    manual: 'swipe.md#when-it-counts',
  },
  args: { distance: '90px', velocity: '0.6', angle: '45', wheel: true },
  render: (args) => `
<style>
  .table { display: grid; justify-items: center; gap: 2.8rem; margin-inline: -1rem; padding-block: 0.5rem; overflow-x: clip; }
  .deck { display: grid; width: min(16rem, 75vw); cursor: grab; }
  .deck > * { grid-area: 1 / 1; margin: 0; }
  .deck > p { place-self: center; }
  .dish {
    --drag: 0px; position: relative; z-index: calc(9 - var(--place)); display: grid; align-content: end; height: 19rem; padding: 1.2rem; border-radius: 1.3rem;
    color: white; background: linear-gradient(160deg, oklch(0.62 0.14 var(--hue)), oklch(0.34 0.1 var(--hue))); box-shadow: 0 0.3rem 1rem rgb(0 0 0 / 0.15);
    transform-origin: bottom; translate: var(--drag) calc(var(--place) * 0.5rem); scale: calc(1 - var(--place) * 0.05); rotate: atan2(var(--drag), 900px);
    transition: translate 0.35s, scale 0.35s, rotate 0.35s, opacity 0.35s, visibility 0.35s;
  }
  .dish b { font-size: 1.5rem; }
  .dish.top { --drag: var(--sinew-swipe-x); }
  :state(swiping) .top { transition: none; }
  .dish.left { --drag: -24rem; }
  .dish.right { --drag: 24rem; }
  .dish:is(.left, .right) { z-index: 10; opacity: 0; visibility: hidden; }
  .dish::before {
    content: '✓'; position: absolute; top: 1rem; left: 1rem; display: grid; place-items: center; width: 3rem; height: 3rem; border: 3px solid; border-radius: 50%;
    font-size: 1.5rem; opacity: 0; scale: 1.4; transition: opacity 0.15s, scale 0.15s;
  }
  [data-heading=left] .dish::before { content: '✕'; inset: 1rem 1rem auto auto; }
  :state(ready) .top::before { opacity: 1; scale: 1; }
</style>
<sinew-bind class="table">
  <template>
    <sinew-swipe ${attributes(args)} class="deck" ?disabled="!left" data-heading="{heading}">
      <p class="muted">That was the last one.</p>
      <template each="dishes" key="name">
        <div class="dish {state}" style.--hue="{hue}" style.--place="{place}" ?inert="state != 'top'"><b>{name}</b> {note}</div>
      </template>
    </sinew-swipe>
    <div class="cluster">
      <button value="left" aria-disabled="{!left}">Skip</button>
      <output>{kept} kept</output>
      <button value="right" class="primary" aria-disabled="{!left}">Keep</button>
    </div>
  </template>
</sinew-bind>`,
  play({ canvasElement }) {
    const menu = [
      ['Lentil soup', 'With cumin and lemon', 60],
      ['Green risotto', 'Peas, mint and butter', 150],
      ['Beet salad', 'With walnuts', 350],
      ['Plum tart', 'Still warm', 300],
    ] as const;
    const dishes = menu.map(([name, note, hue], place) => ({
      name,
      note,
      hue,
      place,
      state: place ? 'waiting' : 'top',
    }));
    const deck = store({ dishes, left: dishes.length, kept: 0, heading: '' });
    canvasElement.querySelector('sinew-bind')!.data = deck;
    on(canvasElement, 'sinew-swipe-move', ({ detail }) => void (deck.heading = detail.direction));
    on(canvasElement, 'sinew-swipe', ({ detail }) => {
      const [top, ...rest] = deck.dishes.slice(-deck.left--);
      top!.state = detail.direction;
      rest.forEach((dish, place) => Object.assign(dish, { place, state: place ? 'waiting' : 'top' }));
      if (detail.direction === 'right') deck.kept++;
    });
    on(canvasElement, 'click', 'button', (_event, button) => {
      canvasElement.querySelector('sinew-swipe')!.swipe(button.getAttribute('value') as 'left' | 'right');
    });
  },
};
