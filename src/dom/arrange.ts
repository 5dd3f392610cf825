// Brings runs of sibling nodes into a new order with the fewest moves.
import { is, unshadowed } from '../core/dom.js';
import { NEW, placesIn, type Shuffle } from '../core/places.js';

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
  if (span.first === span.last) unshadowed(span.first).remove();
  else for (const node of nodesOf(span)) unshadowed(node).remove();
}

export function moveNode(node: ChildNode, parent: ParentNode, before: Node | null): void {
  const destination = unshadowed(parent);
  // Unlike a reinsertion, `moveBefore` keeps focus, frames and animations.
  if (unshadowed(node).isConnected && destination.isConnected && 'moveBefore' in parent)
    destination.moveBefore(node, before);
  else destination.insertBefore(node, before);
}

/** Whether the spans stand in `parent` up to `end`, as they were left. A script may have dragged them about since. */
export function isUndisturbed(spans: readonly Span[], parent: ParentNode, end: Node | null): boolean {
  let next = end;
  for (let index = spans.length - 1; index >= 0; index--) {
    const { first, last } = spans[index]!;
    // This runs for every row at every change, so only a mismatch is checked for being a form's field.
    if (last.nextSibling !== next && unshadowed(last).nextSibling !== next) return false;
    // A lone node has the same parent as the one after it.
    if ((first !== last || next === end) && unshadowed(first).parentNode !== parent) return false;
    next = first;
  }
  return true;
}

/** The place of each span among the children of `parent` before `end`, or `NEW`. */
function placesInPage(spans: readonly Span[], parent: ParentNode, end: Node | null): number[] {
  const order = new Map<Node, number>();
  for (let node = unshadowed(parent).firstChild; node && node !== end; node = unshadowed(node).nextSibling)
    order.set(node, order.size);
  return spans.map(({ first }) => order.get(first) ?? NEW);
}

/** The indexes of a longest rising run in `places`, last first, leaving out the new ones. O(n log n). */
function longestRisingRun(places: number[]): number[] {
  const tails: number[] = [];
  const before = new Array<number>(places.length);
  for (let index = 0; index < places.length; index++) {
    const place = places[index]!;
    if (place === NEW) continue;
    let high = tails.length;
    // Most spans just lengthen the run, and need no search.
    let low = high && places[tails[high - 1]!]! < place ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[tails[middle]!]! < place) low = middle + 1;
      else high = middle;
    }
    if (low) before[index] = tails[low - 1]!;
    tails[low] = index;
  }
  const run = tails.slice(-1);
  while (run.length < tails.length) run.push(before[run[run.length - 1]!]!);
  return run;
}

function moveSpans(
  spans: readonly Span[],
  places: number[],
  parent: ParentNode,
  end: Node | null,
  beforeMove?: (span: Span) => void,
): void {
  const staying = longestRisingRun(places);
  let nextToStay = staying.pop();
  // Forwards, so that new options and elements arrive in their own order.
  for (let index = 0; index < spans.length; index++) {
    if (index === nextToStay) {
      nextToStay = staying.pop();
      continue;
    }
    beforeMove?.(spans[index]!);
    const before = nextToStay === undefined ? end : spans[nextToStay]!.first;
    for (const node of nodesOf(spans[index]!)) moveNode(node, parent, before);
  }
}

/** Puts `next` in order in `parent`, before `end`, where `previous` stood. `beforeMove` hears of each that it moves. */
export function placeSpans(
  previous: readonly Span[],
  next: readonly Span[],
  parent: ParentNode,
  end: Node | null,
  beforeMove?: (span: Span) => void,
): void {
  const places = isUndisturbed(previous, parent, end)
    ? placesIn(previous, next).places
    : placesInPage(next, parent, end);
  moveSpans(next, places, parent, end, beforeMove);
}

/** From this many spans on, emptying their parent is much quicker than removing each. */
const MANY = 50;

const isBlank = (node: Node): boolean => is(node, 'Comment') || (is(node, 'Text') && !node.data.trim());

/** The other children of their parent, if the spans are undisturbed and those are only markers and white space. */
function blanksAround(spans: readonly Span[], parent: ParentNode, end: Node | null): Node[] | undefined {
  if (!isUndisturbed(spans, parent, end)) return undefined;
  const blanks: Node[] = [];
  let node: Node | null = unshadowed(parent).firstChild;
  while (node) {
    if (node === spans[0]!.first) {
      node = end;
    } else if (isBlank(node)) {
      blanks.push(node);
      node = node.nextSibling;
    } else {
      return undefined;
    }
  }
  return blanks;
}

/** Makes `next` stand where `previous` stood, in `parent` and ending before `end`. Returns the spans that it removed. */
export function arrange<S extends Span>(
  previous: readonly S[],
  next: readonly S[],
  parent: ParentNode,
  end: Node | null,
  { places, vacated }: Shuffle = placesIn(previous, next),
): S[] {
  const removed = vacated.map((place) => previous[place]!);
  const keepsNone = removed.length === previous.length;
  const arePlacesTrue = keepsNone || isUndisturbed(previous, parent, end);
  const blanks = keepsNone && removed.length >= MANY ? blanksAround(removed, parent, end) : undefined;
  if (blanks) unshadowed(parent).replaceChildren(...blanks);
  else removed.forEach(removeSpan);
  moveSpans(next, arePlacesTrue ? places : placesInPage(next, parent, end), parent, end);
  return removed;
}
