import { after } from '../core/timers.js';

/** A timer that is later than this was kept waiting by a long task. */
const LATE = 4;
/** Time enough for the input that queued up behind that task to be heard. */
const GRACE = 40;

/** The time on the clock of a window's events, which starts at another moment in each. */
export function timeIn(view: typeof window): number {
  // Not `performance`, which a page's own variable may have overwritten.
  return new view.Event('').timeStamp;
}

/**
 * Calls back at a time on the events' clock, but never ahead of input that came before that time and is still queued.
 * Returns how to stop waiting.
 */
export function afterInputUntil(view: typeof window, due: number, callback: () => void): () => void {
  let cancel = after(view, Math.ceil(due - timeIn(view)), () => {
    if (timeIn(view) - due > LATE) cancel = after(view, GRACE, callback);
    else callback();
  });
  return () => cancel();
}
