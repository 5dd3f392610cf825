// Takes the place of core/listeners/held.ts in the script-tag build. Only functions such as `bound` and `off` read the
// listener registry, so it comes with them in index.js, and until then the browser keeps the tags' listeners.
import { unshadowed } from '../core/dom.js';
import type { register as Register } from '../core/listeners/toolkit.js';
import type { ListenerOptions } from '../core/listeners/types.js';

let register: typeof Register | undefined;

/** For each listener that is waiting for the registry, what moves it there. */
const waiting = new Set<() => void>();

export function listen(
  target: EventTarget,
  types: string,
  handler: (event: Event) => void,
  options: ListenerOptions = {},
): () => void {
  if (register) return register(target, types, handler, options);
  const native = new AbortController();
  let stop = (): void => native.abort();
  const handOver = (): void => {
    stop();
    stop = register!(target, types, handler, options);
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

export function handOverListeners(to: typeof Register): void {
  register = to;
  for (const handOver of waiting) handOver();
  waiting.clear();
}
