import { is } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { isClickable, pressedControl } from './clickable.js';
import { Hold, HOLD_TOLERANCE, toleranceOf, type HoldObserver, type PressHoldOptions } from './hold.js';
import { isActivationKey, KeyPress } from './key-press.js';
import { gestureElement } from './origin.js';
import { keepTouchesFor, PointerPress } from './pointer-press.js';
import { isWantedPress } from './pointers.js';

/** Browsers let a finger drift about as far as the default before they take it for a scroll. */
export function needsTouches(options: PressHoldOptions): boolean {
  return toleranceOf(options) > HOLD_TOLERANCE;
}

/** Watches for holds on a target, or on its descendants that match `selector`. Returns how to stop. */
export function recognizeHolds(
  target: EventTarget,
  options: PressHoldOptions,
  observer: HoldObserver,
  selector?: string,
): () => void {
  const releaseTouches = needsTouches(options) ? keepTouchesFor(observer, target) : undefined;
  const unbind = listen(target, 'pointerdown keydown', (event) => {
    const isKey = is(event, 'KeyboardEvent');
    if (options.disabled || !(isKey ? isActivationKey(event) : isWantedPress(event, options))) return;
    const element = gestureElement(event, target, selector);
    const control = element && pressedControl(element, event);
    if (!control || !isClickable(control)) return;
    new Hold(isKey ? KeyPress.from(event) : PointerPress.from(event), element, control, options, observer).start();
  });
  return () => {
    unbind();
    releaseTouches?.();
  };
}
