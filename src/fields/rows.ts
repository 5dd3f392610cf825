// Tells apart elements that look alike, such as the same field in each row of a list, by the rows that they are in.
import { attributeOf, is, isElement, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { childrenOf, contains } from '../core/tree.js';
import { KEYLESS, placeOf } from './marks.js';

/** Its words and links. White space is left out, since a copy may divide it among its nodes in another way. */
function textOf(node: Node): string {
  if (is(node, 'Text')) return node.data.replace(/\s+/g, '');
  if (!isElement(node) || is(node, 'HTMLTextAreaElement')) return '';
  return (attributeOf(node, 'href') ?? '') + childrenOf(node).map(textOf).join('');
}

/** The element and what is around it, up to one of the roots. */
function pathOf(element: Element, roots: Set<Node>): Element[] {
  const parent = roots.has(element) ? null : unshadowed(element).parentElement;
  return parent ? [element, ...pathOf(parent, roots)] : [element];
}

/** For each look-alike, its row's id or words. Where those tell it from no other, the words of more and more around it. */
function rowsOf(alike: Element[], roots: Node[]): string[] {
  const rootSet = new Set(roots);
  const paths = alike.map((element) => pathOf(element, rootSet));
  const holders = groupBy(paths.flat(), (holder) => holder);
  const texts = new Map([...holders.keys()].map((holder) => [holder, textOf(holder)]));
  const namesakes = groupBy(holders.keys(), (holder) => texts.get(holder)!);
  const isTelling = (holder: Element): boolean =>
    texts.get(holder) !== '' &&
    namesakes.get(texts.get(holder)!)!.every((other) => contains(holder, other) || contains(other, holder));

  const everything = roots.map(textOf).join('');
  return paths.map((path) => {
    const row = path.findLastIndex((holder) => holders.get(holder)!.length === 1);
    const id = alike.length > 1 && row > 0 && attributeOf(path[row]!, 'id');
    const telling = path.slice(Math.max(row, 0)).find(isTelling);
    return id || (telling ? texts.get(telling)! : everything);
  });
}

export type PlaceReader = (element: Element) => string;

/** For an element of a copy that has no mark, as when a date picker has set its value with no event. */
export const byWordsAlone: PlaceReader = () => KEYLESS;

/**
 * Gives each element a key that the same element has in another rendering. `kindOf` is what the two must share,
 * and `roots` are the nodes that hold them all.
 */
export function keysOf<Found extends Element>(
  elements: Found[],
  roots: Node[],
  kindOf: (element: Found) => string,
  placeFor: PlaceReader = placeOf,
): Map<Found, string> {
  const keys = new Map<Found, string>();
  for (const [kind, alike] of groupBy(elements, kindOf)) {
    const places = alike.map(placeFor);
    const isKeyless = places.some((place) => place.startsWith(KEYLESS));
    const rows = alike.length > 1 || isKeyless ? rowsOf(alike, roots) : [''];
    for (const [row, indexes] of groupBy(alike.keys(), (index) => rows[index]!)) {
      indexes.forEach((index, order) => {
        const place = places[index]!;
        // If look-alikes have come or gone, their order no longer says which is which.
        const position = place && !place.startsWith(KEYLESS) ? '' : `${order}/${indexes.length} ${row}`;
        keys.set(alike[index]!, `${kind} ${place} ${position}`);
      });
    }
  }
  return keys;
}
