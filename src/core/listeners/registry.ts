import { startSource, stopSource } from './custom-types.js';
import { Group } from './group.js';
import type { Key, Listener } from './listener.js';
import { forget, listenersWith, remember } from './lookup.js';

/** A delegate has to hear these on their way down. */
export const DOES_NOT_BUBBLE = /^(focus|blur|(mouse|pointer)(enter|leave)|scroll|load|error|toggle|close|invalid)$/;

const groupsByTarget = new WeakMap<EventTarget, Group[]>();
const signalKeys = new WeakMap<AbortSignal, Key>();
const knownHandlers = new WeakSet<object>();

/** One abort listener serves all of a signal's listeners, and holds none of them. */
export function keyForSignal(signal: AbortSignal): Key {
  if (!signalKeys.has(signal)) {
    const key = Symbol();
    signalKeys.set(signal, key);
    signal.addEventListener('abort', () => removeListeners(listenersWith(key)));
  }
  return signalKeys.get(signal)!;
}

/** Nothing but its handler and selector tells it from another. */
function isAnonymous({ keys, args, scope, definition }: Listener): boolean {
  return keys.every((key) => typeof key === 'number') && !args.length && scope === undefined && !definition;
}

/** As with `addEventListener`, the same function added in the same way is one listener. */
function twinOf(listener: Listener, group: Group): Listener | undefined {
  const { handler, selector } = listener;
  if (!isAnonymous(listener)) return undefined;
  if (knownHandlers.has(handler)) {
    for (const other of group.listeners) {
      if (other.handler === handler && other.selector === selector && isAnonymous(other)) return other;
    }
  }
  knownHandlers.add(handler);
  return undefined;
}

export function addListener(listener: Listener): void {
  const { target, type, selector, options } = listener;
  const capture = Boolean(options.capture || (selector && DOES_NOT_BUBBLE.test(type)));
  let groups = groupsByTarget.get(target);
  if (!groups) groupsByTarget.set(target, (groups = []));
  let group = groups.find((each) => each.type === type && each.capture === capture);
  if (!group) groups.push((group = new Group(target, type, capture)));

  const twin = twinOf(listener, group);
  if (twin) {
    twin.keys.push(listener.id);
    remember(twin);
    return;
  }
  listener.group = group;
  group.add(listener);
  remember(listener);
  startSource(listener);
}

/** Returns false if it was removed already. */
export function removeListener(listener: Listener): boolean {
  const { group } = listener;
  if (!group) return false;
  listener.group = undefined;
  group.delete(listener);
  if (!group.listeners.size) {
    const groups = groupsByTarget.get(listener.target)!;
    groups.splice(groups.indexOf(group), 1);
  }
  forget(listener);
  stopSource(listener);
  return true;
}

export function removeListeners(listeners: Listener[]): number {
  return listeners.filter(removeListener).length;
}

export function listenersOn(target: EventTarget): Listener[] {
  return (groupsByTarget.get(target) ?? []).flatMap((group) => [...group.listeners]);
}
