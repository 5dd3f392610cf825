import { UsageError } from '../errors.js';
import { readArguments } from './arguments.js';
import { HELD, isToolkitListener } from './toolkit.js';
import { removeListeners } from './registry.js';
import { selectListeners, type Guard } from './select.js';
import { resolveTargets } from './targets.js';
import { parseTypes } from './type-list.js';
import type { ListenerOptions, Target } from './types.js';

export interface OffOptions extends Pick<
  ListenerOptions,
  'capture' | 'context' | 'delegate' | 'literal' | 'name' | 'namespace'
> {
  /** Also clears the `onclick`-style handler. */
  inline?: boolean;
}

/** Any function: `off` and `bound` only compare it. */
export type SomeHandler = (...args: never[]) => unknown;

const spareUnrelated: Guard = ({ target }, { type, name, namespaces }) => {
  // A failed `querySelector`, or a stray space, must not take the listeners of the whole page with it.
  if (target == null && !name && !namespaces.length)
    throw new UsageError(`off() needs a target, an id, a #name or a .namespace${type && ` for "${type}"`}.`);
  // What a tag listens for is its own affair, unless that is asked for by name.
  return (listener) => !isToolkitListener(listener) || namespaces.includes(HELD);
};

function clearInlineHandlers(args: unknown[]): number {
  const [clauses, options] = readArguments(args);
  let cleared = 0;
  for (const { target, types = '' } of clauses) {
    const names = parseTypes(types, options).map(({ type }) => `on${type}`);
    for (const each of resolveTargets(target ?? [], options.context) as unknown as Record<string, unknown>[]) {
      for (const name in each) {
        if (!(types ? names.includes(name) : name.startsWith('on')) || typeof each[name] !== 'function') continue;
        (each as Partial<Element>).removeAttribute?.(name);
        each[name] = null;
        cleared++;
      }
    }
  }
  return cleared;
}

/** Removes by id, `'#name'` or `'.namespace'` everywhere. Returns how many it removed. */
export function off(idOrLabel: number | string): number;
/** Removes what matches `(target, [types], [selector], [handler], [options])`. Returns how many it removed. */
export function off(target: Target | null, ...filters: (string | SomeHandler | OffOptions | undefined)[]): number;
export function off(target: Target, handlers: Record<string, SomeHandler>, options?: OffOptions): number;
export function off(
  target: Target,
  handlers: Record<string, SomeHandler>,
  selector: string,
  options?: OffOptions,
): number;
export function off(handlersByTarget: Record<string, Record<string, SomeHandler>>, options?: OffOptions): number;
export function off(...args: unknown[]): number {
  const removed = removeListeners(selectListeners(args, spareUnrelated));
  return (args.at(-1) as OffOptions | undefined)?.inline ? removed + clearInlineHandlers(args) : removed;
}
