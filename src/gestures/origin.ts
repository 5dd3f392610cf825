// Whether a gesture may start where an event has, and which element it is for.
import { closestBelow, documentOf, isElement, matches, styleOf, unshadowed } from '../core/dom.js';

/** Controls that have their own use for a drag, a long press or the arrow keys. */
export const IGNORED = `[data-sinew-ignore], textarea, select, [role=slider],
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio])`;

/** These float above the page, and are no part of the element that they were written in. */
export const FLOATING = ':modal, :popover-open';

function isOnScrollbar({ clientX, clientY }: PointerEvent, target: EventTarget): boolean {
  if (!isElement(target) || !('offsetWidth' in target)) return false;
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = unshadowed(
    target as HTMLElement,
  );
  if (target === documentOf(target).documentElement) return clientX >= clientWidth || clientY >= clientHeight;
  const style = styleOf(target);
  if (!clientWidth || !/auto|scroll/.test(style.overflow)) return false;

  // The bars lie between the borders and the client area, on either side.
  const box = unshadowed(target).getBoundingClientRect();
  const x = ((clientX - box.x) * offsetWidth) / box.width;
  const y = ((clientY - box.y) * offsetHeight) / box.height;
  const isOnLeft = x >= parseFloat(style.borderLeftWidth) && x < clientLeft;
  const isOnRight = x >= clientLeft + clientWidth && x < offsetWidth - parseFloat(style.borderRightWidth);
  const isBelow = y >= clientTop + clientHeight && y < offsetHeight - parseFloat(style.borderBottomWidth);
  return isOnLeft || isOnRight || isBelow;
}

/** The element that a gesture starting with this event would be for, if one may start. */
export function gestureElement(event: Event, listener: EventTarget, selector?: string): HTMLElement | undefined {
  const path = event.composedPath();
  const owner = selector ? closestBelow(path, selector, listener) : listener;
  if (!owner || (unshadowed(path[0]!) as HTMLElement).isContentEditable) return undefined;
  const inside = path.slice(0, path.indexOf(owner));
  if ([...inside, owner].some((node) => matches(node, IGNORED))) return undefined;
  if (isElement(owner) && inside.some((node) => matches(node, FLOATING))) return undefined;
  if (event.type === 'pointerdown' && isOnScrollbar(event as PointerEvent, path[0]!)) return undefined;
  return isElement(owner)
    ? (owner as HTMLElement)
    : (((owner as ShadowRoot).host as HTMLElement | undefined) ?? documentOf(owner).documentElement);
}
