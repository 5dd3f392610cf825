/** For an element that was copied into the page, what it is a copy of. A script may have changed the copy since. */
export const copiedElements = new WeakMap<Node, { readonly source: Node }>();

export function sourceOf(element: Element): Element | undefined {
  return copiedElements.get(element)?.source as Element | undefined;
}
