import { documentOf, unshadowed } from '../core/dom.js';
import type { SwipeDirection } from './directions.js';

/** The root's own box is as long as its content, so its edges are taken to be the window's. */
function boxOf(element: Element): DOMRect {
  if (element !== documentOf(element).documentElement) return unshadowed(element).getBoundingClientRect();
  return new DOMRect(0, 0, element.clientWidth, element.clientHeight);
}

/** Those of the directions that lead away from an edge of the element which a press is within `reach` of. */
export function leadingFromEdge(
  directions: SwipeDirection[],
  { clientX, clientY }: MouseEvent,
  element: Element,
  reach: number,
): SwipeDirection[] {
  const { left, right, top, bottom } = boxOf(element);
  const gaps = { right: clientX - left, left: right - clientX, down: clientY - top, up: bottom - clientY };
  return directions.filter((direction) => gaps[direction] <= reach);
}
