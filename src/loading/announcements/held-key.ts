import { listen } from '../../core/listeners/held.js';

/**
 * Calls back when the key that is being held now, if one is, has been let go. A key is known to be held by its next
 * repeat, so nothing has to watch the keyboard beforehand. Returns how to stop waiting.
 */
export function afterHeldKey(view: Window, callback: () => void): () => void {
  let hasRepeated = false;
  const follow = (event: KeyboardEvent): void => {
    if (event.repeat) return void (hasRepeated = true);
    stop();
    if (hasRepeated && event.type === 'keyup') callback();
  };
  const stop = listen(view, 'keydown keyup', follow, { capture: true, hearsStopped: true });
  return stop;
}
