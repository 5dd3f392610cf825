// Brings runs of sibling nodes into a new order with the fewest moves.
import { unshadowed } from '../core/dom.js';

/** Sibling nodes that move and go as one. */
export interface Span {
  readonly first: ChildNode;
  readonly last: ChildNode;
}

export function nodesOf({ first, last }: Span): ChildNode[] {
  const nodes = [first];
  for (let node: ChildNode | null = first; node !== last && (node = unshadowed(node).nextSibling);) nodes.push(node);
  return nodes;
}

export function removeSpan(span: Span): void {
  for (const node of nodesOf(span)) unshadowed(node).remove();
}

export function moveNode(node: ChildNode, parent: ParentNode, before: Node | null): void {
  const destination = unshadowed(parent);
  // Unlike a reinsertion, `moveBefore` keeps focus, frames and animations.
  if (unshadowed(node).isConnected && destination.isConnected && 'moveBefore' in parent)
    destination.moveBefore(node, before);
  else destination.insertBefore(node, before);
}

/** Whether the spans follow one another up to `end`, as they were left. A script may have dragged them about since. */
export function isUndisturbed(spans: readonly Span[], end: Node | null): boolean {
  for (let index = 0; index < spans.length; index++) {
    const { last } = spans[index]!;
    const next = spans[index + 1]?.first ?? end;
    // This runs for every row at every assignment, so only a mismatch is checked for being a form's field.
    if (last.nextSibling !== next && unshadowed(last).nextSibling !== next) return false;
  }
  return true;
}

/** The place of each span that stands in `parent` before `end`, by its first node. */
function currentOrder(previous: readonly Span[], parent: ParentNode, end: Node | null): Map<Node, number> {
  const order = new Map<Node, number>();
  if (isUndisturbed(previous, end) && previous.every(({ first }) => unshadowed(first).parentNode === parent)) {
    for (const { first } of previous) order.set(first, order.size);
  } else {
    for (let node = unshadowed(parent).firstChild; node && node !== end; node = unshadowed(node).nextSibling)
      order.set(node, order.size);
  }
  return order;
}

/** The indexes of a longest rising run in `positions`, last first, leaving out the undefined ones. O(n log n). */
function longestRisingRun(positions: (number | undefined)[]): number[] {
  const tails: number[] = [];
  const before: (number | undefined)[] = [];
  positions.forEach((position, index) => {
    if (position === undefined) return;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (positions[tails[middle]!]! < position) low = middle + 1;
      else high = middle;
    }
    before[index] = tails[low - 1];
    tails[low] = index;
  });
  const run: number[] = [];
  for (let index = tails.at(-1); index !== undefined; index = before[index]) run.push(index);
  return run;
}

/** Puts `next` in order in `parent`, before `end`, where `previous` stood. `beforeMove` hears of each that it moves. */
export function placeSpans(
  previous: readonly Span[],
  next: readonly Span[],
  parent: ParentNode,
  end: Node | null,
  beforeMove?: (span: Span) => void,
): void {
  const order = currentOrder(previous, parent, end);
  const staying = longestRisingRun(next.map(({ first }) => order.get(first)));
  // Forwards, so that new options and elements arrive in their own order.
  next.forEach((span, index) => {
    if (index === staying.at(-1)) return void staying.pop();
    beforeMove?.(span);
    const before = staying.length ? next[staying.at(-1)!]!.first : end;
    for (const node of nodesOf(span)) moveNode(node, parent, before);
  });
}

/** Makes `next` stand where `previous` stood, in `parent` and ending before `end`. Returns the spans that it removed. */
export function arrange<S extends Span>(
  previous: readonly S[],
  next: readonly S[],
  parent: ParentNode,
  end: Node | null,
): S[] {
  const wanted = new Set(previous.length ? next : []);
  const removed = previous.filter((span) => !wanted.has(span));
  removed.forEach(removeSpan);
  placeSpans(removed.length ? previous.filter((span) => wanted.has(span)) : previous, next, parent, end);
  return removed;
}
