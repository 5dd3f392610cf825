import { readArguments, type Clause } from './arguments.js';
import type { Listener } from './listener.js';
import { allListeners, listenersWith } from './lookup.js';
import { listenersOn } from './registry.js';
import { resolveTargets } from './targets.js';
import { fitsSpec, parseTypes, type TypeSpec } from './type-list.js';
import type { ListenerOptions } from './types.js';

/** From the narrowest index that holds every match. */
function candidates({ target }: Clause, { name, namespaces }: TypeSpec, { context }: ListenerOptions): Listener[] {
  const targets = target == null ? undefined : resolveTargets(target, context);
  if (name) {
    const allowed = targets && new Set(targets);
    return listenersWith(`#${name}`).filter((listener) => allowed?.has(listener.target) ?? true);
  }
  if (targets) return listenersOn(targets);
  return namespaces.length ? listenersWith(`.${namespaces[0]}`) : allListeners();
}

/** May refuse one entry of a filter. Gives a test that what the entry matches must also pass. */
export type Guard = (clause: Clause, spec: TypeSpec) => (listener: Listener) => boolean;

/** The listeners that the arguments of `off` or `bound` describe. What is left out matches anything. */
export function selectListeners(args: unknown[], guard?: Guard): Listener[] {
  const [first] = args;
  if (typeof first === 'number') return listenersWith(first);
  const isLabel = args.length === 1 && typeof first === 'string' && /^\s*([#.]|$)/.test(first);
  const [clauses, options] = readArguments(isLabel ? [null, first] : args);

  const found: Listener[] = [];
  for (const clause of clauses) {
    for (const spec of parseTypes(clause.types ?? '', options)) {
      const isAllowed = guard?.(clause, spec);
      for (const listener of candidates(clause, spec, options)) {
        const isMatch =
          fitsSpec(listener, spec) &&
          (!clause.selector || clause.selector === listener.selector) &&
          (!clause.handler || clause.handler === listener.handler) &&
          (options.capture === undefined || options.capture === Boolean(listener.options.capture));
        if (isMatch && (isAllowed?.(listener) ?? true)) found.push(listener);
      }
    }
  }
  return found;
}
