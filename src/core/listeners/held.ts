import { readArguments } from './arguments.js';
import { allListeners } from './lookup.js';
import { bindAll, type On } from './on.js';
import { removeListeners } from './registry.js';
import type { EventFor, ListenerOptions, Unbind } from './types.js';

/** Marks the listeners of connected elements and controllers. */
export const HELD = 'sinew';

/** `on` as the toolkit itself calls it: one target, and a listener that `reset` leaves alone. */
export function listen<Types extends string>(
  target: EventTarget,
  types: Types,
  handler: (event: EventFor<Types>) => void,
  options?: ListenerOptions,
): Unbind {
  // The result is dropped, as `false` would cancel the event.
  const clause = { target, types, handler: (event: Event) => void handler(event as EventFor<Types>) };
  return bindAll([clause], { ...options, namespace: HELD });
}

/** An `on` whose listeners also end when `signal` aborts. */
export function onUntil(signal: AbortSignal): On {
  return (...args: unknown[]) => {
    const [clauses, options] = readArguments(args);
    return bindAll(clauses, {
      ...options,
      signal: options.signal ? AbortSignal.any([signal, options.signal]) : signal,
    });
  };
}

/** Removes all listeners but those that connected elements and controllers hold. For test suites. */
export function reset(): number {
  return removeListeners(allListeners().filter((listener) => !listener.namespaces.includes(HELD)));
}
