import { css } from '@lit/reactive-element';
import { ancestry, focusedElement } from '../core/dom.js';
import { translated } from '../core/messages.js';
import { focusArea } from '../dom/focus.js';
import { createRegion } from './announcements/live-region.js';
import type { StatusView } from './announcements/announcer.js';
import type { RequestState } from './events.js';
import type { Report } from './loading-controller.js';
import { spokenText } from './announcements/spoken-text.js';

export const statusStyles = css`
  [hidden] { display: none; }
`;

/** The shadow DOM of a panel or a frame: a slot for each state, the built-in error, and a live region. */
export class Status implements StatusView {
  readonly retryButton: HTMLButtonElement;
  readonly region: HTMLElement;
  readonly #host: HTMLElement;
  readonly #revealsErrors: boolean;
  readonly #message: HTMLElement;
  readonly #builtInError: HTMLElement;
  readonly #slots: Partial<Record<RequestState, HTMLSlotElement>>;

  constructor(host: HTMLElement, root: ParentNode, revealsErrors: boolean) {
    this.#host = host;
    this.#revealsErrors = revealsErrors;
    this.region = createRegion(host.ownerDocument);
    this.retryButton = this.#create('button', { part: 'retry', type: 'button' });
    this.#message = this.#create('span', { part: 'message' });
    this.#builtInError = this.#create('p', { part: 'error' }, this.#message, ' ', this.retryButton);
    const error = this.#create('slot', { name: 'error' }, this.#builtInError);
    const loading = this.#create('slot', { name: 'loading' });
    const empty = this.#create('slot', { name: 'empty' });
    this.#slots = { error, loading, empty };
    // Above the content, which stays and may be long.
    root.prepend(error);
    root.append(loading, empty, this.region);
  }

  update({ state, message, canRetry }: Report): void {
    // An error that is over must not be found by someone who reads through the page.
    if (state !== 'error' && !this.#slots.error!.hidden) this.region.replaceChildren();
    for (const [slotState, slot] of Object.entries(this.#slots)) this.#show(slot, slotState === state);
    this.#message.textContent = message ?? '';
    this.#builtInError.hidden = message === undefined;
    this.retryButton.textContent = translated('retry', 'Try again');
    this.retryButton.hidden = !canRetry;
  }

  textFor(state: RequestState): string {
    return spokenText(this.#slots[state]?.assignedElements() ?? []);
  }

  revealError(): void {
    if (!this.#revealsErrors || this.#builtInError.hidden) return;
    const [shown = this.#builtInError] = this.#slots.error!.assignedElements();
    shown.scrollIntoView({ block: 'nearest' });
  }

  #show(slot: HTMLSlotElement, isShown: boolean): void {
    // The focus would fall to the body with a button that is hidden.
    const focused = !isShown && !slot.hidden && focusedElement(slot);
    if (focused && ancestry(focused).includes(slot)) {
      // From outside, a host whose shadow DOM has the focus seems to have it already.
      (focused as HTMLElement).blur();
      focusArea(this.#host);
    }
    slot.hidden = !isShown;
  }

  #create<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string>,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const element = this.#host.ownerDocument.createElement(tag);
    for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
    element.append(...children);
    return element;
  }
}
