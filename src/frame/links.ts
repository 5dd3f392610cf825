// What a link, and the way in which it is pressed, ask of a frame.
import { pageOrigin, pageUrlOf } from '../core/address.js';
import { attributeOf, matches } from '../core/dom.js';
import { isSameOrigin, isSamePage } from '../http/encode.js';

export function linkIn(event: Event): Element | undefined {
  return event.composedPath().find((node) => matches(node, 'a[href], area[href]')) as Element | undefined;
}

export function isPlainClick({ button, altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return !(button || altKey || ctrlKey || metaKey || shiftKey);
}

/** Whether a link or a form with this `target`, or with none of its own, loads its page where it stands. */
export function staysInWindow(target: string | null | undefined, page: Document): boolean {
  return /^(_self)?$/i.test(target ?? page.querySelector('base[target]')?.getAttribute('target') ?? '');
}

/** Where a link leads, unless it is one for the browser. */
export function destinationOf(link: Element): string | undefined {
  const href = attributeOf(link, 'href') ?? '';
  if (!staysInWindow(attributeOf(link, 'target'), link.ownerDocument)) return undefined;
  if (link.hasAttribute('download') || (link as HTMLElement).isContentEditable) return undefined;
  if (!isSameOrigin(href, pageOrigin())) return undefined;
  const url = new URL(href, link.baseURI).href;
  const isOnThisPage = url.includes('#') && isSamePage(url, pageUrlOf(link));
  return url.startsWith('http') && !isOnThisPage ? url : undefined;
}
