import { listen } from '../core/listeners/held.js';
import { contenderFor } from './press.js';

/**
 * Keeps a touch from scrolling while a recognizer's gesture wants its movement. The listener has to be there before the
 * touch begins, and it delays the start of scrolling. Returns how to stop.
 */
export function keepTouchesFor(observer: unknown, target: EventTarget): () => void {
  const keep = (event: TouchEvent): void => {
    if (event.cancelable && contenderFor(observer)?.wantsMovement) event.preventDefault();
  };
  return listen(target, 'touchmove', keep, { passive: false });
}
