// Which new field is which old one. Every entry that passes from one node to another does so through `pairFields`.
import { focusedElement } from '../core/dom.js';
import { sentNameOf } from '../core/field-aliases.js';
import { groupBy } from '../core/group-by.js';
import { entryOf, fieldsIn, isCheckable, showEntry, type Entry, type Field } from './entries.js';
import { asServed, EVERYTHING, FormReader, type FieldIdentity } from './form-identity.js';
import { markPlace } from './marks.js';
import { keysOf, type PlaceReader } from './rows.js';
import { isUnsent, noteUnsent, statusOf, type EntryStatus } from './unsent.js';

/** Two fields with one key are the same field, in two versions of a page. */
export interface KeyedField {
  field: Field;
  key: string;
}

/** A field as it was at one moment. */
export interface FieldSnapshot extends KeyedField {
  entry: Entry;
  status: EntryStatus;
  hadFocus: boolean;
}

export function keyOf(field: Field, { form, name }: FieldIdentity, choice = choiceOf(field)): string {
  return JSON.stringify([form, sentNameOf(name) || field.id, choice ?? field.type]);
}

/** The value that a checkbox or a radio stands for. */
export function choiceOf(field: Field): string | undefined {
  return isCheckable(field) ? field.value : undefined;
}

/** By their forms' identities, their names and their rows. `roots` are the nodes that hold the fields. */
export function keyedByForm(roots: Node[], fields = fieldsIn(roots), placeFor?: PlaceReader): KeyedField[] {
  const forms = new FormReader(asServed(EVERYTHING));
  const keys = keysOf(fields, roots, (field) => keyOf(field, forms.identityOfField(field)), placeFor);
  return fields.map((field) => ({ field, key: keys.get(field)! }));
}

/** For two versions of what is known to be one form. */
export function keyedByName(fields: Field[]): KeyedField[] {
  return fields.map((field) => ({ field, key: keyOf(field, { form: '', name: field.name }) }));
}

export function snapshotOf({ field, key }: KeyedField): FieldSnapshot {
  return { field, key, entry: entryOf(field), status: statusOf(field), hadFocus: focusedElement(field) === field };
}

/** Fields that share a key are paired in their order, and not at all if their number has changed. */
export function pairFields<Before extends KeyedField>(before: Before[], after: KeyedField[]): Map<Before, Field> {
  const pairs = new Map<Before, Field>();
  const candidates = groupBy(after, ({ key }) => key);
  for (const [key, alike] of groupBy(before, ({ key }) => key)) {
    const found = candidates.get(key);
    if (found?.length === alike.length) alike.forEach((each, index) => pairs.set(each, found[index]!.field));
  }
  return pairs;
}

/** Gives a field an entry as if the person had made it there. */
export function enter(field: Field, entry: Entry): void {
  // A radio is unchecked by the checking of another.
  if (field.type === 'radio' && !entry.length) return;
  showEntry(field, entry);
  noteUnsent(field);
  markPlace(field);
}

/** Puts the unsent entries into the same fields among `after`. Returns the snapshots of those that it has none for. */
export function restoreFields(before: FieldSnapshot[], after: KeyedField[]): FieldSnapshot[] {
  const pairs = pairFields(before, after);
  const unsent = before.filter(({ status }) => isUnsent(status));
  for (const snapshot of unsent) {
    const field = pairs.get(snapshot);
    // A field that has been typed in since keeps that.
    if (!field || isUnsent(statusOf(field))) continue;
    enter(field, snapshot.entry);
    if (snapshot.hadFocus) takeFocus(field, snapshot.field);
  }
  return unsent.filter((snapshot) => !pairs.has(snapshot));
}

/** With the caret where it was in `from`. */
export function takeFocus(field: HTMLElement, from: object): void {
  const { selectionStart, selectionEnd } = from as HTMLInputElement;
  const input = field as HTMLInputElement;
  field.focus({ preventScroll: true });
  if (typeof selectionStart === 'number' && typeof input.selectionStart === 'number')
    input.setSelectionRange(selectionStart, selectionEnd);
}
