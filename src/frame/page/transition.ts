/**
 * Starts a view transition, where there is one and motion is not reduced. Resolves when the browser has its picture of
 * the old content. It takes the new one when `updated` resolves.
 */
export function beginTransition(view: Window, updated: Promise<unknown>): Promise<void> | undefined {
  if (!view.document.startViewTransition || view.matchMedia('(prefers-reduced-motion: reduce)').matches)
    return undefined;
  return new Promise((resolve) => {
    const transition = view.document.startViewTransition(() => {
      resolve();
      return updated;
    });
    // One that is skipped, by a later one or in a hidden tab, still makes its update.
    transition.ready.catch(() => {});
  });
}
