// Keeps track of which entries the server has got.
import { matches, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { contains } from '../core/tree.js';
import {
  defaultEntryOf,
  entryOf,
  fieldsIn,
  fieldsOf,
  isCheckable,
  isSameEntry,
  showDefault,
  type Entry,
  type Field,
} from './entries.js';

/**
 * - `default`: the field holds what its markup or data gave it.
 * - `unsent`: the person's entry, which no server has accepted.
 * - `sending`: the same, while its form's request is under way.
 * - `overtyped`: entered after its form was sent, and before the result is on screen.
 * - `saved`, `autosaved`: accepted, after a submit or a pause in the typing.
 */
export type EntryStatus = 'default' | 'unsent' | 'sending' | 'overtyped' | 'saved' | 'autosaved';

/** What a comparison with the default cannot tell. A note holds for as long as the field has that entry. */
const notes = new WeakMap<Field, { entry: Entry; status: 'unsent' | 'saved' | 'autosaved' }>();
/** The fields whose form is being sent, until the result is on screen. */
export const underWay = new WeakMap<Field, FieldRequest>();

interface FieldRequest {
  isOvertyped(field: Field): boolean;
  passOn(field: Field, successor: Field): void;
}

/** The editors and custom fields that have been typed in. What they hold cannot be compared with a default. */
let editors: WeakRef<Element>[] = [];

export function statusOf(field: Field): EntryStatus {
  const sent = underWay.get(field);
  if (sent?.isOvertyped(field)) return 'overtyped';
  const entry = entryOf(field);
  const note = notes.get(field);
  const isNoted = note && isSameEntry(note.entry, entry);
  if (isNoted && note.status !== 'unsent') return note.status;
  // A box that was unticked and saved is changed by ticking it again, though its markup may still have the tick.
  const undoesSaved = !isNoted && note !== undefined && note.status !== 'unsent' && isCheckable(field);
  if (!isNoted && !undoesSaved && !field.validity.badInput && isSameEntry(entry, defaultEntryOf(field)))
    return 'default';
  return sent ? 'sending' : 'unsent';
}

export function isUnsent(status: EntryStatus): boolean {
  return status === 'unsent' || status === 'sending' || status === 'overtyped';
}

function hasUnsent(fields: Field[]): boolean {
  return fields.some((field) => isUnsent(statusOf(field)));
}

/** The field's entry stays the person's, even if the markup comes to say the same, as that of a rejected form does. */
export function noteUnsent(field: Field): void {
  notes.set(field, { entry: entryOf(field), status: 'unsent' });
}

export function noteSaved(field: Field, entry: Entry, status: 'saved' | 'autosaved'): void {
  notes.set(field, { entry, status });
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

/** To be called with the target of each `input` event. */
export function noteEditor(target: Element): void {
  if (matches(target, 'input, textarea, select') || editors.some((each) => each.deref() === target)) return;
  editors = [...editors.filter((each) => each.deref()?.isConnected), new WeakRef(target)];
}

export function forgetEditors(area: Node): void {
  editors = editors.filter((each) => !contains(area, each.deref()));
}

/** Whether `area` is or has an editor with something unsent in it. */
export function holdsEditorInput(area: Node): boolean {
  const isFilled = (editor: Element): boolean =>
    String(Reflect.get(editor, 'value') ?? editor.textContent).trim() !== '';
  return editors.some((each) => contains(area, each.deref()) && isFilled(each.deref()!));
}

export function holdsUnsent(nodes: Node[]): boolean {
  return hasUnsent(fieldsIn(nodes)) || nodes.some(holdsEditorInput);
}
