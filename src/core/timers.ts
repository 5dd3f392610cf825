/** Timers overflow past this, and then fire at once. */
export const LONGEST_WAIT = 2 ** 31 - 1;

/**
 * A timeout in the given window, whose opener may be hidden and have its own timers slowed. Returns how to cancel it.
 */
export function after(
  view: Pick<Window, 'setTimeout' | 'clearTimeout'>,
  delay: number,
  callback: () => void,
): () => void {
  const timer = view.setTimeout(callback, Math.min(delay, LONGEST_WAIT));
  return () => view.clearTimeout(timer);
}
