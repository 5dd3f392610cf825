// The panels and frames in a page, as they concern one another.
import { pageUrlOf } from '../core/address.js';
import { ancestry, is, isElement, matches, unshadowed } from '../core/dom.js';
import { UsageError } from '../core/errors.js';
import { selectAmong } from '../core/tree.js';

export interface LoadingHost {
  /** What it has fetched `node` from, if it has: the URL and the part of the answer, as `requestKeyOf` spells them. */
  requestKeyFor(node: Node): string | undefined;
  /** For a frame, the URL of the page that it shows. */
  url?(): string;
}

/** How many tags may load one inside the answer of another with nobody asking. */
const DEEPEST = 32;

const hosts = new WeakMap<EventTarget, LoadingHost>();

export function registerHost(element: Element, host: LoadingHost): void {
  hosts.set(element, host);
}

/** The nearest panel or frame around an element. */
export function hostAround(element: Element): Element | undefined {
  return ancestry(element)
    .slice(1)
    .find((node) => hosts.has(node)) as Element | undefined;
}

/** Whether an element is or has a panel or a frame, though that may not be defined yet. */
export function holdsHost(element: Element): boolean {
  return selectAmong([element], '*').some((each) => hosts.has(each) || matches(each, 'sinew-frame, sinew-request'));
}

/** The URL of the page that an element came in: that of the frame around it, or else the document's. */
export function pageAround(element: Element): string {
  const outer = hostAround(element);
  return (outer && hosts.get(outer)!.url?.()) ?? pageUrlOf(element);
}

function parentOf(node: Node): Node | null {
  const parent = unshadowed(node).parentNode;
  return is(parent, 'ShadowRoot') ? parent.host : parent;
}

/** The panel or frame whose link or form this is: the nearest, unless something on the way opts out. */
export function ownerOf(element: Element): Element | 'ignored' | undefined {
  for (let node: Node | null = element; isElement(node); node = parentOf(node)) {
    if (hosts.has(node)) {
      // A component may have slotted it into something that opts out.
      const path = ancestry(element);
      return path.slice(0, Math.max(path.indexOf(node), 0)).some((each) => matches(each, '[data-sinew-ignore]'))
        ? 'ignored'
        : node;
    }
    if (matches(node, '[data-sinew-ignore]')) return 'ignored';
  }
  return undefined;
}

export function requestKeyOf(url: string, part = ''): string {
  return `${url.split('#')[0]} ${part}`;
}

/** Throws if a tag that came in an answer would ask for that answer again, and so on for ever. */
export function refuseLoop(element: Element, url: string, part: string | undefined, isLazy: boolean): void {
  const sources = ancestry(element).flatMap((node) => hosts.get(node)?.requestKeyFor(element) ?? []);
  if (sources.includes(requestKeyOf(url, part)))
    throw new UsageError(`The answer from ${url} holds the tag that loads it. Use select to pick a part of it.`);
  if (!isLazy && sources.length >= DEEPEST)
    throw new UsageError(
      `Tags that load one inside the answer of another may be ${DEEPEST} deep, and ${url} is deeper.`,
    );
}
