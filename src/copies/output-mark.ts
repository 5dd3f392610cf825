// An attribute on a tag says which of its children it has rendered, so that a copy of the tag can still tell.
//
//   <sinew-request data-sinew-output="7 html:6-7">Notes:<p>Fetched</p></sinew-request>
//
// The numbers are the length of all the children, and each renderer's range. An element counts as one, and so does each
// character of text: a copy through `innerHTML` joins text nodes, and one through `parseHTMLUnsafe` may lose comments.
import { attributeOf, is, isElement } from '../core/dom.js';
import { childrenOf } from '../core/tree.js';
import type { Span } from '../dom/arrange.js';

export const OUTPUT_MARK = 'data-sinew-output';

/** On a `sinew-bind` that has bound its children. A morph by another library takes it away. */
export const ENHANCED_MARK = 'data-sinew-enhanced';

/** On whatever in sanitized HTML an enhancing `sinew-bind` would otherwise bind. */
export const SANITIZED_MARK = 'data-sinew-sanitized';

interface Range {
  name: string;
  from: number;
  to: number;
}

function lengthOf(node: Node): number {
  // The parser would make one character of the two.
  return is(node, 'Text') ? node.data.replaceAll('\r\n', '\n').length : Number(isElement(node));
}

/** Where each child starts, and where the last one ends. */
function measure(host: Element): [starts: Map<ChildNode, number>, total: number] {
  const starts = new Map<ChildNode, number>();
  let total = 0;
  for (const child of childrenOf(host)) {
    starts.set(child, total);
    total += lengthOf(child);
  }
  return [starts, total];
}

/** `spans` has each renderer's output by its name, up to the comment that ends it. */
export function markOutput(host: Element, spans: Map<string, Span>): void {
  if (!spans.size) return host.removeAttribute(OUTPUT_MARK);
  const [starts, total] = measure(host);
  const ranges = [...spans].map(([name, { first, last }]) => `${name}:${starts.get(first)}-${starts.get(last)}`);
  const mark = [total, ...ranges].join(' ');
  if (attributeOf(host, OUTPUT_MARK) !== mark) host.setAttribute(OUTPUT_MARK, mark);
}

/** None if the children are no longer those that were marked. */
function markedRanges(host: Element): Range[] {
  const mark = attributeOf(host, OUTPUT_MARK);
  if (!mark || parseInt(mark) !== measure(host)[1]) return [];
  return [...mark.matchAll(/(\w+):(\d+)-(\d+)/g)].map(([, name, from, to]) => ({
    name: name!,
    from: Number(from),
    to: Number(to),
  }));
}

/** Parts the text that a copy has joined with the author's. */
export function splitAtMarks(host: Element): void {
  for (const edge of markedRanges(host).flatMap(({ from, to }) => [from, to])) {
    for (const [child, start] of measure(host)[0])
      if (start < edge && edge < start + lengthOf(child)) (child as Text).splitText(edge - start);
  }
}

/** The children that the mark calls output, each with the name of its renderer. */
export function markedOutput(host: Element): Map<ChildNode, string> {
  const ranges = markedRanges(host);
  const output = new Map<ChildNode, string>();
  for (const [child, start] of ranges.length ? measure(host)[0] : []) {
    const end = start + lengthOf(child);
    const range = ranges.find(({ from, to }) => start >= from && end <= to);
    if (range && !is(child, 'Comment')) output.set(child, range.name);
  }
  return output;
}
