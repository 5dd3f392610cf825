import { on, store, type SinewBind } from 'sinew-elements';
import { attributes, type Meta, type Story } from './gallery/csf.js';

export default {
  title: 'Press-hold',
  component: 'sinew-press-hold',
  parameters: { manual: 'press-hold.md' },
} satisfies Meta;

export const HoldToConfirm: Story = {
  parameters: {
    description:
      'Hold with a mouse, a finger, Space or Enter, and the tag runs its `command`. A plain click asks first, so nobody has to hold.',
  },
  args: { duration: '1s', commandfor: 'done', command: 'show-modal', hint: 'Hold to delete without being asked.' },
  render: (args) => `
<style>
  .ring {
    width: 1.3rem; height: 1.3rem; border-radius: 50%;
    background: conic-gradient(var(--danger) calc(var(--sinew-hold-progress) * 1turn), var(--line) 0);
  }
  sinew-press-hold:state(holding) button { border-color: var(--danger); }
</style>
<div>
  <sinew-press-hold ${attributes(args)}>
    <button commandfor="ask" command="show-modal"><span class="ring"></span> Delete project</button>
  </sinew-press-hold>
</div>
<dialog id="ask" class="card" aria-label="Delete the project?">
  <p>Delete the project?</p>
  <form method="dialog" class="cluster">
    <button>Keep it</button>
    <button type="button" class="primary" commandfor="done" command="show-modal">Delete</button>
  </form>
</dialog>
<dialog id="done" class="card" aria-label="Deleted" onclose="document.getElementById('ask').close()">
  <p>The project has been deleted.</p>
  <form method="dialog"><button>OK</button></form>
</dialog>`,
};

export const RepeatingStepper: Story = {
  parameters: {
    description: 'A click steps once. With `repeat`, a hold keeps stepping until you let go.',
    manual: 'press-hold.md#events',
  },
  args: { repeat: '80ms' },
  render: (args) => `
<sinew-bind class="cluster">
  <sinew-press-hold ${attributes(args)} data-sinew="-1"><button aria-label="Fewer">−</button></sinew-press-hold>
  <output class="card"><sinew-text expr="count|plural('# ticket', '# tickets')"></sinew-text></output>
  <sinew-press-hold ${attributes(args)} data-sinew="1"><button aria-label="More">+</button></sinew-press-hold>
</sinew-bind>`,
  play({ canvasElement }) {
    const order = store({ count: 1 });
    canvasElement.querySelector<SinewBind>('sinew-bind')!.data = order;
    on(canvasElement, 'click sinew-hold sinew-hold-repeat', 'sinew-press-hold', (_event, _element, step: number) => {
      order.count = Math.max(order.count + step, 0);
    });
  },
};

const MESSAGES = [
  'Are we still on for Saturday?',
  'I found the place we talked about. It opens at nine.',
  'Bring the blue umbrella.',
];

export const LongPressMenu: Story = {
  name: 'Long-press menu',
  parameters: {
    description:
      'Hold a message with a finger or a pen. A mouse selects its text as usual, and uses the button beside it.',
  },
  args: { pointers: 'touch pen', hint: 'Hold for actions.' },
  render: (args) => `
<style>
  .message { flex-wrap: nowrap; gap: 0.2rem; }
  .bubble { margin: 0; padding: 0.6rem 0.95rem; border-radius: 1.2rem 1.2rem 1.2rem 0.3rem; background: var(--surface); box-shadow: 0 0 0 1px var(--line); transition: scale 0.15s; }
  :state(holding) .bubble { scale: calc(1 - var(--sinew-hold-progress) * 0.04); }
  #menu {
    min-width: 11rem; padding: 0.3rem; box-shadow: 0 0.6rem 2rem rgb(0 0 0 / 0.25); transform-origin: top left;
    opacity: 0; scale: 0.85; transition: opacity 0.18s, scale 0.18s, display 0.18s allow-discrete, overlay 0.18s allow-discrete;
  }
  @supports (position-area: bottom) {
    #menu { inset: auto; margin: 0.4rem 0; position-area: bottom span-right; position-try-fallbacks: flip-block, flip-inline; }
  }
  #menu:popover-open { opacity: 1; scale: 1; @starting-style { opacity: 0; scale: 0.85; } }
  #menu button { display: flex; justify-content: start; width: 100%; min-height: 2.75rem; }
  #menu button:hover { background: var(--raised); }
  #menu button:last-child { color: var(--danger); }
</style>
${MESSAGES.map(
  (text) => `<div class="cluster message">
  <sinew-press-hold ${attributes(args)} commandfor="menu" command="show-popover"><p class="bubble">${text}</p></sinew-press-hold>
  <button class="quiet" popovertarget="menu" aria-label="Actions for: ${text}">⋯</button>
</div>`,
).join('\n')}
<div id="menu" popover class="card" role="group" aria-label="Actions">
${['Reply', 'Pin', 'Delete'].map((action) => `  <button class="quiet" popovertarget="menu" popovertargetaction="hide">${action}</button>`).join('\n')}
</div>
<output class="muted"></output>`,
  play({ canvasElement }) {
    let message = '';
    on(
      canvasElement,
      'sinew-hold click',
      '.message',
      (_event, row) => void (message = row.querySelector('p')!.textContent),
    );
    on(canvasElement, 'click', '#menu button', (_event, button) => {
      canvasElement.querySelector('output')!.value = `${button.textContent}: ${message}`;
    });
  },
};
