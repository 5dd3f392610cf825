// Updates single elements from an answer: targets, lists to add to, and what is kept in sync.
import { attributeOf, isElement, matches, unshadowed } from '../core/dom.js';
import { childrenOf, contains } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { FieldChange, updateFields, watchField } from '../fields/field-update.js';
import { undoneIn } from '../loading/renderer.js';
import { createUpdate, type Update } from '../loading/update.js';
import { keepingFocus } from '../dom/focus.js';
import { morphElement } from '../morph/morph-element.js';
import { morph } from '../morph/morph.js';
import { Mounted } from '../morph/mounted.js';
import { FrameContent } from './content.js';
import { frames, isUpdatable, withId } from './parts.js';

/** Without a source, it removes the element. Returns what stands in its place. */
export function updatePart(update: Update, live: Element, source: Element | undefined): Mounted | undefined {
  if (source && frames.has(live)) {
    new FrameContent(live as HTMLElement).show(update, childrenOf(source));
    return Mounted.of(live);
  }
  let next: Mounted | undefined;
  const change = (): Mounted | undefined =>
    (next = morphElement(live, source, { reason: update, undoesIn: undoneIn(update, live) }));
  const fallback = (): Element => (next?.first as Element | undefined) ?? update.host;
  return keepingFocus(unshadowed(live).parentElement ?? update.host, change, fallback);
}

/** For an element that an answer updates in passing. Nobody has asked for that, so it goes by the rules of a poll. */
const inPassing = (frame: HTMLElement): Update => createUpdate(frame, 'poll');

/** A child whose id is in the list already, as when a row has slipped to the next page, is updated and not added twice. */
export function appendPart(frame: HTMLElement, list: Element, source: Element): Node[] {
  const mounted = Mounted.adopt(list);
  const childNodes = childrenOf(source).filter((node) => {
    const id = isElement(node) && attributeOf(node, 'id');
    const [known] = id ? withId(unshadowed(list), id) : [];
    if (known) updatePart(inPassing(frame), known, node as Element);
    return !known;
  });
  const added = morph([], { childNodes }, list, null);
  mounted.children = [...mounted.children, ...added];
  return added.map(({ first }) => first);
}

/** The page's `data-sinew-sync` elements that the answer has, each with the answer's version of it. */
export function syncedPairs(frame: Element, answer: ParentNode): [live: Element, source: Element][] {
  const marked = (frame.getRootNode() as ParentNode).querySelectorAll('[data-sinew-sync][id]');
  return [...marked].flatMap((live) => {
    const [source] = withId(answer, attributeOf(live, 'id')!);
    return source && isUpdatable(live) && !contains(live, frame) ? [[live, source]] : [];
  });
}

export function updateSynced(frame: HTMLElement, pairs: [live: Element, source: Element][]): void {
  const update = inPassing(frame);
  updateFields(update, () => {
    for (const [live, source] of pairs) {
      if (!unshadowed(live).isConnected) continue;
      for (const field of fieldsIn([live])) watchField(field, FieldChange.Default);
      // The mark need only be in the page.
      if (!matches(source, '[data-sinew-sync]')) unshadowed(source).setAttribute('data-sinew-sync', '');
      updatePart(update, live, source);
    }
  });
}
