import { html, nothing, render } from 'lit';
import { bound, type BreakpointChange, type LoadedDetail, type SwipeDetail } from 'sinew-elements';
import 'sinew-elements/define';
import './pet-card.js';

const root = document.querySelector<HTMLElement>('#app')!;
const state = {
  isOpen: false,
  todos: [{ id: 1, title: 'First' }],
  holds: 0,
  swiped: 'none',
  screen: 'none',
  status: 0,
};

function update(changes: Partial<typeof state>): void {
  const { isOpen, todos, holds, swiped, screen, status } = Object.assign(state, changes);
  const child = isOpen ? html`<p class="child">Child</p>` : nothing;
  render(
    html`
    <button id="toggle" @click=${() => update({ isOpen: !isOpen })}>Toggle</button>
    <button id="add" @click=${() => update({ todos: [...todos, { id: 2, title: 'Second' }] })}>Add</button>
    <sinew-press-hold duration="0.1s" @sinew-hold=${() => update({ holds: holds + 1 })}><button id="hold">Hold</button></sinew-press-hold>
    <sinew-swipe .directions=${['right']} @sinew-swipe=${({ detail }: CustomEvent<SwipeDetail>) => update({ swiped: detail.direction })}><p id="swipe">Swipe</p></sinew-swipe>
    <sinew-breakpoint .breakpoints=${{ narrow: 0, wide: 600 }} @sinew-breakpoint-change=${({ detail }: CustomEvent<BreakpointChange>) => update({ screen: detail.name })}>${child}</sinew-breakpoint>
    <sinew-text id="greeting" expr="name" .data=${{ name: 'World' }}></sinew-text>
    <sinew-bind .data=${{ todos }}><template><ul><template each="todos" key="id"><li>{title}</li></template></ul></template>${child}</sinew-bind>
    <sinew-request src="pets.json" select="pets" .params=${{ kind: 'cat' }} @sinew-loaded=${({ detail }: CustomEvent<LoadedDetail>) => update({ status: detail.response.status })}>
      <template><template each><p class="pet">{name}</p></template></template>${child}</sinew-request>
    <output>${holds} ${swiped} ${screen} ${status}</output>
    <pet-card></pet-card>`,
    root,
  );
}

update({});
Object.assign(window, { bound, unmount: () => render(nothing, root) });
