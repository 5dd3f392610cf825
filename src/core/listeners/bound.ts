import type { Listener } from './listener.js';
import type { SomeHandler } from './off.js';
import { listenersOn } from './registry.js';
import { selectListeners } from './select.js';
import type { BoundListener, Target } from './types.js';

/** Capturing comes before bubbling, and within each, delegated listeners before the target's own. */
function turnOf({ group, selector }: Listener): number {
  return (group?.capture ? 0 : 2) + (selector ? 0 : 1);
}

/** The live records of the listeners that match, target by target, in call order. */
export function bound(
  target?: Target | number | null,
  ...filters: (string | SomeHandler | undefined)[]
): BoundListener[];
export function bound(...args: unknown[]): BoundListener[] {
  const matches = new Set(selectListeners(args));
  const targets = new Set([...matches].map((listener) => listener.target));
  return [...targets].flatMap((target) =>
    listenersOn([target])
      .filter((listener) => matches.has(listener))
      .sort((a, b) => turnOf(a) - turnOf(b)),
  );
}
