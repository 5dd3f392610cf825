// Where a page is. `window.origin` is of no use for that, as any `var origin` of the page's overwrites it.
import { documentOf } from './dom.js';

export function pageOrigin(): string {
  const { protocol, origin } = globalThis.location;
  // A blank iframe has the origin of the page that made it, and its address does not say so.
  // eslint-disable-next-line no-restricted-syntax
  return protocol === 'about:' ? globalThis.origin : origin;
}

/** The URL of the page that a node is in. A blank iframe or a picture-in-picture window has that of its opener. */
export function pageUrlOf(node: Node): string {
  const { URL: url, baseURI } = documentOf(node);
  return url.startsWith('about:') ? baseURI : url;
}
