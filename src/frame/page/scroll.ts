import { ancestry, attributeOf, isElement, unshadowed } from '../../core/dom.js';
import { focusedIn, tryFocus } from '../../dom/focus.js';
import { hostAround } from '../../loading/hosts.js';
import { withId } from '../parts.js';

/** Gives a function that scrolls back to how things are now: around the frame, and in what has an id inside it. */
export function rememberScroll(frame: Element): () => void {
  const placeOf = (element: Element): ScrollToOptions => {
    const { scrollLeft: left, scrollTop: top } = unshadowed(element);
    return { left, top, behavior: 'instant' };
  };
  const around = ancestry(frame)
    .filter(isElement)
    .map((element) => [element, placeOf(element)] as const);
  const inside = [...frame.querySelectorAll('[id]')]
    .map((element) => [attributeOf(element, 'id')!, placeOf(element)] as const)
    .filter(([, { left, top }]) => left || top);
  return () => {
    for (const [element, place] of around) unshadowed(element).scrollTo(place);
    for (const [id, place] of inside) for (const element of withId(frame, id)) unshadowed(element).scrollTo(place);
  };
}

/** The same, and it gives the focus to the element that has the id of the one that has it now. */
export function rememberView(frame: Element): () => void {
  const restoreScroll = rememberScroll(frame);
  const focused = focusedIn(frame);
  const id = focused && attributeOf(focused, 'id');
  return () => {
    if (id) withId(frame, id).some((element) => tryFocus(element, { preventScroll: true }));
    restoreScroll();
  };
}

/** The element that a URL's `#fragment` means. */
export function fragmentTarget(frame: Element, url: string): Element | undefined {
  const fragment = new URL(url).hash.slice(1);
  if (!fragment) return undefined;
  // The query parser decodes what it can, where `decodeURIComponent` would throw.
  const decoded = new URLSearchParams(`name=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('name')!;
  const selector = [fragment, decoded].map((name) => `#${CSS.escape(name)}, a[name="${CSS.escape(name)}"]`).join();
  return (frame.getRootNode() as ParentNode).querySelector(selector) ?? undefined;
}

/** Starts to watch a change to the frame's content. Gives what stops that, and finds the first new text that shows. */
export function watchForNewText(frame: Element): () => Element | undefined {
  const observer = new MutationObserver(() => {});
  observer.observe(frame, { subtree: true, childList: true, characterData: true, attributeFilter: ['hidden'] });
  return () => {
    const nodes = observer
      .takeRecords()
      .flatMap(({ type, target, addedNodes }) => (type === 'childList' ? [...addedNodes] : [target]));
    observer.disconnect();
    const worded = nodes.filter((node) => unshadowed(node).textContent?.trim());
    const changed = new Set(worded.map((node) => (isElement(node) ? node : node.parentElement)));
    return [...frame.querySelectorAll('*')].find(
      (element) => changed.has(element) && unshadowed(element).checkVisibility(),
    );
  };
}

/** A page starts at its top left corner. A frame inside another, such as one for tabs, only shows its own start. */
export function scrollToStart(frame: Element): void {
  const corner: ScrollToOptions = { left: 0, top: 0, behavior: 'instant' };
  if (!hostAround(frame))
    return ancestry(frame)
      .filter(isElement)
      .forEach((element) => unshadowed(element).scrollTo(corner));
  frame.scrollTo(corner);
  // A frame with `display: contents` has no box.
  const box = frame.getClientRects().length ? frame : (frame.firstElementChild ?? frame);
  const { top } = unshadowed(box).getBoundingClientRect();
  const { scrollingElement, documentElement } = frame.ownerDocument;
  const page = scrollingElement ?? documentElement;
  if (top >= 0 && top < page.clientHeight) return;
  unshadowed(box).scrollIntoView({ block: 'start', behavior: 'instant' });
  if (page.scrollTop < page.clientHeight / 2) page.scrollTo({ top: 0, behavior: 'instant' });
}
