import { isElement } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { DEFAULT_DIRECTIONS, resolveDirections, type SwipeDirection } from './directions.js';
import { hasModifier } from './key-press.js';
import { isPrimaryPress, PointerPress } from './pointer-press.js';
import { contenderFor, gestureElement, type CancelReason } from './press.js';
import { Swipe, type SwipeDetail, type SwipeObserver, type SwipeOptions } from './swipe.js';
import { reserveDirections } from './touch-action.js';

/** The detail of a swipe by key or from code, where nothing has travelled. */
export function instantSwipe(direction: SwipeDirection): SwipeDetail {
  return { direction, dx: 0, dy: 0, distance: 0, velocity: 0, source: 'keyboard' };
}

/** Watches for swipes on a target, or on its descendants that match `selector`. Returns how to stop. */
export function recognizeSwipes(
  target: EventTarget,
  options: SwipeOptions,
  observer: SwipeObserver,
  selector?: string,
): (reason?: CancelReason) => void {
  const wantedOn = (element: Element): SwipeDirection[] =>
    resolveDirections(options.directions ?? DEFAULT_DIRECTIONS, element);

  const onPointerDown = (event: PointerEvent): void => {
    const element = !options.disabled && isPrimaryPress(event) && gestureElement(event, target, selector);
    if (element) new Swipe(PointerPress.from(event), element, options, observer).start();
  };

  // `touch-action` does not reach into a scroller, nor to rows that a delegate has never seen. This does.
  const onTouchMove = (event: TouchEvent): void => {
    if (event.cancelable && (contenderFor(observer) as Swipe | undefined)?.ownsTouch) event.preventDefault();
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

  const cleanUps: (() => void)[] =
    isElement(target) && !selector ? [reserveDirections(target as HTMLElement, wantedOn(target))] : [];
  cleanUps.push(
    listen(target, 'pointerdown', onPointerDown),
    listen(target, 'touchmove', onTouchMove, { passive: false }),
    listen(target, 'keydown', onKeyDown),
  );
  return (reason = 'removed') => {
    for (const cleanUp of cleanUps) cleanUp();
    contenderFor(observer)?.cancel(reason);
  };
}
