// What the page's own scrolling and zooming need of a drag.
import { isElement, styleOf, unshadowed } from '../core/dom.js';
import { isHorizontal, type SwipeDirection } from './directions.js';

/** Scroll positions may be fractions, while the sizes that bound them are rounded. */
const ROUNDING = 1;

/** How far a scroller can go along an axis. 0 for what is none. */
function scrollRange(node: EventTarget, isSideways: boolean): number {
  if (!isElement(node)) return 0;
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = unshadowed(node);
  const range = isSideways ? scrollWidth - clientWidth : scrollHeight - clientHeight;
  return range > 0 && letsScroll(styleOf(node)[isSideways ? 'overflowX' : 'overflowY']) ? range : 0;
}

export function letsScroll(overflow: string): boolean {
  return /auto|scroll/.test(overflow);
}

export function scrollsAlong(node: EventTarget, direction: SwipeDirection): boolean {
  return scrollRange(node, isHorizontal(direction)) > 0;
}

/** A scroller that starts at its right or bottom edge counts its position from there, downwards from 0. */
function startsAtFarEdge(element: Element, isSideways: boolean): boolean {
  const { direction, display, flexDirection, writingMode } = styleOf(element);
  const isReversed = display.includes('flex') && flexDirection === (isSideways ? 'row-reverse' : 'column-reverse');
  if (!isSideways) return isReversed;
  return writingMode.endsWith('-rl') || (direction === 'rtl') !== isReversed;
}

/** Whether a drag in this direction would scroll it, as it is not at that end yet. */
export function canScroll(node: EventTarget, direction: SwipeDirection): boolean {
  const isSideways = isHorizontal(direction);
  const range = scrollRange(node, isSideways);
  if (!range) return false;
  const element = node as Element;
  const offset = unshadowed(element)[isSideways ? 'scrollLeft' : 'scrollTop'];
  const position = startsAtFarEdge(element, isSideways) ? offset + range : offset;
  return (direction === 'right' || direction === 'down' ? position : range - position) >= ROUNDING;
}

/** A frame's own viewport knows nothing of a pinch, so this is the top window's where that can be reached. */
export function pinchViewport(view: Window): VisualViewport | null {
  try {
    return view.top!.visualViewport;
  } catch {
    return view.visualViewport;
  }
}

export function isZoomedIn(view: Window): boolean {
  return (pinchViewport(view)?.scale ?? 1) > 1.01;
}
