import { documentOf, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import {
  defaultEntryOf,
  entryOf,
  fieldsOf,
  isCheckable,
  isSameEntry,
  showEntry,
  type Entry,
  type Field,
} from './entries.js';
import { FormDescription } from './form-description.js';
import { keyedByName, pairFields } from './pairing.js';
import { forgetEditors, isUnsent, noteSaved, noteUnsent, statusOf, underWay } from './unsent.js';

/** A form is sent to `submit` it, to `autosave` it as the person types, or for the server to `check` it as they do. */
export type Purpose = 'submit' | 'autosave' | 'check';

const trimmed = (entry: Entry): Entry => entry.map((item) => (typeof item === 'string' ? item.trim() : item));

/** A form and its entries, from when it is sent until the result is on screen. */
export class SentForm extends FormDescription {
  readonly purpose: Purpose;
  readonly isWrite: boolean;
  /** What each field held. */
  readonly entries: Map<Field, Entry>;
  /** The fields that have taken the place of the form's own, in a form that was rendered anew. */
  readonly successors: Field[] = [];
  /** The fields that the person had changed. */
  readonly #edited: Field[];
  /** Editors too, whose entries cannot be read. */
  readonly #typedIn = new Set<EventTarget>();
  readonly #unbind: () => void;

  constructor(form: HTMLFormElement, purpose: Purpose, isWrite: boolean) {
    super(form, [...documentOf(form).querySelectorAll('form')]);
    const fields = fieldsOf(form);
    this.purpose = purpose;
    this.isWrite = isWrite;
    this.entries = new Map(fields.map((field) => [field, entryOf(field)]));
    this.#edited = fields.filter((field) => isUnsent(statusOf(field)));
    for (const field of fields) underWay.set(field, this);
    const noteTyping = ({ target }: Event): void => {
      if ((target as Partial<Field>).form === form || unshadowed(form).contains(target as Node))
        this.#typedIn.add(target!);
    };
    // On the root, since a field may stand outside its form.
    this.#unbind = listen(unshadowed(form).getRootNode(), 'input', noteTyping, { capture: true });
  }

  /** Whether the person has gone on with the form since it was sent. */
  get hasTyping(): boolean {
    return this.#typedIn.size > 0 || [...this.entries.keys()].some((field) => this.isOvertyped(field));
  }

  isOvertyped(field: Field): boolean {
    const entry = entryOf(field);
    if (isSameEntry(entry, this.entries.get(field)!) && !field.validity.badInput) return false;
    // A date picker sets a value with no event, and a script that resets the form has entered nothing.
    return this.#typedIn.has(field) || !isSameEntry(entry, defaultEntryOf(field));
  }

  /** Whether a version of the form holds what the person had entered, as that of the record just saved does. */
  isEchoedBy(version: HTMLFormElement): boolean {
    const pairs = pairFields(keyedByName([...this.entries.keys()]), keyedByName(fieldsOf(version)));
    const echoes = new Map([...pairs].map(([{ field }, namesake]) => [field, trimmed(defaultEntryOf(namesake))]));
    const isEchoed = (field: Field): boolean =>
      echoes.has(field) && isSameEntry(trimmed(this.entries.get(field)!), echoes.get(field)!);
    // The next record may happen to have the same choices, but hardly the same text.
    const texts = this.#edited.filter(
      (field) => !isCheckable(field) && !field.type.startsWith('select') && this.entries.get(field)![0],
    );
    const holdsEntries = texts.length ? texts.some(isEchoed) : this.#edited.length > 0 && this.#edited.every(isEchoed);
    return holdsEntries && !this.hasOtherIdIn(version);
  }

  /** `successor` has taken the place of `field`, so the request is about it too. */
  passOn(field: Field, successor: Field): void {
    this.entries.set(successor, this.entries.get(field)!);
    this.successors.push(successor);
    underWay.set(successor, this);
  }

  /** Shows what was saved again, after the form has been given older markup. */
  showEntries(): void {
    for (const [field, entry] of this.entries) if (!isUnsent(statusOf(field))) showEntry(field, entry);
    this.accept();
  }

  /** The server has taken the entries. */
  protected accept(): void {
    const status = this.purpose === 'submit' ? 'saved' : 'autosaved';
    for (const [field, entry] of this.entries) if (underWay.get(field) === this) noteSaved(field, entry, status);
    if (this.purpose !== 'check' && !this.#typedIn.size) forgetEditors(this.form);
  }

  protected release(): void {
    this.#unbind();
    for (const field of this.entries.keys()) {
      if (underWay.get(field) !== this) continue;
      const wasOnlyChecked = this.purpose === 'check' && this.#edited.includes(field);
      if (wasOnlyChecked || this.isOvertyped(field)) noteUnsent(field);
      underWay.delete(field);
    }
  }
}
