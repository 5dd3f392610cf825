import { on } from './on.js';
import type { Handler, ListenerOptions, Unbind } from './types.js';

type Cancel = () => void;

function whenPast(hasPassed: boolean, target: EventTarget, type: string, callback: () => void): Cancel {
  if (!hasPassed) return on(target, type, () => void callback(), { once: true });
  callback();
  return () => {};
}

/** Runs once the DOM is parsed, at once if it is. Returns how to cancel. */
export function onReady(callback: () => void): Cancel {
  return whenPast(document.readyState !== 'loading', document, 'DOMContentLoaded', callback);
}

/** Runs once the page has loaded, at once if it has. Returns how to cancel. */
export function onLoad(callback: () => void): Cancel {
  return whenPast(document.readyState === 'complete', window, 'load', callback);
}

let hasBeenIdle = false;

/** Runs in the first idle moment after the page has loaded, at once if one has been seen. Returns how to cancel. */
export function onIdle(callback: () => void): Cancel {
  let cancelled = false;
  const run = (): void => {
    hasBeenIdle = true;
    if (!cancelled) callback();
  };
  // Safari has no `requestIdleCallback`.
  const cancelWait = onLoad(() => (hasBeenIdle ? run() : (globalThis.requestIdleCallback ?? setTimeout)(run)));
  return () => {
    cancelled = true;
    cancelWait();
  };
}

/** Listens for the Escape key, but not for the one that ends an input method's composition. */
export function onEscape(handler: Handler<KeyboardEvent, Document>, options: ListenerOptions = {}): Unbind {
  const unbind = on(
    document,
    'keydown',
    function (event, ...rest) {
      // Safari ends the composition before the key event, and only the key code tells.
      if (event.key !== 'Escape' || event.isComposing || event.keyCode === 229) return undefined;
      if (options.once) unbind();
      return handler.call(this, event, ...rest);
    },
    { ...options, once: false },
  );
  return unbind;
}
