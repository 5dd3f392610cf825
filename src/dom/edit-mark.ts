// A field with `bind.value` writes its entry to the data, which makes that its default. An attribute keeps what it held
// before, so that in a copy of the page, whose data starts over, the entry is still known to be the person's.
import { attributeOf } from '../core/dom.js';
import { defaultEntryOf, type Entry, type Field } from './entries.js';

const EDIT_MARK = 'data-sinew-was';

/** How each bound field writes its entry to the data. */
export const boundWriters = new WeakMap<Field, () => void>();

export function markEdited(field: Field, previous: Entry): void {
  if (field.type !== 'password' && !field.hasAttribute(EDIT_MARK))
    field.setAttribute(EDIT_MARK, JSON.stringify(previous));
}

export function unmarkEdited(field: Field): void {
  field.removeAttribute(EDIT_MARK);
}

/** Whether `twin` has the data that `field` had before it was edited. Any other data is newer than the edit. */
export function missesEdit(twin: Field, field: Field): boolean {
  return attributeOf(field, EDIT_MARK) === JSON.stringify(defaultEntryOf(twin));
}
