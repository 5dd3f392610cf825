// A field with `bind.value` writes its entry to the data, which makes that its default. An attribute keeps what the data
// held before, so that in a copy of the page, whose data starts over, the entry is still known to be the person's.
import type { Field } from './entries.js';
import { radioGroupOf } from './fields.js';

export const EDIT_MARK = 'data-sinew-was';

export interface FieldBinding {
  /** What the data held at the latest render, in the form of a mark. */
  spellData(): string;
  /** Writes the field's entry to the data. */
  write: () => void;
}

export const fieldBindings = new WeakMap<Field, FieldBinding>();

/** The first edit's mark stays, and passes from one radio of a group to the next. */
export function markEdited(field: Field, previous: string): void {
  const earlier = radioGroupOf(field).find((each) => each.hasAttribute(EDIT_MARK));
  if (field.type !== 'password') field.setAttribute(EDIT_MARK, earlier?.getAttribute(EDIT_MARK) ?? previous);
}
