// What becomes of a form whose action or hidden fields differ in the new version of the same page.
import { unshadowed } from '../core/dom.js';
import type { Field } from './entries.js';
import { asServed, EVERYTHING, FormReader, RECORD_IDS } from './form-identity.js';
import { isCsrfToken } from './names.js';
import { keyOf, pairFields, type KeyedField } from './pairing.js';
import type { SentForm } from './sent-form.js';
import { holdsEditorInput, isUnsent, statusOf } from './unsent.js';

/** The part of an update that decides what fields show. Data that a script gives a template has the cause `assignment`. */
export interface UpdateReason {
  readonly cause: string;
  readonly outcome?: string;
  /** The form that the update answers. */
  readonly submission?: SentForm;
  hasKeptOldForm?: boolean;
}

/** Whether `version` carries on the form that was sent, whatever has changed in it. */
export function continuesSentForm({ submission, outcome }: UpdateReason, version: HTMLFormElement): boolean {
  if (!submission) return false;
  const hasSavedNothing = outcome === 'rejected' || submission.purpose === 'check' || !submission.isWrite;
  return hasSavedNothing || submission.isUnchangedIn(version) || submission.isEchoedBy(version);
}

/** When a form with unsent input stays as it is, and does not give way to a version that has changed. */
export function oldFormPolicy({ cause, submission }: UpdateReason, form: Element): 'always' | 'same-record' | 'never' {
  if (cause === 'assignment') return 'never';
  if (cause === 'poll') return 'always';
  if (!submission || submission.form === form) return 'same-record';
  // An autosave is no more the person's doing than a poll is.
  return submission.isWrite && submission.purpose !== 'submit' ? 'always' : 'never';
}

/** `update` it in place, `keep` it whole, or `replace` it, so that nothing of it is left for the new record. */
type Decision = 'update' | 'keep' | 'replace';

/** Compares the forms in the page with their versions in one response. */
export class FormComparer {
  readonly #reason: UpdateReason;
  readonly #forms = new FormReader(asServed(EVERYTHING));
  readonly #records = new FormReader(asServed(RECORD_IDS));
  readonly #decisions = new Map<Element, Decision>();

  constructor(reason: UpdateReason) {
    this.#reason = reason;
  }

  decide(form: HTMLFormElement, version: HTMLFormElement): Decision {
    let decision = this.#decisions.get(form);
    if (decision) return decision;
    this.#decisions.set(form, (decision = this.#decide(form, version)));
    if (decision === 'keep') {
      this.#reason.hasKeptOldForm = true;
      renewCsrfTokens(form, version);
    }
    return decision;
  }

  #decide(form: HTMLFormElement, version: HTMLFormElement): Decision {
    if (this.#forms.identityOf(form) === this.#forms.identityOf(version)) return 'update';
    const isSent = form === this.#reason.submission?.form;
    if (isSent && continuesSentForm(this.#reason, version)) return 'update';

    const unsent = this.#forms.controlsOf(form).filter((field) => isUnsent(statusOf(field)));
    const unchanged = foundIn(version, form, this.#forms);
    const atRisk = unsent.filter((field) => !unchanged.has(field));
    const keeps = oldFormPolicy(this.#reason, form);
    const isSameRecord = this.#records.identityOf(form) === this.#records.identityOf(version);
    if (keeps !== 'never' && (atRisk.length || holdsEditorInput(form))) {
      if (keeps === 'always' || isSameRecord) return 'keep';
      const stillThere = foundIn(version, form, this.#records);
      if (atRisk.some((field) => stillThere.has(field))) return 'keep';
    }
    // Someone may be about to type in it, so only a person's own action, or another record, takes its nodes away.
    const mayReplace = keeps === 'never' || !isSameRecord;
    return mayReplace && !isSent && !unchanged.size ? 'replace' : 'update';
  }
}

/** After a sign-in the old token is of no use, and the form could never be sent. */
function renewCsrfTokens(form: HTMLFormElement, version: HTMLFormElement): void {
  const tokensOf = (each: Element): HTMLInputElement[] =>
    [...unshadowed(each).querySelectorAll('input')].filter(({ type, name }) => type === 'hidden' && isCsrfToken(name));
  const renewed = tokensOf(version);
  for (const token of tokensOf(form))
    token.value = renewed.find(({ name }) => name === token.name)?.value ?? token.value;
}

/** The fields of `form` that `version` has too, beside the same hidden fields. */
function foundIn(version: Element, form: Element, reader: FormReader): Set<Field> {
  const keyed = (owner: Element): KeyedField[] =>
    reader.controlsOf(owner).map((field) => ({ field, key: keyOf(field, reader.identityOfField(field, owner)) }));
  return new Set([...pairFields(keyed(form), keyed(version)).keys()].map(({ field }) => field));
}
