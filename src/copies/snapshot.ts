// Carries what a person has typed, and their focus, from nodes that another library takes away or copies to the ones
// that are rendered in their place.
import { attributeOf, documentOf, focusedElement, unshadowed } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { EDIT_MARK, FIELDS, type Field } from '../fields/entries.js';
import { fieldBindings, markPlace, PLACE_MARK, placeOf, type FieldBinding } from '../fields/marks.js';
import { enter, keyedByForm, pairFields, snapshotOf, takeFocus, type FieldSnapshot } from '../fields/pairing.js';
import { byWordsAlone, keysOf, type PlaceReader } from '../fields/rows.js';
import { isUnsent, underWay } from '../fields/unsent.js';
import { handOver, rendersContent, selectOwn } from './nested-tags.js';

interface BoundFieldSnapshot extends FieldSnapshot {
  editMark: string | null;
  /** What its data held, if it was bound. A field in a copy is not. */
  data: string | undefined;
}

/** A bound field takes the entry only if its data is what the old one had, since any other data is newer. */
function isDue({ status, editMark, data }: BoundFieldSnapshot, binding: FieldBinding | undefined): boolean {
  if (!binding) return isUnsent(status);
  if (data !== undefined) return isUnsent(status) && data === binding.markOfData();
  return editMark === null ? isUnsent(status) : editMark === binding.markOfData();
}

function tagsIn(nodes: Node[], placeFor: PlaceReader): Map<Element, string> {
  return keysOf(
    selectOwn(nodes, '*').filter(rendersContent),
    nodes,
    ({ localName, id }) => `${localName}#${id}`,
    placeFor,
  );
}

function elementsLike(element: Element, nodes: Node[], placeFor: PlaceReader): Map<Element, string> {
  return keysOf(selectOwn(nodes, CSS.escape(unshadowed(element).localName)), nodes, () => '', placeFor);
}

/** An element that a template has rendered is found by its place if that is known, and else by the words around it. */
const WAYS = [placeOf, byWordsAlone];

/** Notes all that it needs when it is made, so the nodes may be taken apart afterwards. */
export class ContentSnapshot {
  /** Each of these has an entry for each of the `WAYS`. */
  readonly #tags: Map<string, Element>[];
  readonly #fields: BoundFieldSnapshot[][];
  readonly #focus?: { element: Element; keys: (string | undefined)[]; caret: object };

  /** `focused` is what last had the focus. */
  constructor(nodes: Node[], focused?: Element) {
    const isFoundBy = (way: PlaceReader, element: Element): boolean => way === placeOf || !placeOf(element);
    this.#tags = WAYS.map(
      (way) => new Map([...tagsIn(nodes, way)].flatMap(([tag, key]) => (isFoundBy(way, tag) ? [[key, tag]] : []))),
    );
    this.#fields = WAYS.map((way) =>
      keyedByForm(nodes, selectOwn<Field>(nodes, FIELDS), way)
        .filter(({ field }) => isFoundBy(way, field))
        .map((keyed) => ({
          ...snapshotOf(keyed),
          editMark: attributeOf(keyed.field, EDIT_MARK),
          data: fieldBindings.get(keyed.field)?.markOfData(),
        })),
    );
    if (!focused) return;
    const { selectionStart, selectionEnd } = focused as HTMLInputElement;
    const keys = WAYS.map((way) =>
      isFoundBy(way, focused) ? elementsLike(focused, nodes, way).get(focused) : undefined,
    );
    this.#focus = { element: focused, keys, caret: { selectionStart, selectionEnd } };
  }

  /** Takes the nodes that have been rendered anew. */
  restore(nodes: Node[]): void {
    const done = new Set<Element>();
    const isFirstTime = (...pair: Element[]): boolean =>
      !pair.some((each) => done.has(each)) && pair.every((each) => done.add(each));
    WAYS.forEach((way, index) => {
      for (const [tag, key] of this.#tags[index]!.size ? tagsIn(nodes, way) : []) {
        const old = this.#tags[index]!.get(key);
        if (old && isFirstTime(old, tag)) restoreTag(old, tag);
      }
      const fields = keyedByForm(nodes, selectOwn<Field>(nodes, FIELDS), way);
      for (const [before, field] of pairFields(this.#fields[index]!, fields))
        if (isFirstTime(before.field, field)) restoreEntry(before, field);
    });
    this.#restoreFocus(nodes);
  }

  #restoreFocus(nodes: Node[]): void {
    if (!this.#focus) return;
    const { element, keys, caret } = this.#focus;
    const wasHandedOver = nodes.some((node) => contains(node, element));
    const found = WAYS.flatMap((way, index) =>
      [...elementsLike(element, nodes, way)].filter(([, key]) => key === keys[index]),
    );
    const next = wasHandedOver ? element : found[0]?.[0];
    // A morph may have made one of the author's elements out of the focused one.
    const isFocusFree = next && [documentOf(next).body, element].some((each) => each === focusedElement(next));
    if (isFocusFree) takeFocus(next as HTMLElement, caret);
  }
}

function restoreTag(old: Element, tag: Element): void {
  handOver(old, tag);
  if (old.hasAttribute(PLACE_MARK)) markPlace(tag);
}

function restoreEntry(before: BoundFieldSnapshot, field: Field): void {
  const binding = fieldBindings.get(field);
  if (!isDue(before, binding)) return;
  enter(field, before.entry);
  underWay.get(before.field)?.passOn(before.field, field);
  if (before.editMark !== null) field.setAttribute(EDIT_MARK, before.editMark);
  // After this update, as new data calls for another.
  if (binding) queueMicrotask(binding.write);
}
