import { UsageError } from '../errors.js';
import type { Target } from './types.js';

export function toSelector(text: string): string {
  return text.trim().replace(/^ref:(.*)/, (_, name: string) => `[data-ref~="${CSS.escape(name)}"]`);
}

export function resolveTargets(target: Target, context: Target = globalThis.document): EventTarget[] {
  if (typeof target === 'string') {
    const roots = resolveTargets(context) as ParentNode[];
    return [...new Set(roots.flatMap((root) => [...root.querySelectorAll(toSelector(target))]))];
  }
  // Forms and selects are targets and lists at once, so the order of these tests matters.
  if ((target as Partial<EventTarget> | null)?.addEventListener) return [target as EventTarget];
  if (Symbol.iterator in Object(target))
    return [...(target as Iterable<Target>)].flatMap((each) => resolveTargets(each, context));
  throw new UsageError(`Expected an element, a list or a selector, not ${String(target)}.`);
}
