import { is, isElement, unshadowed } from '../core/dom.js';
import { childrenOf } from '../core/tree.js';
import type { Span } from '../dom/arrange.js';
import { copiedElements } from '../dom/sources.js';
import { fieldsIn, showDefault } from '../fields/entries.js';
import { outputOf } from '../copies/output.js';
import { ENHANCED_MARK, OUTPUT_MARK } from '../copies/output-mark.js';
import { SOURCE_MARK } from '../copies/source-mark.js';

/** What a Sinew tag writes on itself is not the server's to take away. */
const REFLECTED = ['state', 'aria-busy', 'current', 'active', ENHANCED_MARK, OUTPUT_MARK, SOURCE_MARK];

/** A document in which nothing loads, runs or upgrades. */
export function inertDocument(): Document {
  return document.createElement('template').content.ownerDocument;
}

/** A node in the page, and the node of a response that it stands for. */
export class Mounted implements Span {
  readonly first: ChildNode;
  readonly last: ChildNode;
  /** Kept here, as asking each node of a large tree is slow. */
  readonly isElement: boolean;
  source: Node;
  children: Mounted[] = [];
  /** It has had a response of its own since the content around it came: it is a nested frame, or a target. */
  hasOwnContent = false;
  /** It came with the page, so its source may hold what a script had done by then. No response has said otherwise yet. */
  isAdopted = false;

  constructor(source: Node, live: ChildNode) {
    this.source = source;
    this.first = this.last = live;
    this.isElement = isElement(live);
    if (this.isElement) copiedElements.set(live, this);
  }

  /** A copy of what the server has sent for this node, over all the responses that have changed a part of it. */
  snapshot(): Node {
    const copy = unshadowed(this.source).cloneNode(is(this.source, 'HTMLTemplateElement'));
    for (const child of this.children) unshadowed(copy).appendChild(child.snapshot());
    return copy;
  }

  /** Whether the server has sent exactly this for it. */
  isServedAs(element: Element): boolean {
    const isAlike = unshadowed(this.source).isEqualNode(element) || this.hasOwnContent;
    return isAlike && unshadowed(this.snapshot() as Element).outerHTML === unshadowed(element).outerHTML;
  }

  /** A response has shown its source to be the server's. */
  confirm(): void {
    if (!this.isAdopted) return;
    this.isAdopted = false;
    for (const child of this.children) child.confirm();
  }

  /** Another library has changed the page, so nothing is known about these nodes any more. */
  forget(): void {
    if (copiedElements.get(this.first) === this) copiedElements.delete(this.first);
    for (const child of this.children) child.forget();
  }

  /** Pairs two trees that are alike, node for node. */
  static pair(source: Node, live: ChildNode): Mounted {
    const mounted = new Mounted(source, live);
    if (!mounted.isElement) return mounted;
    let sourceChild = unshadowed(source).firstChild;
    let liveChild = sourceChild && unshadowed(live).firstChild;
    while (sourceChild && liveChild) {
      mounted.children.push(Mounted.pair(sourceChild, liveChild));
      sourceChild = unshadowed(sourceChild).nextSibling;
      liveChild = unshadowed(liveChild).nextSibling;
    }
    return mounted;
  }

  static of(live: Node): Mounted | undefined {
    return copiedElements.get(live) as Mounted | undefined;
  }

  /** Takes a node that came with the page, as it stands, for the server's. What a Sinew tag has rendered in it is not. */
  static adopt(live: ChildNode, source: Node = inertDocument().importNode(live, true)): Mounted {
    const known = Mounted.of(live);
    if (known) return known;
    const mounted = new Mounted(source, live);
    mounted.isAdopted = true;
    const isSinew = isElement(live) && unshadowed(live).localName.startsWith('sinew-');
    if (isSinew) for (const name of REFLECTED) (source as Element).removeAttribute(name);
    const output = new Set(outputOf(live));
    const sources = childrenOf(source);
    childrenOf(live).forEach((child, index) => {
      if (output.has(child)) unshadowed(sources[index]!).remove();
      else mounted.children.push(Mounted.adopt(child, sources[index]));
    });
    return mounted;
  }
}

/** Gives up fetched nodes, and returns them anew as their server sent them. */
export function servedAgain(mounted: Mounted[]): Node[] {
  const served = mounted.map((each) => each.snapshot());
  for (const each of mounted) each.forget();
  // Those that were adopted from the page had whatever was typed by then.
  fieldsIn(served).forEach(showDefault);
  return served;
}
