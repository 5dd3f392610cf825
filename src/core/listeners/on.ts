import { UsageError } from '../errors.js';
import { readArguments, type Clause } from './arguments.js';
import { customTypes } from './custom-types.js';
import type { Key } from './listener.js';
import { listenersWith } from './lookup.js';
import { addListener, keyForSignal, removeListeners } from './registry.js';
import { resolveTargets } from './targets.js';
import { parseTypes, type TypeSpec } from './type-list.js';
import type { EventFor, Handler, HandlerMap, ListenerOptions, Target, Unbind } from './types.js';

export interface On {
  <Types extends string>(types: Types, handler: Handler<EventFor<Types>, Document>, options?: ListenerOptions): Unbind;
  <Types extends string, T extends EventTarget>(
    target: T | Iterable<T>,
    types: Types,
    handler: Handler<EventFor<Types>, T>,
    options?: ListenerOptions,
  ): Unbind;
  /** Two strings are a target and types, or types and a selector to delegate from the document. */
  <First extends string, Second extends string>(
    first: First,
    second: Second,
    handler: Handler<EventFor<First extends `${'.' | '#' | '[' | 'ref:'}${string}` ? Second : First>>,
    options?: ListenerOptions & { delegate?: undefined },
  ): Unbind;
  <Types extends string>(
    target: Target,
    types: Types,
    handler: Handler<EventFor<Types>>,
    options?: ListenerOptions,
  ): Unbind;
  <Types extends string>(
    target: Target,
    types: Types,
    selector: string,
    handler: Handler<EventFor<Types>>,
    options?: ListenerOptions,
  ): Unbind;
  <Types extends string>(target: Target, handlers: HandlerMap<Types>, options?: ListenerOptions): Unbind;
  (handlersByTarget: Record<string, HandlerMap>, options?: ListenerOptions): Unbind;
}

let lastId = 0;

function bind(id: number, clause: Clause, { type, name, namespaces }: TypeSpec, options: ListenerOptions): void {
  const { target, selector, handler } = clause;
  if (!type || !handler) throw new UsageError('on() needs an event type and a handler function.');
  // Throws now, not at the first event, if the selector is broken.
  if (selector) new DocumentFragment().querySelector(selector);

  const keys: Key[] = [id, ...namespaces.map((namespace) => `.${namespace}`)];
  if (options.signal) keys.push(keyForSignal(options.signal));
  if (name) {
    keys.push(`#${name}`);
    removeListeners(listenersWith(`#${name}`).filter((earlier) => earlier.id !== id));
  }

  if (typeof target === 'string' && document.readyState === 'loading') {
    // The stand-in has the same keys, so whatever would remove the listener cancels the wait.
    const bindNow = (): void => bind(id, clause, { type, name, namespaces }, options);
    const wait = { type: 'readystatechange', name, namespaces };
    bind(id, { target: document, handler: bindNow }, wait, { once: true, signal: options.signal });
    return;
  }

  const { args = [], scope } = options;
  const definition = customTypes.members.get(type);
  for (const each of resolveTargets(target!, options.context)) {
    addListener({
      id,
      name,
      namespaces,
      target: each,
      type,
      selector,
      handler,
      args,
      scope,
      enabled: true,
      options,
      keys: [...keys],
      definition,
      group: undefined,
      ref: undefined,
      stopSource: undefined,
    });
  }
}

/** Made apart from `on`, so that keeping it does not keep the target. */
function unbinder(id: number): Unbind {
  const unbind = (): void => void removeListeners(listenersWith(id));
  unbind.id = id;
  return unbind;
}

/** Binds everything or, if any of it fails, nothing. */
export function bindAll(clauses: Clause[], options: ListenerOptions, id = ++lastId): Unbind {
  const unbind = unbinder(id);
  if (options.signal?.aborted) return unbind;
  try {
    for (const clause of clauses) {
      for (const spec of parseTypes(clause.types ?? '', options)) bind(id, clause, spec, options);
    }
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}

/** `on([target], types, [selector], handler, [options])` adds listeners and returns their remover. */
export const on: On = (...args: unknown[]): Unbind => {
  const [clauses, options] = readArguments(args);
  return bindAll(clauses, { ...options });
};
