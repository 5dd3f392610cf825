/** Looked up once, as a window's properties are slow to read. Node has none. */
const Form = globalThis.HTMLFormElement as typeof HTMLFormElement | undefined;

function isForm(target: unknown): boolean {
  return Form !== undefined && target instanceof Form;
}

/**
 * A node whose members can be trusted. A form's fields shadow its members, and may well be named `id`, `action` or
 * `parentNode`, so for a form this gives a stand-in that reads from the prototype. Use it only to reach members.
 */
export function unshadowed<Target extends EventTarget>(target: Target): Target {
  if (!isForm(target)) return target;
  return new Proxy({} as Target, {
    get(_, name) {
      const member: unknown = Reflect.get(HTMLFormElement.prototype, name, target);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
}

export function attributeOf(element: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(element, name);
}

export function matches(target: EventTarget, selector: string): boolean {
  return isElement(target) && Element.prototype.matches.call(target, selector);
}

export function contains(ancestor: Node, node: Node | null | undefined): boolean {
  return Node.prototype.contains.call(ancestor, node ?? null);
}

/** What matches among these nodes and their descendants, in document order. */
export function selectAmong<Found extends Element = Element>(nodes: Iterable<Node>, selector: string): Found[] {
  return [...nodes].filter(isElement).flatMap((element) => {
    const inside = [...unshadowed(element).querySelectorAll<Found>(selector)];
    return matches(element, selector) ? [element as Found, ...inside] : inside;
  });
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

/** Names an element in a message: `<li#first>`. */
export function describe(element: Element): string {
  const id = attributeOf(element, 'id');
  return `<${unshadowed(element).localName}${id ? `#${id}` : ''}>`;
}

export function isElement(target: unknown): target is Element {
  // A form is not asked: once it has given a field for a name, it goes on doing so after the field is renamed.
  return isForm(target) || (target as Node | undefined)?.nodeType === 1;
}

/** A node and its ancestors, innermost first, through slots and shadow roots as an event would go. */
export function ancestry(start: EventTarget): EventTarget[] {
  const path: EventTarget[] = [];
  let node: Node | null | undefined = start as Node;
  while (node) {
    path.push(node);
    const { assignedSlot, parentNode }: Element = unshadowed(node as Element);
    node = assignedSlot ?? (node instanceof ShadowRoot ? node.host : parentNode);
  }
  return path;
}

/** The element with an id, in the same document or shadow root as `from`. A leading `#` is forgiven. */
export function elementById(from: Node, id: string): HTMLElement | null {
  return (unshadowed(from).getRootNode() as Partial<Document>).getElementById?.(id.replace(/^#/, '')) ?? null;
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
