import { css } from '@lit/reactive-element';
import { focusedElement } from '../core/dom.js';
import type { Report, RequestState } from './loading-controller.js';

export const statusStyles = css`
  [hidden] { display: none; }
  [role=status] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
`;

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** The shadow DOM of a panel or a frame: a slot for each state, the built-in error, and what screen readers are told. */
export class Status {
  readonly retryButton = create('button', { part: 'retry', type: 'button' }, 'Try again');
  readonly #message = create('span', { part: 'message' });
  readonly #builtInError = create('p', { part: 'error' }, this.#message, ' ', this.retryButton);
  readonly #announcer = create('div', { role: 'status', tabindex: '-1' });
  readonly #slots: Partial<Record<RequestState, HTMLSlotElement>> = {
    error: create('slot', { name: 'error' }, this.#builtInError),
    loading: create('slot', { name: 'loading' }),
    empty: create('slot', { name: 'empty' }),
  };

  constructor(root: ParentNode) {
    const { error, loading, empty } = this.#slots;
    // Above the content, which stays and may be long.
    root.prepend(error!);
    root.append(loading!, empty!, this.#announcer);
  }

  update({ state, message, canRetry }: Report): void {
    // The focus would fall to the top of the page with the button.
    if (state !== 'error' && focusedElement(this.retryButton) === this.retryButton)
      this.#announcer.focus({ preventScroll: true });
    for (const [name, slot] of Object.entries(this.#slots)) slot.hidden = name !== state;
    this.#message.textContent = message ?? '';
    this.#builtInError.hidden = message === undefined;
    this.retryButton.hidden = !canRetry;
    // Emptied, so that the same words are news again.
    if (state === 'loading') this.#announcer.textContent = '';
  }

  revealError(): void {
    const [shown = this.#builtInError] = this.#slots.error!.assignedElements();
    shown.scrollIntoView({ block: 'nearest' });
  }

  /** Says what the state's slot shows, or else `fallback`. */
  announce(state: RequestState, fallback: string): void {
    const shown = this.#slots[state]
      ?.assignedElements()
      .map((element) => element.textContent)
      .join(' ')
      .trim();
    this.#announcer.textContent = shown || fallback;
  }
}
