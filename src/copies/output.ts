// Tells the nodes that a Sinew tag has rendered from those that its author, or a server, wrote inside it.
import { ancestry, isElement, unshadowed } from '../core/dom.js';
import type { Span } from '../dom/arrange.js';
import { markedOutput } from './output-mark.js';

const outputs = new WeakMap<Node, (() => ChildNode[])[]>();

export function spanOf(node: ChildNode): Span {
  return { first: node, last: node };
}

/** `nodes` gives the children of `host` that one of its renderers has put there, at any time. */
export function declareOutput(host: Element, nodes: () => ChildNode[]): void {
  outputs.set(host, [...(outputs.get(host) ?? []), nodes]);
}

/** A quick way to rule out most elements. */
export function mayHaveOutput(element: Element): boolean {
  return outputs.has(element) || unshadowed(element).localName.includes('-');
}

/** A copy of a tag has its output too, even before the tag is defined. */
export function outputOf(host: Node): ChildNode[] {
  if (!isElement(host)) return [];
  const rendered = (outputs.get(host) ?? []).flatMap((nodes) => nodes());
  return rendered.length ? rendered : [...markedOutput(host).keys()];
}

const sanitizers = new WeakMap<EventTarget, (node: Node) => boolean>();

/** `holds` tells whether a node inside `host` came in HTML that was sanitized. */
export function declareSanitized(host: Element, holds: (node: Node) => boolean): void {
  sanitizers.set(host, holds);
}

export function isSanitized(node: Node): boolean {
  return ancestry(node).some((each) => sanitizers.get(each)?.(node));
}
