import { matches } from '../core/dom.js';
import { childrenOf } from '../core/tree.js';

export function isSlotted(node: Node): boolean {
  return matches(node, '[slot]');
}

/** A frame's slotted children are its author's, and the rest are the server's. */
export function frameContentOf(frame: Element): ChildNode[] {
  return childrenOf(frame).filter((node) => !isSlotted(node));
}
