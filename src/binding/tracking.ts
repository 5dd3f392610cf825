/**
 * Runs `read`, and calls `onChange` once when any store field that it read has changed.
 * Returns how to stop waiting, or nothing if it read none.
 */
export type Tracker = (read: () => void, onChange: () => void) => (() => void) | undefined;

/** Set by the first `store()`, so that a page without one ships no reactivity library. */
export let tracker: Tracker | undefined;

/** Whether data tells of its own changes. */
export let isStore: (data: unknown) => boolean = () => false;

export function installTracker(implementation: Tracker, recognize: typeof isStore): void {
  tracker = implementation;
  isStore = recognize;
}
