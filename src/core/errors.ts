/** The base of every error that Sinew throws. Subclasses spell out `name` so that it survives minifying. */
export class SinewError extends Error {
  override name = 'SinewError';
}

/** A function was called in a way that cannot work. The message says what to write instead. */
export class UsageError extends SinewError {
  override name = 'UsageError';
}

/** Sends an error to the console and to `window.onerror` without stopping the caller. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Runs someone else's callback, so that its failure is reported and the next one still runs. */
export function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}

/** The detail of `sinew-error`. The tags that load things add to it. */
export interface ErrorDetail {
  error: Error;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-error': CustomEvent<ErrorDetail>;
  }
}
