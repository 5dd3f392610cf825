// Carries what a person has typed, and their focus, from nodes that another library has taken away or copied to the
// ones that are rendered in their place.
import { ancestry, focusedElement, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { selectAmong } from '../core/tree.js';
import { restoreDrafts, takeDrafts } from './drafts.js';
import { fieldsIn, showDefault, type Field } from './entries.js';
import { tryFocus } from './focus.js';
import type { Mounted } from './mounted.js';

/** Tells fields that look alike by the text of their rows, which may have changed places meanwhile. */
function rowTexts(fields: Field[]): (field: Field) => string {
  const texts = new Map<Field, string>();
  for (const alike of groupBy(fields, ({ name, type }) => `${name} ${type}`).values()) {
    if (alike.length === 1) continue;
    const holders = groupBy(alike.flatMap(ancestry), (node) => node);
    for (const field of alike) {
      const row = ancestry(field).findLast((node) => holders.get(node)!.length === 1) as Element;
      texts.set(field, unshadowed(row).textContent);
    }
  }
  return (field) => texts.get(field) ?? '';
}

function moveFocus(focused: Element, from: Node[], to: Node[]): void {
  const [before, after] = [from, to].map((nodes) => selectAmong(nodes, CSS.escape(unshadowed(focused).localName)));
  const twin = before!.length === after!.length ? after![before!.indexOf(focused)] : undefined;
  if (!twin || focusedElement(twin) !== unshadowed(twin).ownerDocument.body) return;
  const { selectionStart, selectionEnd } = focused as HTMLInputElement;
  if (tryFocus(twin, { preventScroll: true }) && typeof (twin as HTMLInputElement).selectionStart === 'number')
    (twin as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}

/** Gives up fetched nodes, and returns them anew as their server sent them. */
export function servedAgain(mounted: Mounted[]): Node[] {
  const served = mounted.map((each) => each.snapshot());
  for (const each of mounted) each.forget();
  // Those that were adopted from the page had whatever was typed by then.
  fieldsIn(served).forEach(showDefault);
  return served;
}

/** `focused` is what last had the focus. */
export function rescue(from: Node[], to: Node[], focused?: Element): void {
  const [before, after] = [fieldsIn(from), fieldsIn(to)];
  restoreDrafts(takeDrafts(before, rowTexts(before)), after, rowTexts(after));
  if (focused) moveFocus(focused, from, to);
}
