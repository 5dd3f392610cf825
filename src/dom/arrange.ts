// Brings runs of sibling nodes into a new order with the fewest moves.
import { focusedElement } from '../core/dom.js';

/** Sibling nodes that move and go as one. */
export interface Span {
  readonly first: ChildNode;
  readonly last: ChildNode;
}

function forEachNode({ first, last }: Span, action: (node: ChildNode) => void): void {
  for (let node: ChildNode | null = first; node;) {
    const next: ChildNode | null = node === last ? null : node.nextSibling;
    action(node);
    node = next;
  }
}

/** Not by `node.remove`, which a form's button may well be named. */
function removeSpan(span: Span): void {
  forEachNode(span, (node) => node.parentNode?.removeChild(node));
}

function placeSpan(span: Span, parent: ParentNode, before: Node | null): void {
  // Unlike a reinsertion, `moveBefore` keeps focus, scroll positions, frames and animations.
  const canMove = span.first.isConnected && parent.isConnected && 'moveBefore' in parent;
  forEachNode(span, (node) => (canMove ? parent.moveBefore(node, before) : parent.insertBefore(node, before)));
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

/** Makes `next` stand where `previous` stood, in `parent` and ending before `end`. Returns the spans that it removed. */
export function arrange<S extends Span>(
  previous: readonly S[],
  next: readonly S[],
  parent: ParentNode,
  end: Node | null,
): S[] {
  const leftOver = new Map(previous.map((span, index) => [span, index]));
  // One that a script has taken out cannot stay where it is.
  const positions = next.map((span) => (span.first.parentNode === parent ? leftOver.get(span) : undefined));
  if (previous.length) for (const span of next) leftOver.delete(span);
  const focused = previous.length ? (focusedElement() as HTMLElement | null) : null;
  for (const span of leftOver.keys()) removeSpan(span);

  // Forwards, so that new options, scripts and elements arrive in their own order.
  const staying = longestRisingRun(positions);
  next.forEach((span, index) => {
    if (index === staying.at(-1)) staying.pop();
    else placeSpan(span, parent, staying.length ? next[staying.at(-1)!]!.first : end);
  });

  if (focused?.isConnected && focusedElement() !== focused) focused.focus({ preventScroll: true });
  return [...leftOver.keys()];
}
