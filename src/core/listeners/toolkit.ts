// The toolkit's own listeners in the registry.
import type { Listener } from './listener.js';
import { allListeners } from './lookup.js';
import { addListener, createUnbind, groupFor, removeListeners } from './registry.js';
import type { ListenerOptions } from './types.js';

/** The namespace of the listeners that connected elements and controllers hold. */
export const HELD = 'sinew';

/** Shared by all that `register` adds, which is how they are told from those of a `ListenerController`. */
const TOOLKIT_NAMESPACES = [HELD];

export function isToolkitListener({ namespaces }: Listener): boolean {
  return namespaces === TOOLKIT_NAMESPACES;
}

export function register(
  target: EventTarget,
  types: string,
  handler: (event: Event) => void,
  options: ListenerOptions,
): () => void {
  const unbind = createUnbind();
  // The result is dropped, as `false` would cancel the event.
  const call = (event: Event): void => void handler(event);
  for (const type of types.split(' ')) {
    const spec = { type, namespaces: TOOLKIT_NAMESPACES };
    addListener(groupFor(target, type, options.capture), unbind.id, spec, call, options);
  }
  return unbind;
}

/** Removes all listeners but those that connected elements and controllers hold. For test suites. */
export function reset(): number {
  return removeListeners(allListeners().filter((listener) => !listener.namespaces.includes(HELD)));
}
