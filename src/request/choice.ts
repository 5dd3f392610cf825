// A list and its detail: buttons anywhere in the page send a panel's form, and so choose what the panel shows.
import type { ReactiveController } from '@lit/reactive-element';
import { matches, unshadowed, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { contains } from '../core/tree.js';
import { focusArea, tryFocus } from '../dom/focus.js';
import type { Host } from '../elements/host.js';
import type { LoadDetail } from '../loading/events.js';
import { asFollowUp } from '../loading/update.js';
import { queryFieldsOf, writeQuery } from './query-history.js';
import type { RequestController } from './request-controller.js';

function buttonsOf(form: HTMLFormElement): HTMLButtonElement[] {
  return [...unshadowed(form).elements].filter((each): each is HTMLButtonElement => matches(each, 'button[name]'));
}

/** Keeps the value of the chosen button in the page's query, marks that button, and returns the focus to it. */
export class Choice implements ReactiveController {
  readonly #host: Host;
  readonly #controller: RequestController;
  readonly #historyForm: () => HTMLFormElement | undefined;
  /** The path of the page whose query holds the choice, once that has been read. */
  #path?: string;
  #value: string | null = null;
  #marked: HTMLButtonElement[] = [];
  #connection?: AbortController;

  constructor(host: Host, controller: RequestController, historyForm: () => HTMLFormElement | undefined) {
    this.#host = host;
    this.#controller = controller;
    this.#historyForm = historyForm;
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    listen(this.#window, 'popstate', () => this.#followAddress(), { signal });
    listen(this.#host, 'sinew-loaded', ({ detail }) => this.#noteLoaded(detail), { signal });
    // The list may render the chosen button at any time.
    listen(this.#host.getRootNode(), 'sinew-rendered', () => this.#mark(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected || !this.#standIn) return;
    if (this.#path === undefined) {
      this.#path = this.#window.location.pathname;
      asFollowUp(() => this.#followAddress());
    } else if (this.#controller.state === 'idle' && this.#value !== null) {
      this.#close();
    }
  }

  get #window(): Window {
    return windowOf(this.#host);
  }

  /** The hidden button of a form with no fields. It names the parameter, and is sent for a choice in the address. */
  get #standIn(): HTMLButtonElement | undefined {
    const form = this.#historyForm();
    return form && !queryFieldsOf(form).length ? buttonsOf(form).find(({ hidden }) => hidden) : undefined;
  }

  #followAddress(): void {
    const submitter = this.#standIn;
    const { pathname, search } = this.#window.location;
    if (!submitter || pathname !== this.#path) return;
    const value = new URLSearchParams(search).get(submitter.name);
    if (value === this.#value) return;
    if (value === null) return this.#controller.clear();
    this.#value = submitter.value = value;
    this.#controller.send({ form: submitter.form!, submitter, cause: 'submit' });
  }

  #noteLoaded({ form, submitter }: LoadDetail): void {
    const standIn = this.#standIn;
    const button = submitter as HTMLButtonElement | undefined;
    if (standIn && form === standIn.form && button?.name === standIn.name) this.#choose(button.value);
  }

  #choose(value: string | null): void {
    this.#value = value;
    this.#mark();
    const { name } = this.#standIn!;
    const { pathname, search } = this.#window.location;
    if (pathname !== this.#path || new URLSearchParams(search).get(name) === value) return;
    writeQuery(this.#window, 'pushState', new Set([name]), value === null ? [] : [[name, value]]);
  }

  #close(): void {
    const [opener] = this.#marked;
    this.#choose(null);
    const { activeElement, body } = this.#host.ownerDocument;
    const focused = (this.#host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
    // The update may have left the focus on the panel or, if it has hidden that, on something around it.
    const isFocusFree =
      activeElement === body || contains(this.#host, focused) || (focused && contains(focused, this.#host));
    if (isFocusFree && !(opener && tryFocus(opener))) focusArea(this.#host);
    if (this.#controller.options.src) asFollowUp(() => void this.#controller.reload());
  }

  #mark(): void {
    const standIn = this.#standIn;
    const isChosen = (button: HTMLButtonElement): boolean =>
      button !== standIn && button.name === standIn!.name && button.value === this.#value;
    const chosen = standIn ? buttonsOf(standIn.form!).filter(isChosen) : [];
    for (const button of this.#marked) if (!chosen.includes(button)) button.removeAttribute('aria-current');
    for (const button of chosen) button.setAttribute('aria-current', 'true');
    this.#marked = chosen;
  }
}
