// Keeps track of which entries the server has got.
import { unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { defaultEntryOf, entryOf, fieldsOf, isSameEntry, showDefault, type Entry, type Field } from './entries.js';

/**
 * - `default`: the field holds what its markup or data gave it.
 * - `unsent`: the person's entry, which no server has accepted.
 * - `sending`: the same, while its form's request is under way.
 * - `overtyped`: entered after its form was sent, and before the result is on screen.
 * - `saved`, `autosaved`: accepted, after a submit or a pause in the typing.
 */
export type EntryStatus = 'default' | 'unsent' | 'sending' | 'overtyped' | 'saved' | 'autosaved';

/** A form is sent to `submit` it, to `autosave` it as the person types, or for the server to `check` it as they do. */
export type Purpose = 'submit' | 'autosave' | 'check';

/** What a comparison with the default cannot tell. A note holds for as long as the field has that entry. */
const notes = new WeakMap<Field, { entry: Entry; status: 'unsent' | 'saved' | 'autosaved' }>();
const underWay = new WeakMap<Field, SentEntries>();

export function statusOf(field: Field): EntryStatus {
  const sent = underWay.get(field);
  if (sent?.isOvertyped(field)) return 'overtyped';
  const entry = entryOf(field);
  const note = notes.get(field);
  const isNoted = note && isSameEntry(note.entry, entry);
  if (isNoted && note.status !== 'unsent') return note.status;
  if (!isNoted && !field.validity.badInput && isSameEntry(entry, defaultEntryOf(field))) return 'default';
  return sent ? 'sending' : 'unsent';
}

export function isUnsent(status: EntryStatus): boolean {
  return status === 'unsent' || status === 'sending' || status === 'overtyped';
}

export function hasUnsent(fields: Field[]): boolean {
  return fields.some((field) => isUnsent(statusOf(field)));
}

/** The field's entry stays the person's, even if the markup comes to say the same, as that of a rejected form does. */
export function noteUnsent(field: Field): void {
  notes.set(field, { entry: entryOf(field), status: 'unsent' });
}

export function revert(field: Field): void {
  notes.delete(field);
  showDefault(field);
}

export function resetForm(form: HTMLFormElement): void {
  const fields = fieldsOf(form);
  let event: Event | undefined;
  const unbind = listen(form, 'reset', (heard) => (event = heard));
  unshadowed(form).reset();
  unbind();
  if (!event?.defaultPrevented) fields.forEach(revert);
}

/** What the field held when its form was sent, until the result is on screen. */
export function sentEntryOf(field: Field): Entry | undefined {
  return underWay.get(field)?.entries.get(field);
}

/** A form's entries, from when it is sent until the result is on screen. */
export class SentEntries {
  readonly entries: Map<Field, Entry>;
  /** The fields that have taken the place of the form's own, in a form that was rendered anew. */
  readonly successors: Field[] = [];
  readonly #purpose: Purpose;
  readonly #unsent: Field[];
  /** Custom fields too, whose entries cannot be read. */
  readonly #typedIn = new Set<EventTarget>();
  readonly #unbind: () => void;

  constructor(form: HTMLFormElement, purpose: Purpose) {
    const fields = fieldsOf(form);
    this.entries = new Map(fields.map((field) => [field, entryOf(field)]));
    this.#purpose = purpose;
    this.#unsent = fields.filter((field) => isUnsent(statusOf(field)));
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

  accept(): void {
    const status = this.#purpose === 'submit' ? 'saved' : 'autosaved';
    for (const [field, entry] of this.entries) if (underWay.get(field) === this) notes.set(field, { entry, status });
  }

  end(): void {
    this.#unbind();
    for (const field of this.entries.keys()) {
      if (underWay.get(field) !== this) continue;
      const wasOnlyChecked = this.#purpose === 'check' && this.#unsent.includes(field);
      if (wasOnlyChecked || this.isOvertyped(field)) noteUnsent(field);
      underWay.delete(field);
    }
  }
}

/** `twin` has taken the place of `field`, so a request that is under way is about it too. */
export function succeed(field: Field, twin: Field): void {
  const sent = underWay.get(field);
  if (!sent) return;
  sent.entries.set(twin, sent.entries.get(field)!);
  sent.successors.push(twin);
  underWay.set(twin, sent);
}

/** The field is now another record's, so the request that is under way is no longer about it. */
export function disown(field: Field): void {
  underWay.delete(field);
}
