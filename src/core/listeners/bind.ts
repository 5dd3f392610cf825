import { UsageError } from '../errors.js';
import type { Clause } from './arguments.js';
import { customTypes, startSource } from './custom-types.js';
import { delegationFor } from './delegation.js';
import type { Group } from './group.js';
import type { Listener } from './listener.js';
import { listenersWith, remember } from './lookup.js';
import { DOES_NOT_BUBBLE } from './native-types.js';
import { addListener, createUnbind, groupFor, removeListeners } from './registry.js';
import { resolveTargets } from './targets.js';
import { parseTypes, type TypeSpec } from './type-list.js';
import type { ListenerOptions, Unbind } from './types.js';

/** The handlers that have been added with nothing to tell them apart. Only these can have a twin. */
const plainHandlers = new WeakSet<object>();

function isPlain({ type, name, namespaces }: TypeSpec, { args, scope, signal }: ListenerOptions): boolean {
  return !(name || namespaces.length || args || scope || signal || customTypes.members.has(type));
}

/** As with `addEventListener`, the same function added in the same way is one listener. */
function twinIn(group: Group, { handler, selector }: Clause): Listener | undefined {
  const listeners = plainHandlers.has(handler!) ? [...group.listeners] : [];
  plainHandlers.add(handler!);
  return listeners.find(
    (other) => other.handler === handler && other.selector === selector && isPlain(other, other.options),
  );
}

function bind(id: number, clause: Clause, spec: TypeSpec, options: ListenerOptions): void {
  const { target, selector, handler } = clause;
  const { type, name } = spec;
  if (!type || !handler) throw new UsageError('on() needs an event type and a handler function.');
  // Throws now, not at the first event, if the selector is broken.
  if (selector) new DocumentFragment().querySelector(selector);
  if (name) removeListeners(listenersWith(`#${name}`).filter((earlier) => earlier.id !== id));

  if (typeof target === 'string' && document.readyState === 'loading') {
    // The stand-in has the same id and labels, so whatever would remove the listener cancels the wait.
    const wait = { target: document, handler: () => bind(id, clause, spec, options) };
    return bind(id, wait, { ...spec, type: 'readystatechange' }, { once: true, signal: options.signal });
  }

  const capture = Boolean(options.capture || (selector && DOES_NOT_BUBBLE.test(type)));
  for (const each of resolveTargets(target!, options.context)) {
    const group = groupFor(each, type, capture);
    if (selector) group.delegation ??= delegationFor(group);
    const twin = isPlain(spec, options) && twinIn(group, clause);
    if (twin) {
      twin.keys.push(id);
      remember(twin);
    } else {
      startSource(addListener(group, id, spec, handler, options, selector));
    }
  }
}

/** Binds everything or, if any of it fails, nothing. */
export function bindAll(clauses: Clause[], options: ListenerOptions, unbind = createUnbind()): Unbind {
  if (options.signal?.aborted) return unbind;
  try {
    for (const clause of clauses) {
      for (const spec of parseTypes(clause.types ?? '', options)) bind(unbind.id, clause, spec, options);
    }
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}
