// Finds, for a field or a tag in one rendering, the same one in another rendering that has none of its nodes.
import { attributeOf, is, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { childrenOf, contains } from '../core/tree.js';

/** On a field or a tag that a template has rendered: a JSON list of what it is for, with null for a row without a key. */
export const PLACE_MARK = 'data-sinew-place';

/** Elements by all that tells them apart. Those that nothing does are listed in their order. */
export type Directory<Found extends Element> = Map<string, Found[]>;

/** Without what is typed, and without white space, which a copy may divide among its nodes in another way. */
function textOf(node: Node): string {
  if (is(node, 'Text')) return node.data.replace(/\s+/g, '');
  return is(node, 'HTMLTextAreaElement') ? '' : childrenOf(node).map(textOf).join('');
}

/** The element and what is around it, up to one of the roots. */
function pathOf(element: Element, roots: Set<Node>): Element[] {
  const parent = roots.has(element) ? null : unshadowed(element).parentElement;
  return parent ? [element, ...pathOf(parent, roots)] : [element];
}

/** For each look-alike, the words of its row. Where those tell it from no other, the words of more and more around it. */
function wordsAround(alike: Element[], roots: Node[]): string[] {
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
    const telling = path.slice(Math.max(row, 0)).find(isTelling);
    return telling ? texts.get(telling)! : everything;
  });
}

/** `kindOf` gives what two elements must share, apart from their marks. `roots` are the nodes that hold them all. */
export function directoryOf<Found extends Element>(
  elements: Found[],
  roots: Node[],
  kindOf: (element: Found) => string,
): Directory<Found> {
  const addresses = new Map<Found, string>();
  for (const [kind, alike] of groupBy(
    elements,
    (element) => `${attributeOf(element, PLACE_MARK)} ${kindOf(element)}`,
  )) {
    const lacksKey = /[[,]null[,\]]/.test(attributeOf(alike[0]!, PLACE_MARK) ?? '');
    const words = lacksKey ? wordsAround(alike, roots) : [];
    alike.forEach((element, index) => addresses.set(element, `${kind} ${words[index]}`));
  }
  return groupBy(elements, (element) => addresses.get(element)!);
}

export function twinsIn<Found extends Element>(before: Directory<Found>, after: Directory<Found>): [Found, Found][] {
  return [...before].flatMap(([address, alike]) => {
    const twins = after.get(address);
    // If look-alikes have come or gone, their order no longer says which is which.
    return twins?.length === alike.length ? alike.map((each, index): [Found, Found] => [each, twins[index]!]) : [];
  });
}
