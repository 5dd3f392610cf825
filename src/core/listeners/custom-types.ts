// A listener of a custom type is an ordinary listener, which is why `emit` and `trigger` reach it,
// with a source of its own that the type's definition starts.
import { contributions } from '../contributions.js';
import { ancestry, closestBelow, isEvent } from '../dom.js';
import { guarded } from '../errors.js';
import { invoke } from './invoke.js';
import type { Listener } from './listener.js';
import { allListeners } from './lookup.js';
import { isWindowType } from './native-types.js';
import { removeListener, stopSource } from './registry.js';
import type { EventDefinition, Fire } from './types.js';

export const customTypes = /* @__PURE__ */ contributions<EventDefinition>('events', {
  isReserved: isWindowType,
  changed: followDefinitions,
});

function fireFor(listener: Listener): Fire {
  return (value, origin) => {
    const { target, type, selector } = listener;
    const event = isEvent(value) ? value : new CustomEvent(type, { detail: value, cancelable: true });
    origin ??= event.composedPath()[0] ?? event.target ?? target;
    if (!event.target) Object.defineProperty(event, 'target', { value: origin });
    const owner = selector ? closestBelow(ancestry(origin), selector, target) : target;
    if (owner) invoke(listener, event, owner);
  };
}

export function startSource(listener: Listener): void {
  const { target, options, selector } = listener;
  const definition = (listener.definition = customTypes.members.get(listener.type));
  if (!definition) return;
  const args = [target as HTMLElement, fireFor(listener), { ...options, selector }] as const;
  const cleanUp = definition.on(...args);
  listener.stopSource = () => {
    if (typeof cleanUp === 'function') guarded(cleanUp);
    definition.off?.(...args);
  };
  // A `once` listener may have been fired, and so removed, while its source was starting.
  if (!listener.group) stopSource(listener);
}

/** Starts listeners that came before their type, moves them to its replacement, and removes them with it. */
function followDefinitions(): void {
  for (const listener of allListeners()) {
    const definition = customTypes.members.get(listener.type);
    if (!listener.group || definition === listener.definition) continue;
    stopSource(listener);
    if (definition) guarded(() => startSource(listener));
    else removeListener(listener);
  }
}
