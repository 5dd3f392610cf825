import { guarded } from '../errors.js';
import { Group } from './group.js';
import type { Key, Listener } from './listener.js';
import { forget, listenersWith, remember } from './lookup.js';
import type { TypeSpec } from './type-list.js';
import type { Handler, ListenerOptions, Unbind } from './types.js';

const groupsByTarget = new WeakMap<EventTarget, Group[]>();
const signalKeys = new WeakMap<AbortSignal, Key>();
let lastId = 0;

/** Takes the next id, and gives the function that removes whatever is added under it. It holds no target. */
export function createUnbind(): Unbind {
  const id = ++lastId;
  const unbind = (): void => void removeListeners(listenersWith(id));
  unbind.id = id;
  return unbind;
}

/** One abort listener serves all of a signal's listeners, and holds none of them. */
function keyForSignal(signal: AbortSignal): Key {
  if (!signalKeys.has(signal)) {
    const key = Symbol();
    signalKeys.set(signal, key);
    signal.addEventListener('abort', () => removeListeners(listenersWith(key)));
  }
  return signalKeys.get(signal)!;
}

export function groupFor(target: EventTarget, type: string, capture = false): Group {
  let groups = groupsByTarget.get(target);
  if (!groups) groupsByTarget.set(target, (groups = []));
  let group = groups.find((each) => each.type === type && each.capture === capture);
  if (!group) groups.push((group = new Group(target, type, capture, removeListener)));
  return group;
}

export function addListener(
  group: Group,
  id: number,
  spec: TypeSpec,
  handler: Handler,
  options: ListenerOptions,
  selector?: string,
): Listener {
  const { type, name, namespaces } = spec;
  const { args = [], scope, signal } = options;
  const keys: Key[] = [id];
  for (const namespace of namespaces) keys.push(`.${namespace}`);
  if (name) keys.push(`#${name}`);
  if (signal) keys.push(keyForSignal(signal));

  const listener: Listener = {
    id,
    name,
    namespaces,
    target: group.target,
    type,
    selector,
    handler,
    args,
    scope,
    enabled: true,
    options,
    keys,
    group,
  };
  group.add(listener);
  remember(listener);
  return listener;
}

/** Stops what feeds a listener of a custom type, exactly once. */
export function stopSource(listener: Listener): void {
  const stop = listener.stopSource;
  listener.stopSource = undefined;
  if (stop) guarded(stop);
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

export function listenersOn(targets: Iterable<EventTarget>): Listener[] {
  const found: Listener[] = [];
  for (const target of targets) {
    for (const group of groupsByTarget.get(target) ?? []) for (const listener of group.listeners) found.push(listener);
  }
  return found;
}
