import { attributeOf, matches, unshadowed } from '../../core/dom.js';
import { contains } from '../../core/tree.js';
import { defaultEntryOf, type Entry, type Field } from '../../fields/entries.js';
import { SentForm, type Purpose } from '../../fields/sent-form.js';
import { resetForm, revert } from '../../fields/unsent.js';
import type { FormRequest } from '../../http/form-encoding.js';
import { restoreElement } from '../../morph/morph-element.js';
import { hasPassword, type Outcome } from '../verdict.js';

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

export interface SubmitIntent {
  form: HTMLFormElement;
  submitter: HTMLElement | undefined;
  cause: 'submit' | 'input';
}

function purposeOf({ cause, submitter }: SubmitIntent): Purpose {
  if (cause === 'submit') return 'submit';
  return submitter ? 'check' : 'autosave';
}

/** The forms that began blank and have not been saved since. A rejection has put their entries into their markup. */
const unsavedAdditions = new WeakSet<HTMLFormElement>();

/** Whether all its text fields did, and something was typed into them. A search does not count. */
function beganBlank(form: HTMLFormElement, entries: Map<Field, Entry>): boolean {
  const texts = [...entries].filter(([{ type }]) => !/^(checkbox|radio|select|range|color)/.test(type));
  if (unshadowed(form).closest('search, [role=search]') || texts.some(([{ type }]) => type === 'search')) return false;
  return texts.some(([, [sent]]) => sent) && texts.every(([field]) => !defaultEntryOf(field)[0]);
}

/** One sending of a form, from the submit until the result is on screen. */
export class Submission extends SentForm implements SubmitIntent {
  /** `queued` behind an earlier write of its form. `answered` lasts until the answer, or the reload after it, is shown. */
  state: 'queued' | 'sending' | 'answered' | 'done' = 'queued';
  /** Whether the form is the server's to fill, and so is reset once a saved result is on screen. */
  resetsWhenShown = false;
  /** Its form has come to show another record. It runs to its end, but its answer must not be shown there. */
  isSuperseded = false;
  readonly submitter: HTMLElement | undefined;
  readonly cause: SubmitIntent['cause'];
  readonly request: FormRequest;
  readonly hasPassword: boolean;
  /** Its text fields all began blank, so it adds something and is emptied for the next. Any other form edits, or searches. */
  readonly isForAdding: boolean;
  #outcome?: Outcome;

  constructor(sending: SubmitIntent, request: FormRequest) {
    const { form, submitter, cause } = sending;
    super(form, purposeOf(sending), request.method !== 'GET');
    this.submitter = submitter;
    this.cause = cause;
    this.request = request;
    this.hasPassword = hasPassword(form);
    this.isForAdding = unsavedAdditions.has(form) || beganBlank(form, this.entries);
    if (this.isForAdding) unsavedAdditions.add(form);
    open.add(this);
    for (const element of this.#elements) {
      markedFor.set(element, this);
      unshadowed(element).setAttribute(PENDING, '');
    }
  }

  get isSaved(): boolean {
    return this.#outcome === 'saved';
  }

  /** Whether the person has sent it, and the server has taken it: where with no script there would be a page load. */
  get isSavedSubmit(): boolean {
    return this.isSaved && this.cause === 'submit';
  }

  /** Its request has ended, and nothing has been done about that yet. */
  noteOutcome(outcome: Outcome): void {
    this.#outcome = outcome;
    if (this.isSavedSubmit) unsavedAdditions.delete(this.form);
    if (outcome === 'saved' || outcome === 'loaded') this.accept();
  }

  /** The listeners have heard the outcome, and could read the form as it was sent. */
  markAnswered(outcome: Outcome): void {
    this.state = 'answered';
    if (outcome === 'aborted') this.finish();
    else if (attributeOf(this.form, 'data-sinew-reset') !== null) this.#reset();
  }

  /** The result is on screen. */
  finish(): void {
    if (this.state === 'done') return;
    this.state = 'done';
    if (this.resetsWhenShown) this.#reset();
    this.#close();
  }

  /** Its form shows another record, or is about to. */
  supersede(): void {
    this.isSuperseded = true;
    this.#close();
  }

  #close(): void {
    if (!open.delete(this)) return;
    this.release();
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
    if (!this.isSavedSubmit || this.isSuperseded || this.hasTyping) return;
    resetForm(this.form);
    this.successors.forEach(revert);
  }
}
