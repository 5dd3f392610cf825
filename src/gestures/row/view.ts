// The shadow DOM of a `sinew-swipe`. Without actions, none of it has a box, so the children lie as if directly in the tag.
import { css } from '@lit/reactive-element';
import { styleOf } from '../../core/dom.js';
import type { SwipeSide } from './row.js';

// The actions are clipped to the strip that the content has left, so it needs no background, and no tap can reach a
// hidden one. They stay in the tab order and in the accessibility tree.
export const rowStyles = css`
  div { display: contents; }
  .row { display: grid; grid-template-columns: minmax(0, 1fr); min-height: 100%; overflow-x: clip; }
  .row > slot { grid-area: 1 / 1; transition: translate 0.2s ease-out, clip-path 0.2s ease-out; }
  .row > [part=content] { display: block; }
  .moved > [part=content] { translate: var(--sinew-swipe-x); }
  .row > [name] { display: flex; max-width: 100%; white-space: nowrap; }
  .row > [name=start] { justify-self: start; }
  .row > [name=end] { justify-self: end; }
  .row > [name=start], .rtl > [name=end] { clip-path: inset(0 calc(100% - max(var(--sinew-swipe-x), 0px)) 0 0); }
  .row:not(.rtl) > [name=end], .rtl > [name=start] { clip-path: inset(0 0 0 calc(100% + min(var(--sinew-swipe-x), 0px))); }
  .row > [name]::slotted(form:not([hidden])) { display: flex; }
  .row:not(.moved):has([name]:focus-within) { outline: auto; outline-offset: -2px; }
  .swiping > slot { transition: none; }
  @media (prefers-reduced-motion: reduce) { .row > slot { transition: none; } }
`;

function createSlot(side: SwipeSide): HTMLSlotElement {
  const slot = document.createElement('slot');
  slot.name = side;
  slot.setAttribute('part', side);
  return slot;
}

export class RowView {
  readonly element = document.createElement('div');
  readonly #slots = { start: createSlot('start'), end: createSlot('end') };
  /** The sides that had actions at the latest update. */
  #sides = '';

  /** `onChange` hears that a side has gained its first action, or lost its last. */
  constructor(content: HTMLSlotElement, onChange: () => void) {
    content.setAttribute('part', 'content');
    this.element.append(content, this.#slots.start, this.#slots.end);
    // It goes with the element that it is on, so it needs no removing.
    this.element.addEventListener('slotchange', ({ target }) => {
      if (target !== content && this.#sides !== this.#findSides()) onChange();
    });
  }

  actionsAt(side: SwipeSide): HTMLElement | undefined {
    return this.#slots[side].assignedElements({ flatten: true }).length ? this.#slots[side] : undefined;
  }

  update(isOpen: boolean, isSwiping: boolean): void {
    const { classList } = this.element;
    const wasRow = this.#sides !== '';
    this.#sides = this.#findSides();
    if (!this.#sides && !wasRow) return;
    classList.toggle('row', this.#sides !== '');
    // At rest the content has no transform, which would take its fixed descendants along.
    classList.toggle('moved', isOpen || isSwiping);
    classList.toggle('swiping', isSwiping);
    // Not `:dir()`, which knows nothing of a direction that CSS has set.
    if (isOpen || isSwiping) classList.toggle('rtl', styleOf(this.element).direction === 'rtl');
  }

  #findSides(): string {
    return (this.actionsAt('start') ? 'start ' : '') + (this.actionsAt('end') ? 'end' : '');
  }
}
