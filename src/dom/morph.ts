// Updates fetched HTML in place. Each response is compared with the one before it, not with the page,
// so focus, scroll positions, typed input and whatever scripts have changed all stay.
import { arrange, type Span } from './arrange.js';

/** A node in the page, and the node of a response that it stands for. */
export class Mounted implements Span {
  readonly first: ChildNode;
  readonly last: ChildNode;
  source: Node;
  children: Mounted[] = [];

  constructor(source: Node, live = document.importNode(source, true) as ChildNode) {
    this.source = source;
    this.first = this.last = live;
    for (
      let child = source.firstChild, copy = live.firstChild;
      child && copy;
      child = child.nextSibling, copy = copy.nextSibling
    ) {
      this.children.push(new Mounted(child, copy));
    }
  }

  update(source: Node): void {
    const previous = this.source;
    if (previous.isEqualNode(source)) return;
    this.source = source;
    if (source instanceof Element) {
      const live = this.first as Element;
      updateAttributes(live, previous as Element, source);
      this.children = morph(this.children, source, live, null);
    } else {
      this.first.nodeValue = source.nodeValue;
    }
  }
}

function updateAttributes(live: Element, previous: Element, next: Element): void {
  for (const { name } of previous.attributes) if (!next.hasAttribute(name)) live.removeAttribute(name);
  for (const attribute of next.attributes) {
    if (previous.getAttribute(attribute.name) !== attribute.value)
      live.setAttributeNode(document.importNode(attribute));
  }
}

/** What two nodes must share to be the same one. A strict key also tells look-alikes apart. */
function keyOf(node: Node, isStrict: boolean): string {
  if (!(node instanceof Element)) return node.nodeName;
  const attribute = (name: string): string | null => node.getAttribute(name);
  if (attribute('id')) return `${node.nodeName}#${attribute('id')}`;
  const choice = /^(checkbox|radio)$/.test(attribute('type') ?? '') && attribute('value');
  const looks = isStrict && [attribute('class'), node.querySelector('[name]:not([type=hidden])')?.getAttribute('name')];
  return String([node.nodeName, attribute('name'), attribute('type'), attribute('action'), choice, looks]);
}

/** Makes the `previous` nodes in `parent` into the children of `source`. */
export function morph(previous: Mounted[], source: Node, parent: ParentNode, end: Node | null): Mounted[] {
  const nodes = [...source.childNodes];
  const matches: (Mounted | undefined)[] = [];
  const unused = new Set(previous.toReversed());
  for (const isStrict of [true, false]) {
    const byKey = new Map<string, Mounted[]>();
    for (const mounted of unused) {
      const key = keyOf(mounted.source, isStrict);
      byKey
        .set(key, byKey.get(key) ?? [])
        .get(key)!
        .push(mounted);
    }
    nodes.forEach((node, index) => unused.delete((matches[index] ??= byKey.get(keyOf(node, isStrict))?.pop())!));
  }

  const next = nodes.map((node, index) => {
    matches[index]?.update(node);
    return matches[index] ?? new Mounted(node);
  });
  arrange(previous, next, parent, end);
  return next;
}
