import { isElement, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { DEFAULT_DIRECTIONS, resolveDirections, type SwipeDirection } from './directions.js';
import { hasModifier } from './key-press.js';
import { gestureElement } from './origin.js';
import { keepTouchesFor, PointerPress } from './pointer-press.js';
import { isWantedPress, pointersOf } from './pointers.js';
import { currentPress, type Press } from './press.js';
import { isZoomedIn } from './scrollers.js';
import { Swipe, type SwipeDetail, type SwipeLimits, type SwipeObserver, type SwipeOptions } from './swipe.js';
import { reserveDirections } from './touch-action.js';
import { mayStartFlick, WheelPress } from './wheel-press.js';

/** The detail of a swipe by key or from code, where nothing has travelled. */
export function instantSwipe(direction: SwipeDirection): SwipeDetail {
  return { direction, dx: 0, dy: 0, distance: 0, velocity: 0, source: 'keyboard' };
}

interface Setup {
  /** Watches the descendants that match, and not the target itself. */
  selector?: string;
  ignoresKeys?: boolean;
  /** Called at each press, with the directions of the options. */
  limitsFor?: (wanted: SwipeDirection[]) => SwipeLimits | undefined;
}

/** Watches for swipes on a target. Returns how to stop. */
export function recognizeSwipes(
  target: EventTarget,
  options: SwipeOptions,
  observer: SwipeObserver,
  { selector, ignoresKeys, limitsFor }: Setup,
): () => void {
  const wantedOn = (element: Element): SwipeDirection[] =>
    resolveDirections(options.directions ?? DEFAULT_DIRECTIONS, element);

  const start = (press: Press, element: HTMLElement): void =>
    new Swipe(press, element, options, observer, limitsFor?.(wantedOn(element))).start();

  const onPointerDown = (event: PointerEvent): void => {
    // On a page that is zoomed in, a finger has to pan, and so has a trackpad.
    if (event.pointerType === 'touch' && isZoomedIn(windowOf(target))) return;
    const element = !options.disabled && isWantedPress(event, options) && gestureElement(event, target, selector);
    if (element) start(PointerPress.from(event), element);
  };

  const onWheel = (event: WheelEvent): void => {
    if (isZoomedIn(windowOf(target))) return;
    const ongoing = currentPress();
    const isFirst = ongoing ? ongoing.startEvent === event : mayStartFlick(event) && !event.defaultPrevented;
    const element = isFirst && !options.disabled && gestureElement(event, target, selector);
    if (!element) return;
    const press = WheelPress.from(event);
    // One notch of a mouse's wheel is a whole swipe, which an element further in may have had already.
    if (press.claimant && press.claimant !== element) return;
    start(press, element);
    press.offer(event);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!options.keyboard || options.disabled || event.defaultPrevented || hasModifier(event)) return;
    const element = gestureElement(event, target, selector);
    // Arrow keys move through a radio group.
    if (!element || (event.composedPath()[0] as HTMLInputElement).type === 'radio') return;
    const direction = wantedOn(element).find((wanted) => event.key.toLowerCase() === `arrow${wanted}`);
    if (!direction) return;
    event.preventDefault();
    observer('swipe', instantSwipe(direction), element);
  };

  const pointers = pointersOf(options);
  const cleanUps: (() => void)[] = [];
  // With an edge, the rest of the element pans as ever.
  if (isElement(target) && !selector && options.edge == null && pointers.includes('touch'))
    cleanUps.push(reserveDirections(target as HTMLElement, wantedOn(target)));
  // `touch-action` does not reach into a scroller, nor to rows that a delegate has never seen. This does.
  if (pointers.some((kind) => kind !== 'mouse')) cleanUps.push(keepTouchesFor(observer, target));
  if (options.wheel) cleanUps.push(listen(target, 'wheel', onWheel, { passive: false }));
  cleanUps.push(listen(target, 'pointerdown', onPointerDown));
  if (!ignoresKeys) cleanUps.push(listen(target, 'keydown', onKeyDown));
  return () => {
    for (const cleanUp of cleanUps) cleanUp();
  };
}
