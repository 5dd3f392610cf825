// The shadow DOM of a `sinew-swipe`. Without actions, none of it has a box, so the children lie as if directly in the tag.
import { css } from '@lit/reactive-element';
import { styleOf } from '../../core/dom.js';
import type { SwipeSide } from './row.js';

// The actions are clipped to the strip that the content has left, so it needs no background, and no tap can reach a
// hidden one, nor one that is closing. They stay in the tab order and in the accessibility tree.
// Chromium would miss a tap on them while it animates the clip off the main thread, which `will-change` prevents.
export const rowStyles = css`
  div { display: contents; }
  .row { display: grid; grid-template-columns: minmax(0, 1fr); flex: 1; min-width: 0; min-height: 100%; overflow-x: clip; }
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
  .row:not(.moved) > [name]:not(:focus-within) { pointer-events: none; }
  .moved > [name] { will-change: contents; }
  .swiping > slot { transition: none; }
  @media (prefers-reduced-motion: reduce) { .row > slot { transition: none; } }
`;

let template: HTMLElement | undefined;

/** A list has thousands of these, and to copy one is much quicker than to make it. */
function createElements(): HTMLElement {
  if (!template) {
    template = document.createElement('div');
    for (const part of ['content', 'start', 'end']) {
      const slot = template.appendChild(document.createElement('slot'));
      slot.setAttribute('part', part);
      if (part !== 'content') slot.name = part;
    }
  }
  return template.cloneNode(true) as HTMLElement;
}

export class RowView {
  readonly element = createElements();
  /** Undefined until the first update. */
  #isRow?: boolean;
  readonly #requestUpdate: () => void;

  constructor(requestUpdate: () => void) {
    this.#requestUpdate = requestUpdate;
  }

  actionsAt(side: SwipeSide): HTMLElement | undefined {
    const end = this.element.lastChild!;
    const slot = (side === 'end' ? end : end.previousSibling) as HTMLSlotElement;
    return slot.assignedElements({ flatten: true }).length ? slot : undefined;
  }

  update(isOpen: boolean, isSwiping: boolean): void {
    const wasRow = this.#isRow;
    // Not sooner, or the first children would be reported too. It goes with its element, so it needs no removing.
    if (wasRow === undefined) this.element.addEventListener('slotchange', this.#requestUpdate);
    this.#isRow = Boolean(this.actionsAt('end') ?? this.actionsAt('start'));
    if (!this.#isRow && !wasRow) return;
    const classes = this.#isRow ? ['row'] : [];
    // At rest the content has no transform, which would take its fixed descendants along.
    if (this.#isRow && (isOpen || isSwiping)) {
      classes.push('moved');
      if (isSwiping) classes.push('swiping');
      // Not `:dir()`, which knows nothing of a direction that CSS has set.
      if (styleOf(this.element).direction === 'rtl') classes.push('rtl');
    }
    this.element.className = classes.join(' ');
  }
}
