import { register } from './toolkit.js';
import type { EventFor, ListenerOptions } from './types.js';

/**
 * `on` as the toolkit itself needs it: one target, plain types, and a listener that `reset` leaves alone.
 * It adds to the same registry, but a page with only tags ships none of the selectors, maps and delegation.
 */
export function listen<Types extends string>(
  target: EventTarget,
  types: Types,
  handler: (event: EventFor<Types>) => void,
  options: ListenerOptions = {},
): () => void {
  return register(target, types, handler as (event: Event) => void, options);
}
