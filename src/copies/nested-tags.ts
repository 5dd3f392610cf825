// A tag in a template is made anew when the template is rendered anew. It gets what the one before it had rendered, and
// then treats that as any copy of a tag would.
import { attributeOf, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { selectAmong } from '../core/tree.js';
import { ownTagOf } from '../core/own-tag.js';
import type { Span } from '../dom/arrange.js';
import { markedOutput, markOutput, OUTPUT_MARK, splitAtMarks } from './output-mark.js';
import { frameContentOf } from '../dom/slots.js';
import { SOURCE_MARK } from './source-mark.js';

const tagOf = (element: Element): string => ownTagOf(unshadowed(element).localName);

/** Whether it is a tag that renders content of its own. */
export function rendersContent(element: Element): boolean {
  return /^sinew-(bind|breakpoint|request|frame)$/.test(tagOf(element));
}

/** A frame that has loaded nothing still shows what was rendered into it. */
function hasLoaded(tag: Element): boolean {
  return tagOf(tag) === 'sinew-frame' && tag.hasAttribute(SOURCE_MARK);
}

/** What matches among these nodes, but for what a tag among them has rendered. */
export function selectOwn<Found extends Element>(nodes: Node[], selector: string): Found[] {
  const tags = selectAmong(nodes, `[${OUTPUT_MARK}], [${SOURCE_MARK}]`);
  const contents = tags.flatMap((tag) => (hasLoaded(tag) ? frameContentOf(tag) : [...markedOutput(tag).keys()]));
  const deeper = new Set(selectAmong(contents, selector));
  return selectAmong<Found>(nodes, selector).filter((element) => !deeper.has(element));
}

function moveOutput(old: Element, successor: Element): void {
  splitAtMarks(old);
  const spans = new Map<string, Span>();
  for (const [name, marked] of groupBy(markedOutput(old), ([, owner]) => owner)) {
    const nodes = marked.map(([node]) => node);
    const end = new Comment();
    const template = name === 'template' && [...successor.querySelectorAll(':scope > template:not([slot])')].at(-1);
    if (template) template.after(...nodes, end);
    else successor.append(...nodes, end);
    spans.set(name, { first: nodes[0]!, last: end });
  }
  markOutput(successor, spans);
}

/** To be called before `successor` has had its first update. */
export function handOver(old: Element, successor: Element): void {
  const source = attributeOf(old, SOURCE_MARK);
  if (source !== null) successor.setAttribute(SOURCE_MARK, source);
  if (!hasLoaded(old)) return moveOutput(old, successor);
  for (const placeholder of frameContentOf(successor)) unshadowed(placeholder).remove();
  successor.append(...frameContentOf(old));
}
