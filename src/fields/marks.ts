// Attributes that let a copy of the page keep what was typed in a template. They are written once a field has been
// edited, and hold only hashes.
import { digestOf } from '../core/digest.js';
import { ancestry, attributeOf, unshadowed } from '../core/dom.js';
import { EDIT_MARK, isPassword, type Field } from './entries.js';

/** On an edited field, and on each tag around it, that a template has rendered: where in the template and its data. */
export const PLACE_MARK = 'data-sinew-place';

/** Starts the place of an element in a row without a key, which its place therefore does not tell from other rows. */
export const KEYLESS = '~';

/** For what a template has rendered, how to work out its place. */
export const places = new WeakMap<EventTarget, () => string | undefined>();

export interface FieldBinding {
  /** What the data held at the latest render, as the edit mark would have it. */
  markOfData(): string;
  /** Writes the field's entry to the data. */
  write: () => void;
  /** An update has given the field its value. */
  afterUpdate?: (update: { hasChanged: boolean; isFromServer: boolean }) => void;
}

export const fieldBindings = new WeakMap<Field, FieldBinding>();

/** An element of a copy has only its mark to go by. */
export function placeOf(element: Element): string {
  return places.get(element)?.() ?? attributeOf(element, PLACE_MARK) ?? '';
}

export function markPlace(edited: EventTarget): void {
  for (const node of ancestry(edited)) {
    const place = places.get(node)?.();
    if (place && attributeOf(node as Element, PLACE_MARK) !== place) (node as Element).setAttribute(PLACE_MARK, place);
  }
}

export function editMarkOf(data: unknown): string {
  return digestOf(JSON.stringify(data));
}

/** The first edit's mark stays, and passes from one radio of a group to the next. */
export function markEdited(field: Field, mark: string): void {
  if (isPassword(field)) return;
  const root = unshadowed(field.getRootNode() as ParentNode);
  const marked = field.type === 'radio' && field.name ? root.querySelectorAll<Field>(`[${EDIT_MARK}]`) : [];
  const isInGroup = (each: Field): boolean => each.name === field.name && each.form === field.form;
  const earlier = [field, ...marked].find((each) => isInGroup(each) && each.hasAttribute(EDIT_MARK));
  field.setAttribute(EDIT_MARK, earlier?.getAttribute(EDIT_MARK) ?? mark);
}
