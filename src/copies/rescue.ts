// Carries what a person has typed, and their focus, from nodes that another library takes away or copies to the ones
// that are rendered in their place.
import { attributeOf, documentOf, focusedElement, unshadowed } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { byRecordAndName, enter } from '../fields/drafts.js';
import { EDIT_MARK, fieldBindings, type FieldBinding } from '../fields/edit-mark.js';
import { entryOf, FIELDS, type Entry, type Field } from '../fields/entries.js';
import { tryFocus } from '../dom/focus.js';
import { handOver, rendersContent, selectOwn } from './nested-tags.js';
import { directoryOf, twinsIn, type Directory } from '../fields/twins.js';
import { isUnsent, statusOf, succeed } from '../fields/unsent.js';

/** Takes the nodes that have been rendered anew. */
export type Rescue = (to: Node[]) => void;

function rescueOfTags(from: Node[]): Rescue {
  const tagsIn = (nodes: Node[]): Directory<Element> =>
    directoryOf(selectOwn(nodes, '*').filter(rendersContent), nodes, ({ localName, id }) => `${localName}#${id}`);
  const before = tagsIn(from);
  return (to) => {
    if (before.size) for (const [old, twin] of twinsIn(before, tagsIn(to))) handOver(old, twin);
  };
}

/** A field as it was before the nodes were rendered anew. */
interface Before {
  entry: Entry;
  isUnsent: boolean;
  editMark: string | null;
  /** What its data held, if it was bound. A field in a copy is not. */
  data: string | undefined;
}

function noteField(field: Field): Before {
  return {
    entry: entryOf(field),
    isUnsent: isUnsent(statusOf(field)),
    editMark: attributeOf(field, EDIT_MARK),
    data: fieldBindings.get(field)?.spellData(),
  };
}

/** A bound field takes the entry only if its data is what the old one had, since any other data is newer. */
function isDue({ isUnsent, editMark, data }: Before, binding: FieldBinding | undefined): boolean {
  if (!binding) return isUnsent;
  if (data !== undefined) return isUnsent && data === binding.spellData();
  return editMark === null ? isUnsent : editMark === binding.spellData();
}

function rescueOfEntries(from: Node[]): Rescue {
  const fieldsOf = (nodes: Node[]): Directory<Field> =>
    directoryOf(selectOwn<Field>(nodes, FIELDS), nodes, byRecordAndName());
  const directory = fieldsOf(from);
  const noted = new Map([...directory.values()].flat().map((field) => [field, noteField(field)]));
  return (to) => {
    for (const [old, twin] of twinsIn(directory, fieldsOf(to))) {
      const before = noted.get(old)!;
      const binding = fieldBindings.get(twin);
      if (!isDue(before, binding)) continue;
      enter(twin, before.entry);
      succeed(old, twin);
      if (before.editMark !== null) twin.setAttribute(EDIT_MARK, before.editMark);
      // After this update, as new data calls for another.
      if (binding) queueMicrotask(binding.write);
    }
  };
}

function rescueOfFocus(from: Node[], focused: Element): Rescue {
  const likeFocused = (nodes: Node[]): Directory<Element> =>
    directoryOf(selectOwn(nodes, CSS.escape(unshadowed(focused).localName)), nodes, () => '');
  const before = likeFocused(from);
  const { selectionStart, selectionEnd } = focused as HTMLInputElement;
  return (to) => {
    const wasHandedOver = to.some((node) => contains(node, focused));
    const twin = wasHandedOver ? focused : twinsIn(before, likeFocused(to)).find(([old]) => old === focused)?.[1];
    if (!twin) return;
    // A morph may have made one of the author's elements out of the focused one.
    const isFocusFree = [documentOf(twin).body, focused].some((each) => each === focusedElement(twin));
    const hasCaret = typeof (twin as HTMLInputElement).selectionStart === 'number';
    if (isFocusFree && tryFocus(twin, { preventScroll: true }) && hasCaret)
      (twin as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Notes all that it needs now, so the nodes may be taken apart meanwhile. `focused` is what last had the focus. */
export function rescueFrom(from: Node[], focused?: Element): Rescue {
  const rescues = [rescueOfTags(from), rescueOfEntries(from), ...(focused ? [rescueOfFocus(from, focused)] : [])];
  return (to) => {
    for (const rescue of rescues) rescue(to);
  };
}
