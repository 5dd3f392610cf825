import { listen } from '../core/listeners/held.js';

/**
 * Calls back when an event has passed all its other listeners, unless one of them has prevented it. Frameworks listen
 * on the root, long after a tag has heard an event, and a listener may stop it anywhere on the way.
 * It is to be called while the event is captured. Returns how to stop waiting.
 */
export function afterListeners(event: Event, callback: () => void): () => void {
  const waiting = new AbortController();
  const path = event.composedPath();
  const conclude = (heard: Event): void => {
    const isOver = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1);
    if (heard !== event || !isOver) return;
    waiting.abort();
    if (!event.defaultPrevented) callback();
  };
  for (const node of path) listen(node, event.type, conclude, { signal: waiting.signal, hearsStopped: true });
  return () => waiting.abort();
}
