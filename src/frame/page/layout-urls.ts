import { unshadowed } from '../../core/dom.js';
import { childrenOf } from '../../core/tree.js';
import { FORM_URLS, LINK_URLS, rebase, type UrlAttributes } from '../../loading/rebase.js';

/** A frame, a player or a style sheet would load again if its address were written anew, and has no need of it. */
const IMAGE_URLS: UrlAttributes = { src: 'img[src]', srcset: '[srcset]' };

/** What is around the frame, apart from its head. */
function layoutAround(frame: Element): Node[] {
  const layout: Node[] = [];
  for (
    let node = frame, parent;
    (parent = unshadowed(node).parentElement) && node !== frame.ownerDocument.body;
    node = parent
  )
    layout.push(...childrenOf(parent).filter((sibling) => sibling !== node));
  return layout;
}

/**
 * Before the address bar moves on from `url`, makes the relative URLs outside the frame independent of it. One that is
 * only a query, such as `?lang=de`, means whichever page is shown, and is left as it is.
 */
export function resolveLayoutUrls(frame: Element, url: string): void {
  // A `<base>` goes on saying what they are relative to.
  if (frame.ownerDocument.querySelector('base[href]')) return;
  rebase(layoutAround(frame), url, [LINK_URLS, FORM_URLS, IMAGE_URLS], (address) => !/^\s*(\?|$)/.test(address));
}
