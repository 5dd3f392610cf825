// Finds nodes in a tree, and names them, whatever a form's fields are called.
import { attributeOf, documentOf, elementById, isElement, matches, unshadowed } from './dom.js';

export function contains(ancestor: Node, node: Node | null | undefined): boolean {
  return Node.prototype.contains.call(ancestor, node ?? null);
}

export function childrenOf(node: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = unshadowed(node).firstChild; child; child = unshadowed(child).nextSibling) children.push(child);
  return children;
}

/** The first child element that passes a test. Unlike a selector, it does not search the descendants. */
export function findChild<Found extends Element>(
  parent: Element,
  isWanted: (child: Element) => child is Found,
): Found | undefined {
  for (let child = unshadowed(parent).firstElementChild; child; child = unshadowed(child).nextElementSibling) {
    if (isWanted(child)) return child;
  }
  return undefined;
}

/** What matches among these nodes and their descendants, in document order. */
export function selectAmong<Found extends Element = Element>(nodes: Iterable<Node>, selector: string): Found[] {
  return [...nodes].filter(isElement).flatMap((element) => {
    const inside = [...unshadowed(element).querySelectorAll<Found>(selector)];
    return matches(element, selector) ? [element as Found, ...inside] : inside;
  });
}

/** Names an element in a message: `<li#first>`. */
export function describe(element: Element): string {
  const id = attributeOf(element, 'id');
  return `<${unshadowed(element).localName}${id ? `#${id}` : ''}>`;
}

/** The element with an id beside `from`, or else the one in its document, or else in the page that it was moved to another window from. */
export function elementNear(from: Node, id: string): HTMLElement | null {
  return elementById(from, id) ?? elementById(documentOf(from), id) ?? elementById(document, id);
}
