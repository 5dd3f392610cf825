// Tells screen readers something, also for a tag that is hidden, removed or behind a modal dialog.
import { ancestry, focusedElement, matches, unshadowed } from '../../core/dom.js';

/** Screen readers ignore a region until they have known it for a moment. */
const SETTLING_TIME = 200;
/** Long enough for a reader that is still saying something else. */
const LIFETIME = 7000;

export function createRegion(owner: Document): HTMLElement {
  const region = owner.createElement('div');
  region.setAttribute('role', 'status');
  // Fixed, because an absolute box escapes a scroller that is not positioned, and stretches the page.
  region.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  return region;
}

/** The words come in a new element each time, so that the same words are news again. */
function say(region: HTMLElement, words: string): void {
  const line = region.ownerDocument.createElement('div');
  line.textContent = words;
  region.replaceChildren(line);
}

/** Of several, the one on top has the focus. */
function openModal(owner: Document): Element | undefined {
  const around = ancestry(focusedElement(owner) ?? owner).find((node) =>
    matches(node, 'dialog:modal, [aria-modal=true]'),
  );
  return (around as Element | undefined) ?? [...owner.querySelectorAll('dialog:modal')].at(-1);
}

/** Some screen readers speak a region that is behind a modal or in something busy, and others do not. */
function reachOf(region: HTMLElement, modal: Element | undefined): 'heard' | 'hidden' | 'doubtful' {
  if (!region.checkVisibility({ visibilityProperty: true, checkVisibilityCSS: true })) return 'hidden';
  const path = ancestry(region);
  const isMuted = path.some((node) => matches(node, '[inert], [aria-hidden=true], [aria-busy=true]'));
  return isMuted || (modal && !path.includes(modal)) ? 'doubtful' : 'heard';
}

/** Speaks through the host's own region if that can be heard, and else through one that is put in the page for a while. */
export function announce(host: Element, words: string, ownRegion?: HTMLElement): void {
  const owner = host.ownerDocument;
  const modal = openModal(owner);
  if (ownRegion) {
    const reach = reachOf(ownRegion, modal);
    say(ownRegion, reach === 'doubtful' ? '' : words);
    if (reach === 'heard') return;
  }
  const region = createRegion(owner);
  unshadowed(modal ?? owner.body).append(region);
  owner.defaultView?.setTimeout(() => say(region, words), SETTLING_TIME);
  owner.defaultView?.setTimeout(() => region.remove(), LIFETIME);
}
