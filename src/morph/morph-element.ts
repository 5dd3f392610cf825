// Updates one element of fetched or adopted HTML, and leaves its siblings alone.
import { unshadowed } from '../core/dom.js';
import { updateAttributes } from '../dom/attributes.js';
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

/** Gives an element back the attributes and the content that the server sent. It keeps its listeners. */
export function restoreElement(live: Element): void {
  const mounted = Mounted.of(live);
  if (!mounted || !unshadowed(live).isConnected) return;
  const served = mounted.snapshot() as Element;
  updateAttributes(live, live, served);
  if (live.innerHTML === served.innerHTML) return;
  live.replaceChildren();
  mounted.children = morph([], served, live, null);
}
