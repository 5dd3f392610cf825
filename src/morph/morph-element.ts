// Updates one element of fetched or adopted HTML, and leaves its siblings alone.
import { unshadowed } from '../core/dom.js';
import { morph, type MorphOptions } from './morph.js';
import { Mounted } from './mounted.js';

/** Without a source, it removes the element. Returns what stands in its place. */
export function morphElement(live: Element, source: Node | undefined, options?: MorphOptions): Mounted | undefined {
  const mounted = Mounted.adopt(live);
  const { parentNode, nextSibling } = unshadowed(live);
  mounted.hasOwnContent = false;
  const next = morph([mounted], { childNodes: source ? [source] : [] }, parentNode!, nextSibling, options);
  const parent = Mounted.of(parentNode!);
  if (parent && next[0] !== mounted)
    parent.children = parent.children.flatMap((child) => (child === mounted ? next : child));
  return next[0];
}

/** Undoes what scripts have done to an element of the server's. */
export function restoreElement(live: Element): void {
  const mounted = Mounted.of(live);
  if (mounted && unshadowed(live).isConnected) morphElement(live, mounted.snapshot(), { startsAfresh: true });
}
