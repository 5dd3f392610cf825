// Updates single elements from an answer: targets, lists to add to, and what is kept in sync.
import { attributeOf, isElement, matches, unshadowed } from '../core/dom.js';
import { childrenOf, contains } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { Bearing, updateFields, watchField } from '../fields/fields.js';
import { keepingFocus } from '../dom/focus.js';
import { morphElement } from '../morph/morph-element.js';
import { morph, type MorphOptions } from '../morph/morph.js';
import { Mounted } from '../morph/mounted.js';
import { FrameContent } from './content.js';
import { frames, isUpdatable, withId } from './parts.js';

/** Without a source, it removes the element. Returns what stands in its place. */
export function updatePart(
  frame: Element,
  live: Element,
  source: Element | undefined,
  options?: MorphOptions,
): Mounted | undefined {
  if (source && frames.has(live)) {
    new FrameContent(live).show(childrenOf(source), options ?? {});
    return Mounted.of(live);
  }
  let next: Mounted | undefined;
  const fallback = (): Element => (next?.first as Element | undefined) ?? frame;
  return keepingFocus(
    unshadowed(live).parentElement ?? frame,
    () => (next = morphElement(live, source, options)),
    fallback,
  );
}

/** A child whose id is in the list already, as when a row has slipped to the next page, is updated and not added twice. */
export function appendPart(frame: Element, list: Element, source: Element): void {
  const mounted = Mounted.adopt(list);
  const childNodes = childrenOf(source).filter((node) => {
    const id = isElement(node) && attributeOf(node, 'id');
    const [known] = id ? withId(unshadowed(list), id) : [];
    if (known) updatePart(frame, known, node as Element);
    return !known;
  });
  mounted.children = [...mounted.children, ...morph([], { childNodes }, list, null)];
}

/** The page's `data-sinew-sync` elements that the answer has, each with the answer's version of it. */
export function syncedPairs(frame: Element, answer: ParentNode): [live: Element, source: Element][] {
  const marked = (frame.getRootNode() as ParentNode).querySelectorAll('[data-sinew-sync][id]');
  return [...marked].flatMap((live) => {
    const [source] = withId(answer, attributeOf(live, 'id')!);
    return source && isUpdatable(live) && !contains(live, frame) ? [[live, source]] : [];
  });
}

export function updateSynced(frame: Element, pairs: [live: Element, source: Element][]): void {
  updateFields({ kind: 'refresh' }, () => {
    for (const [live, source] of pairs) {
      if (!unshadowed(live).isConnected) continue;
      for (const field of fieldsIn([live])) watchField(field, Bearing.Default);
      // The mark need only be in the page.
      if (!matches(source, '[data-sinew-sync]')) unshadowed(source).setAttribute('data-sinew-sync', '');
      updatePart(frame, live, source);
    }
  });
}
