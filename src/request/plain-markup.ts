// Most of a page is paragraphs, lists and table cells, whose safety depends on nothing but their attributes. Setting
// the rest apart spares them the sanitizer's costly checks of each node's place and content.
import { isElement, unshadowed } from '../core/dom.js';

/** HTML elements that the sanitizer keeps wherever they stand. None holds raw text, a template or another namespace. */
export const PLAIN_TAGS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `a abbr article aside b blockquote br caption code col colgroup dd del div dl dt em figcaption figure
  footer h1 h2 h3 h4 h5 h6 header hr i img ins label li main mark nav ol p pre s section small span strong sub sup table
  tbody td tfoot th thead time tr u ul`.split(/\s+/),
);

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** Whether the sanitizer would leave an attribute exactly as it is. */
export type AttributeTest = (element: Element, name: string, value: string) => boolean;

function isPlain(element: Element, isKept: AttributeTest): boolean {
  const { localName, namespaceURI } = unshadowed(element);
  if (!PLAIN_TAGS.has(localName) || namespaceURI !== HTML_NAMESPACE) return false;
  return element.getAttributeNames().every((name) => isKept(element, name, element.getAttribute(name)!));
}

/** The outermost nodes in `container` that are neither text nor plain elements. */
function suspectsIn(container: Element, isKept: AttributeTest): ChildNode[] {
  const suspects = new Set<Node>();
  const filter = (node: Node): number => {
    if (isElement(node) && isPlain(node, isKept)) return NodeFilter.FILTER_SKIP;
    // An element that has only text and comments in it is judged as a whole.
    const parent = unshadowed(node).parentElement!;
    suspects.add(parent === container || parent.firstElementChild ? node : parent);
    return NodeFilter.FILTER_REJECT;
  };
  // The filter accepts nothing, so one step takes it through the whole tree.
  container.ownerDocument.createTreeWalker(container, ~NodeFilter.SHOW_TEXT, filter).nextNode();
  return [...suspects] as ChildNode[];
}

/** Has `purify` clean all in `container` that is not plain. Only what `purify` leaves is put back. */
export function purifyAllButPlain(container: Element, isKept: AttributeTest, purify: (root: Element) => void): void {
  const inert = container.ownerDocument;
  const quarantine = inert.createElement('div');
  const placeholders = new Map<Element, ChildNode>();
  for (const suspect of suspectsIn(container, isKept)) {
    const placeholder = inert.createTextNode('');
    unshadowed(suspect).replaceWith(placeholder);
    // Each has a cell of its own, as the sanitizer may put an element's children in its place.
    const cell = quarantine.appendChild(inert.createElement('div'));
    cell.append(suspect);
    placeholders.set(cell, placeholder);
  }
  purify(quarantine);
  for (const [cell, placeholder] of placeholders) {
    if (cell.parentNode === quarantine) for (const node of [...cell.childNodes]) placeholder.before(node);
    placeholder.remove();
  }
}
