// Tells the nodes that a Sinew tag has rendered from those that its author, or a server, wrote inside it.
import { ancestry } from '../core/dom.js';
import { nodesOf, type Span } from './arrange.js';

const outputs = new WeakMap<Node, (() => Span[])[]>();

export function spanOf(node: ChildNode): Span {
  return { first: node, last: node };
}

/** `spans` gives the children of `host` that one of its renderers has put there, at any time. */
export function declareOutput(host: Element, spans: () => Span[]): void {
  outputs.set(host, [...(outputs.get(host) ?? []), spans]);
}

export function outputOf(host: Node): ChildNode[] {
  return (outputs.get(host) ?? []).flatMap((spans) => spans().flatMap(nodesOf));
}

const sanitizers = new WeakMap<EventTarget, (node: Node) => boolean>();

/** `holds` tells whether a node inside `host` came in HTML that was sanitized. */
export function declareSanitized(host: Element, holds: (node: Node) => boolean): void {
  sanitizers.set(host, holds);
}

export function isSanitized(node: Node): boolean {
  return ancestry(node).some((each) => sanitizers.get(each)?.(node));
}
