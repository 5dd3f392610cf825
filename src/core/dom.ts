type Interfaces = {
  [Name in keyof typeof globalThis]: (typeof globalThis)[Name] extends { prototype: infer Instance } ? Instance : never;
};

/** As `instanceof` for one exact interface, but true for what another window has made too. */
export function is<Name extends keyof Interfaces>(value: unknown, name: Name): value is Interfaces[Name] {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] === name;
}

export function isForm(target: unknown): target is HTMLFormElement {
  return is(target, 'HTMLFormElement');
}

/** Of any kind, and from any window. */
export function isEvent(value: unknown): value is Event {
  return typeof (value as Partial<Event> | null | undefined)?.composedPath === 'function';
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
    node = assignedSlot ?? (is(node, 'ShadowRoot') ? node.host : parentNode);
  }
  return path;
}

/** The element with an id, in the same document or shadow root as `from`. A leading `#` is forgiven. */
export function elementById(from: Node, id: string): HTMLElement | null {
  return (unshadowed(from).getRootNode() as Partial<Document>).getElementById?.(id.replace(/^#/, '')) ?? null;
}

/** The document that a node or a window is now part of, which may be that of an iframe or of a picture-in-picture window. */
export function documentOf(target: EventTarget): Document {
  if (is(target, 'Window')) return target.document;
  const { ownerDocument } = unshadowed(target as Node);
  return ownerDocument ?? (ownerDocument === null ? (target as Document) : document);
}

/** A template's content, or a closed window's document, has no window, and makes do with this one. */
export function windowOf(target: EventTarget): Window & typeof globalThis {
  return documentOf(target).defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** The focused element in the document of `near`, inside any open shadow roots. */
export function focusedElement(near: EventTarget): Element | null {
  let focused = documentOf(near).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** The innermost element of a path that matches, short of the one that listens. */
export function closestBelow(path: EventTarget[], selector: string, limit: EventTarget): Element | undefined {
  const found = path.find((node) => node === limit || matches(node, selector));
  return found === limit ? undefined : (found as Element | undefined);
}
