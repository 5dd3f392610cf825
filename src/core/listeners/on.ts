import { readArguments } from './arguments.js';
import { bindAll } from './bind.js';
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
  <Types extends string>(
    target: Target,
    handlers: HandlerMap<Types>,
    selector: string,
    options?: ListenerOptions,
  ): Unbind;
  (handlersByTarget: Record<string, HandlerMap>, options?: ListenerOptions): Unbind;
}

/** `on([target], types, [selector], handler, [options])` adds listeners and returns their remover. */
export const on: On = (...args: unknown[]): Unbind => {
  const [clauses, options] = readArguments(args);
  return bindAll(clauses, { ...options });
};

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
