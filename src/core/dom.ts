// A form's fields shadow its members, and may well be named `id`, `action` or `matches`. So these ask the prototype.

export function attributeOf(element: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(element, name);
}

export function matches(target: EventTarget, selector: string): boolean {
  return isElement(target) && Element.prototype.matches.call(target, selector);
}

export function contains(ancestor: Node, node: Node | undefined): boolean {
  return Node.prototype.contains.call(ancestor, node ?? null);
}

/** Names an element in a message: `<li#first>`. */
export function describe(element: Element): string {
  const id = attributeOf(element, 'id');
  return `<${element.localName}${id ? `#${id}` : ''}>`;
}

export function isElement(target: unknown): target is Element {
  return (target as Node | undefined)?.nodeType === 1;
}

/** A node and its ancestors, innermost first, through slots and shadow roots as an event would go. */
export function ancestry(start: EventTarget): EventTarget[] {
  const path: EventTarget[] = [];
  let node: Node | null | undefined = start as Node;
  while (node) {
    path.push(node);
    node = (node as Element).assignedSlot ?? (node instanceof ShadowRoot ? node.host : node.parentNode);
  }
  return path;
}

/** The element with an id, in the same document or shadow root as `from`. A leading `#` is forgiven. */
export function elementById(from: Node, id: string): HTMLElement | null {
  return (from.getRootNode() as Partial<Document>).getElementById?.(id.replace(/^#/, '')) ?? null;
}

/** The focused element, inside any open shadow roots. */
export function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** The innermost element of a path that matches, short of the one that listens. */
export function closestBelow(path: EventTarget[], selector: string, limit: EventTarget): Element | undefined {
  const found = path.find((node) => node === limit || matches(node, selector));
  return found === limit ? undefined : (found as Element | undefined);
}
