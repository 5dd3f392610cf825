/** A timer that is later than this was kept waiting by a long task. */
const LATE = 4;
/** Time enough for the input that queued up behind that task to be heard. */
const GRACE = 40;

/**
 * Calls back at a time on the events' clock, but never ahead of input that came before that time and is still queued.
 * Returns how to stop waiting.
 */
export function afterInputUntil(due: number, callback: () => void): () => void {
  let timer = setTimeout(
    () => {
      if (performance.now() - due > LATE) timer = setTimeout(callback, GRACE);
      else callback();
    },
    Math.ceil(due - performance.now()),
  );
  return () => clearTimeout(timer);
}
