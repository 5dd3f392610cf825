import type { ReactiveController } from '@lit/reactive-element';
import { isElement, matches } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { toMilliseconds, type Duration } from '../core/units.js';
import type { Host } from '../elements/host.js';
import { formAttribute } from '../http/form-encoding.js';
import { hasTrigger } from '../request/source.js';

export interface FormHandler {
  send(form: HTMLFormElement, submitter: HTMLElement | null, cause: 'submit' | 'input'): void;
  isSending(form: HTMLFormElement): boolean;
}

type FormHost = Host & { trigger: string; debounce: Duration };

const panels = new WeakSet<EventTarget>();

function isForTheBrowser(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const attribute = (name: string): string => formAttribute(name, form, submitter) ?? '';
  const hasOtherScheme = /^\s*(?!https?:)[a-z][a-z\d+.-]*:/i.test(attribute('action'));
  return (
    attribute('method').toLowerCase() === 'dialog' ||
    attribute('target') !== '' ||
    hasOtherScheme ||
    Boolean(submitter?.hasAttribute('data-sinew-ignore'))
  );
}

/** Hands a panel the submissions of the forms inside it and, with `trigger="input"`, the typing in its first. */
export class FormWatcher implements ReactiveController {
  readonly #host: FormHost;
  readonly #handler: FormHandler;
  #connection?: AbortController;
  #submission?: AbortController;
  /** The form that has been typed in since it was last sent. */
  #typedForm?: HTMLFormElement;
  #timer?: number;

  constructor(host: FormHost, handler: FormHandler) {
    this.#host = host;
    this.#handler = handler;
    panels.add(host);
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    listen(this.#host, 'submit', (event) => this.#followSubmit(event), { capture: true, signal });
    // On the root, since a field may stand outside its form.
    listen(this.#host.getRootNode(), 'input', (event) => this.#noteInput(event), { signal });
    if (this.#typedForm) this.#sendAfterPause(this.#typedForm);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#submission?.abort();
    clearTimeout(this.#timer);
  }

  /** Whether this is the nearest panel around the form, and nothing between them opts out. */
  #owns(form: HTMLFormElement): boolean {
    let node: Node | null = form;
    while (isElement(node) && !panels.has(node) && !matches(node, '[data-sinew-ignore]')) node = node.parentNode;
    return node === this.#host;
  }

  /** Has the last word, wherever the event ends: frameworks prevent a submit from the root, long after the panel has heard it. */
  #followSubmit(event: SubmitEvent): void {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || !this.#owns(form)) return;
    this.#submission?.abort();
    const submission = (this.#submission = new AbortController());
    const path = event.composedPath();
    const conclude = (heard: Event): void => {
      if (heard !== event || !(event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) return;
      submission.abort();
      if (event.defaultPrevented || isForTheBrowser(form, event.submitter)) return;
      event.preventDefault();
      if (form === this.#typedForm) this.#forgetTyping();
      this.#handler.send(form, event.submitter, 'submit');
    };
    for (const node of path) listen(node, 'submit', conclude, { signal: submission.signal, hearsStopped: true });
  }

  #noteInput({ target }: Event): void {
    const { form } = target as Partial<HTMLInputElement>;
    if (!form || !hasTrigger(this.#host, 'input')) return;
    if (form === [...this.#host.querySelectorAll('form')].find((each) => this.#owns(each))) this.#sendAfterPause(form);
  }

  #forgetTyping(): void {
    clearTimeout(this.#timer);
    this.#typedForm = undefined;
  }

  #sendAfterPause(form: HTMLFormElement): void {
    clearTimeout(this.#timer);
    this.#typedForm = form;
    this.#timer = setTimeout(() => {
      // What was typed during a save must be saved too.
      if (this.#handler.isSending(form)) return this.#sendAfterPause(form);
      this.#forgetTyping();
      const isValid = matches(form, '[novalidate], :valid');
      if (isValid && !isForTheBrowser(form, null)) this.#handler.send(form, null, 'input');
    }, toMilliseconds(this.#host.debounce));
  }
}
