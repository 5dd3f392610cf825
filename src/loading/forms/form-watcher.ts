import type { ReactiveController } from '@lit/reactive-element';
import { isForm, matches, unshadowed, windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import { after } from '../../core/timers.js';
import { toMilliseconds, type Duration } from '../../core/units.js';
import type { Host } from '../../elements/host.js';
import { noteEditor } from '../../fields/unsent.js';
import { formAction, formAttribute, formMethod } from '../../http/form-encoding.js';
import { afterListeners } from '../after-listeners.js';
import type { SubmitIntent } from './submission.js';
import { isConfirmed } from './submissions.js';

export const TYPING_PAUSE = 250;

export interface FormHandler {
  /** Whether the form is this tag's to send. */
  claims(form: HTMLFormElement, submitter: HTMLElement | undefined): boolean;
  /** Whether a form may name its own window as its `target`, and still be this tag's. */
  takesSelfTarget?: boolean;
  /** For a form that is sent as the person types, the button to send it by, if any, and the pause to wait for. */
  typingOf(form: HTMLFormElement): { submitter?: HTMLElement; pause: Duration } | undefined;
  /** Whether a form that it has claimed is better sent by the browser, as things stand at this moment. */
  leavesToBrowser?(intent: SubmitIntent): boolean;
  isSending(form: HTMLFormElement): boolean;
  send(sending: SubmitIntent): void;
}

function isForTheBrowser(form: HTMLFormElement, submitter: HTMLElement | undefined, handler: FormHandler): boolean {
  const attribute = (name: string): string => formAttribute(name, form, submitter) ?? '';
  const hasOtherScheme = /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(formAction(form, submitter));
  const target = attribute('target').toLowerCase();
  return (
    attribute('method').toLowerCase() === 'dialog' ||
    (target !== '' && !(target === '_self' && handler.takesSelfTarget)) ||
    hasOtherScheme ||
    Boolean(submitter?.hasAttribute('data-sinew-ignore'))
  );
}

/** Hands a tag the forms that are submitted, and those in which the typing has paused. */
export class FormWatcher implements ReactiveController {
  readonly #host: Host;
  readonly #handler: FormHandler;
  /** The forms that have been typed in since they were last sent, each with how to cancel its timer. */
  readonly #typedIn = new Map<HTMLFormElement, () => void>();
  #connection?: AbortController;
  #stopFollowing?: () => void;

  constructor(host: Host, handler: FormHandler) {
    this.#host = host;
    this.#handler = handler;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    // On the root, since a field may stand outside its form, and a form outside its frame.
    const root = this.#host.getRootNode();
    listen(root, 'submit', (event) => this.#followSubmit(event), { capture: true, signal });
    listen(root, 'input', ({ target }) => this.#sendAfterPause((target as Partial<HTMLInputElement>).form), { signal });
    listen(this.#host, 'input', ({ target }) => noteEditor(target as Element), { capture: true, signal });
    for (const form of [...this.#typedIn.keys()]) this.#sendAfterPause(form);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#stopFollowing?.();
    for (const cancel of this.#typedIn.values()) cancel();
  }

  /** The content is about to give way to another record. What is waiting to be saved goes now, and a search not at all. */
  flush(isLeaving: (form: HTMLFormElement) => boolean): void {
    for (const form of [...this.#typedIn.keys()].filter(isLeaving)) {
      const isAutosave = formMethod(form) !== 'GET' && !this.#handler.typingOf(form)?.submitter;
      if (isAutosave) this.#sendTyping(form);
      else this.#forgetTyping(form);
    }
  }

  #takes(form: HTMLFormElement, submitter: HTMLElement | undefined): boolean {
    return this.#handler.claims(form, submitter) && !isForTheBrowser(form, submitter, this.#handler);
  }

  #followSubmit(event: SubmitEvent): void {
    const form = event.target;
    const submitter = event.submitter ?? undefined;
    if (!isForm(form) || !this.#handler.claims(form, submitter)) return;
    this.#stopFollowing?.();
    this.#stopFollowing = afterListeners(event, () => {
      if (isForTheBrowser(form, submitter, this.#handler)) return;
      if (this.#handler.leavesToBrowser?.({ form, submitter, cause: 'submit' })) {
        if (!isConfirmed(submitter, form)) event.preventDefault();
        return;
      }
      event.preventDefault();
      // A submit that is dropped, as a second one is, must not take the waiting autosave with it.
      if (!this.#handler.isSending(form) || this.#handler.typingOf(form)?.submitter) this.#forgetTyping(form);
      this.#handler.send({ form, submitter, cause: 'submit' });
    });
  }

  #forgetTyping(form: HTMLFormElement): void {
    this.#typedIn.get(form)?.();
    this.#typedIn.delete(form);
  }

  #sendAfterPause(form: unknown): void {
    if (!isForm(form)) return;
    this.#forgetTyping(form);
    const typing = this.#handler.typingOf(form);
    if (!typing || !this.#takes(form, typing.submitter)) return;
    // What is typed during a save is saved after it.
    const proceed = (): void => (this.#handler.isSending(form) ? this.#sendAfterPause(form) : this.#sendTyping(form));
    this.#typedIn.set(form, after(windowOf(form), toMilliseconds(typing.pause), proceed));
  }

  #sendTyping(form: HTMLFormElement): void {
    this.#forgetTyping(form);
    const typing = this.#handler.typingOf(form);
    if (!typing || !unshadowed(form).isConnected) return;
    const { submitter } = typing;
    const isValid = matches(form, '[novalidate], :valid') || submitter?.hasAttribute('formnovalidate');
    const intent: SubmitIntent = { form, submitter, cause: 'input' };
    if (isValid && this.#takes(form, submitter) && !this.#handler.leavesToBrowser?.(intent)) this.#handler.send(intent);
  }
}
