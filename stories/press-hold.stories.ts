import { on, store, type SinewBind } from 'sinew-elements';
import { attributes, type Meta, type Story } from './gallery/csf.js';

export default { title: 'Press-hold', component: 'sinew-press-hold' } satisfies Meta;

export const HoldToConfirm: Story = {
  parameters: {
    description: 'Hold with a mouse, a finger, Space or Enter. A plain click asks first, so nobody has to hold.',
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
  parameters: { description: 'A click steps once. A hold keeps stepping until you let go.' },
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
