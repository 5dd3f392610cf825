import { unshadowed } from '../dom.js';
import { hasExtra } from '../extras.js';
import { register } from './toolkit.js';
import type { EventFor, ListenerOptions } from './types.js';

/** For each listener that is waiting for the registry, what moves it there. */
const waiting = new Set<() => void>();

/** Through auto.js the registry comes only with index.js, and until then the browser keeps the listeners. */
function listenNatively(
  target: EventTarget,
  types: string,
  handler: (event: Event) => void,
  options: ListenerOptions,
): () => void {
  const native = new AbortController();
  let stop = (): void => native.abort();
  const handOver = (): void => {
    stop();
    stop = register(target, types, handler, options);
  };
  const unbind = (): void => {
    waiting.delete(handOver);
    stop();
  };
  const hear = (event: Event): void => {
    if (options.once) unbind();
    handler(event);
  };
  waiting.add(handOver);
  options.signal?.addEventListener('abort', unbind);
  for (const type of types.split(' '))
    unshadowed(target).addEventListener(type, hear, { ...options, signal: native.signal });
  return unbind;
}

export function handOverListeners(): void {
  for (const handOver of waiting) handOver();
  waiting.clear();
}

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
  return (hasExtra('api') ? register : listenNatively)(target, types, handler as (event: Event) => void, options);
}
