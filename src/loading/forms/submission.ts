import { attributeOf, matches, unshadowed } from '../../core/dom.js';
import { contains } from '../../core/tree.js';
import { restoreElement } from '../../morph/morph-element.js';
import { isSameRecord, marksOf, type FormMarks } from '../../fields/records.js';
import { resetForm, revert, SentEntries, type Purpose } from '../../fields/unsent.js';
import type { FormRequest } from '../../http/form-encoding.js';
import { askedBy, type Ask, type Outcome } from '../exchange.js';
import { PASSWORD } from '../verdict.js';

const PENDING = 'data-sinew-pending';

/** The submission that each pending element is marked for. A later one takes the mark over. */
const markedFor = new WeakMap<Element, Submission>();

/** Those that are not done yet, of every tag: a frame's page may hold a frame with a write of its own. */
const open = new Set<Submission>();

/** Those of the forms in these nodes, apart from the one that is being answered. */
export function submissionsIn(nodes: Node[], answered: Submission | undefined): Submission[] {
  return [...open].filter((each) => each !== answered && nodes.some((node) => contains(node, each.form)));
}

/** A copy of a tag has the marks of the original's requests, which will never end there. */
export function dropCopiedMarks(host: Element): void {
  for (const element of host.querySelectorAll(`[${PENDING}]`)) {
    if (!markedFor.has(element)) unshadowed(element).removeAttribute(PENDING);
  }
}

export interface Sending {
  form: HTMLFormElement;
  submitter: HTMLElement | undefined;
  cause: 'submit' | 'input';
}

function purposeOf({ cause, submitter }: Sending): Purpose {
  if (cause === 'submit') return 'submit';
  return submitter ? 'check' : 'autosave';
}

/** One sending of a form, from the submit until the result is on screen. */
export class Submission implements Sending {
  /** `queued` behind an earlier write of its form. `answered` lasts until the answer, or the reload after it, is shown. */
  state: 'queued' | 'sending' | 'answered' | 'done' = 'queued';
  /** Whether the form is the server's to fill, and so is reset once a saved result is on screen. */
  resetsWhenShown = false;
  /** Its form has come to show another record. It runs to its end, but its answer must not be shown there. */
  isSuperseded = false;
  readonly form: HTMLFormElement;
  readonly submitter: HTMLElement | undefined;
  readonly cause: Sending['cause'];
  readonly request: FormRequest;
  readonly marks: FormMarks;
  readonly hasPassword: boolean;
  readonly ask: Ask;
  readonly #entries: SentEntries;
  #outcome?: Outcome;

  constructor(sending: Sending, request: FormRequest) {
    const { form, submitter, cause } = sending;
    this.form = form;
    this.submitter = submitter;
    this.cause = cause;
    this.request = request;
    this.marks = marksOf(form);
    this.hasPassword = [...unshadowed(form).elements].some((field) => matches(field, PASSWORD));
    this.ask = askedBy(cause === 'input' ? 'typing' : 'person', form, submitter, form);
    this.#entries = new SentEntries(form, purposeOf(sending));
    open.add(this);
    for (const element of this.#elements) {
      markedFor.set(element, this);
      unshadowed(element).setAttribute(PENDING, '');
    }
  }

  get isWrite(): boolean {
    return this.request.method !== 'GET';
  }

  get isSaved(): boolean {
    return this.#outcome === 'saved';
  }

  /** Whether the person has sent it, and the server has taken it: where with no script there would be a page load. */
  get isSubmitted(): boolean {
    return this.isSaved && this.cause === 'submit';
  }

  /** Whether its form is still in the page, and for the same thing. */
  get isFormInPlace(): boolean {
    const now = marksOf(this.form);
    return unshadowed(this.form).isConnected && now.method === this.marks.method && isSameRecord(now, this.marks);
  }

  /** Whether the person has gone on with the form since it was sent. */
  get hasTyping(): boolean {
    return this.#entries.hasTyping;
  }

  /** Its request has ended, and nothing has been done about that yet. */
  hear(outcome: Outcome): void {
    this.#outcome = outcome;
    if (outcome === 'saved' || outcome === 'loaded') this.#entries.accept();
  }

  /** The listeners have heard the outcome, and could read the form as it was sent. */
  conclude(outcome: Outcome): void {
    this.state = 'answered';
    if (outcome === 'aborted') this.finish();
    else if (attributeOf(this.form, 'data-sinew-reset') !== null) this.#reset();
  }

  /** The result is on screen. */
  finish(): void {
    if (this.state === 'done') return;
    this.state = 'done';
    if (this.resetsWhenShown) this.#reset();
    this.#release();
  }

  /** Its form shows another record, or is about to. */
  supersede(): void {
    this.isSuperseded = true;
    this.#release();
  }

  #release(): void {
    if (!open.delete(this)) return;
    this.#entries.end();
    // A page that disables its button as it is sent counts on the next page load to enable it.
    if (this.submitter && matches(this.submitter, '[disabled]')) restoreElement(this.submitter);
    for (const element of this.#elements) {
      if (markedFor.get(element) === this) unshadowed(element).removeAttribute(PENDING);
    }
  }

  get #elements(): HTMLElement[] {
    return this.submitter ? [this.form, this.submitter] : [this.form];
  }

  #reset(): void {
    if (!this.isSubmitted || this.isSuperseded || this.hasTyping) return;
    resetForm(this.form);
    this.#entries.successors.forEach(revert);
  }
}
