import { listen } from '../core/listeners/held.js';
import type { Press } from './press.js';
import { afterInputUntil, timeIn } from './timing.js';

/** Longer than the double-tap delay that some phones put before a click. */
const EXPIRY = 400;

/**
 * Swallows the click that a release is about to cause. Often none comes, as after a long touch,
 * so the trap is also lifted by the next press or key, and by time.
 */
export function swallowNextClick({ source, view }: Press, onSwallow: () => void, onLift: () => void): void {
  const lift = (): void => {
    unbind();
    stopWaiting();
    onLift();
  };
  const stopWaiting = afterInputUntil(view, timeIn(view) + EXPIRY, lift);
  const unbind = listen(
    view,
    'click contextmenu pointerdown keydown',
    (event) => {
      const { type } = event;
      // A click with no count is from the keyboard or from code.
      if (type === 'click' && event.detail === 0) return;
      // Windows opens its menu after a long touch.
      if (type === 'click' || (type === 'contextmenu' && source !== 'mouse')) {
        event.preventDefault();
        event.stopImmediatePropagation();
        onSwallow();
      }
      if (type !== 'contextmenu') lift();
    },
    { capture: true, index: 0 },
  );
}
