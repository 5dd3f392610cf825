// The morph leaves a form with unsent input alone if its hidden fields have changed. A template has written to such a
// form by the time that is known, so here the form is given back what it had.
import { attributeOf, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { selectAmong } from '../core/tree.js';
import { continuesSentForm, oldFormPolicy, type UpdateReason } from './changed-forms.js';
import { entryOf, fieldsIn, fieldsOf, showEntry, type Entry, type Field } from './entries.js';
import { afterFields, FieldChange, watchField } from './field-update.js';
import { FormReader, HIDDEN_FIELDS, RECORD_IDS } from './form-identity.js';
import { KEYLESS, placeOf } from './marks.js';
import { isCsrfToken } from './names.js';
import { holdsEditorInput, holdsUnsent, isUnsent, noteSaved, statusOf } from './unsent.js';

/** For each form that was kept, how to give it the action and hidden fields that its template last wrote. */
const heldBack = new WeakMap<HTMLFormElement, () => void>();

function catchUp(form: HTMLFormElement): void {
  heldBack.get(form)?.();
  heldBack.delete(form);
}

/** The words of the largest element that holds no other form. */
function rowTextOf(form: HTMLFormElement, host: Element): string {
  let row: Element = form;
  for (let outer; (outer = unshadowed(row).parentElement) && outer !== host; row = outer)
    if (outer.querySelectorAll('form').length > 1) break;
  return unshadowed(row).textContent;
}

/** A form with unsent input, as it was before a server's new data was rendered. */
class OldForm {
  readonly #form: HTMLFormElement;
  readonly #host: Element;
  readonly #entries: Map<Field, Entry>;
  readonly #unsent: Field[];
  /** Each hidden field with its value, and the form itself with its action. */
  readonly #values: Map<Element, string | null>;
  readonly #identity: string;
  readonly #record: string;
  readonly #rowText: string | undefined;

  constructor(form: HTMLFormElement, host: Element) {
    this.#form = form;
    this.#host = host;
    this.#entries = new Map(fieldsOf(form).map((field) => [field, entryOf(field)]));
    this.#unsent = fieldsOf(form).filter((field) => isUnsent(statusOf(field)));
    this.#values = new Map([form, ...this.#hiddenFields].map((each) => [each, attributeOf(each, this.#nameIn(each))]));
    this.#identity = this.#identityOfInput;
    this.#record = new FormReader(RECORD_IDS).identityOf(form);
    const isByPosition = [...this.#entries.keys()].some((field) => placeOf(field).startsWith(KEYLESS));
    this.#rowText = isByPosition ? rowTextOf(form, host) : undefined;
  }

  keepIfChanged(reason: UpdateReason): void {
    const form = this.#form;
    const policy = oldFormPolicy(reason, form);
    if (policy === 'never' || !unshadowed(form).isConnected || this.#identity === this.#identityOfInput) return;
    if (policy === 'same-record' && this.#record !== new FormReader(RECORD_IDS).identityOf(form)) return;
    if (form === reason.submission?.form && continuesSentForm(reason, form)) return;
    // A row without a key may have been given to another record.
    if (this.#rowText !== undefined && this.#rowText !== rowTextOf(form, this.#host)) return;

    reason.hasKeptOldForm = true;
    const undos = this.#restoreHiddenFields();
    undos.push(listen(form, 'reset', () => catchUp(form)));
    heldBack.set(form, () => undos.forEach((undo) => undo()));
    const unedited = [...this.#entries].filter(([field]) => !this.#unsent.includes(field));
    afterFields(() => {
      for (const [field, entry] of unedited) {
        showEntry(field, entry);
        noteSaved(field, entry, 'saved');
      }
    });
  }

  get #hiddenFields(): HTMLInputElement[] {
    return new FormReader()
      .controlsOf<HTMLInputElement>(this.#form, HIDDEN_FIELDS)
      .filter(({ name }) => !isCsrfToken(name));
  }

  /** What the unsent input would be sent with. */
  get #identityOfInput(): string {
    const reader = new FormReader();
    if (holdsEditorInput(this.#form)) return reader.identityOf(this.#form);
    return String(this.#unsent.map((field) => reader.identityOfField(field, this.#form).form));
  }

  #nameIn(element: Element): string {
    return element === this.#form ? 'action' : 'value';
  }

  /** Returns how to undo each change. */
  #restoreHiddenFields(): (() => void)[] {
    const undos: (() => void)[] = [];
    for (const added of this.#hiddenFields.filter((field) => !this.#values.has(field) && !field.disabled)) {
      added.disabled = true;
      undos.push(() => (added.disabled = false));
    }
    for (const [element, old] of this.#values) {
      const [name, target] = [this.#nameIn(element), unshadowed(element)];
      const latest = attributeOf(element, name);
      if (!target.isConnected) {
        unshadowed(this.#form).append(element);
        undos.push(() => target.remove());
      } else if (latest !== old) {
        target.setAttribute(name, old ?? '');
        undos.push(() => target.setAttribute(name, latest ?? ''));
      }
    }
    return undos;
  }
}

/** Runs `render`, which gives the `rendered` nodes of `host` a server's new data. To be called inside `updateFields`. */
export function keepingOldForms(reason: UpdateReason, host: Element, rendered: Node[], render: () => void): void {
  const forms = selectAmong<HTMLFormElement>(rendered, 'form');
  const edited = forms.filter((form) => holdsUnsent([form, ...fieldsOf(form)]));
  const kept = forms.filter((form) => heldBack.has(form));
  // Every row, since an entry may have to follow its record to another.
  if (edited.length || kept.length) for (const field of fieldsIn(rendered)) watchField(field, FieldChange.Surroundings);
  for (const field of kept.flatMap(fieldsOf)) watchField(field, FieldChange.Default);
  const oldForms = edited.map((form) => new OldForm(form, host));
  kept.forEach(catchUp);
  render();
  for (const old of oldForms) old.keepIfChanged(reason);
}
