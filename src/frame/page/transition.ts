import { windowOf } from '../../core/dom.js';
import type { Visit } from '../visit.js';

/**
 * Starts a view transition, where there is one and motion is not reduced. Resolves when the browser has its picture of
 * the old content. It takes the new one at the visit's `endTransition`.
 */
export function beginTransition(visit: Visit): Promise<void> | undefined {
  const view = windowOf(visit.host);
  if (!view.document.startViewTransition || view.matchMedia('(prefers-reduced-motion: reduce)').matches)
    return undefined;
  const updated = new Promise<void>((resolve) => (visit.endTransition = resolve));
  return new Promise((resolve) => {
    const transition = view.document.startViewTransition(() => {
      resolve();
      return updated;
    });
    // One that is skipped, by a later one or in a hidden tab, still makes its update.
    transition.ready.catch(() => {});
  });
}
