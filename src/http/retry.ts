import { attempt } from './attempt.js';
import { NetworkError } from './errors.js';
import type { OutgoingRequest, RawResponse } from './types.js';

const IDEMPOTENT = /^(GET|HEAD|OPTIONS|PUT|DELETE)$/i;
const PASSING_STATUSES = [408, 429, 502, 503, 504];
const FIRST_DELAY = 300;
const LONGEST_BACK_OFF = 10_000;
/** A server that asks for a longer wait gets no retry, as an earlier one would disobey it. */
const LONGEST_RETRY_AFTER = 60_000;

/** NaN unless it is an HTTP date: `Date.parse` would read "-5" as one. */
function httpDate(text: string): number {
  // The oldest of the three forms names no zone, and means GMT.
  return /^[a-z]{3}.* \d\d:\d\d:\d\d/i.test(text)
    ? Date.parse(/gmt|utc|[+-]\d{4}$/i.test(text) ? text : `${text} GMT`)
    : NaN;
}

/** NaN if the server asks for nothing that makes sense. */
export function requestedDelay(headers: Headers): number {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // Against the server's own clock where it gives it, since the device's may be wrong.
  return Math.max(httpDate(value) - (httpDate(headers.get('date') ?? '') || Date.now()), 0);
}

function backOff(retriesSoFar: number): number {
  return Math.min(FIRST_DELAY * 2 ** retriesSoFar, LONGEST_BACK_OFF) * (0.5 + Math.random() / 2);
}

/** Ends early on abort, which the next attempt then reports. */
function sleep(delay: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal?.aborted ? 0 : delay);
    signal?.addEventListener('abort', wake);
  });
}

export async function attemptWithRetries(request: OutgoingRequest): Promise<RawResponse> {
  for (let retries = 0; ; retries++) {
    const isLast = retries >= request.retry || !IDEMPOTENT.test(request.method);
    let delay = NaN;
    try {
      const response = await attempt(request);
      delay = requestedDelay(response.headers);
      if (isLast || !PASSING_STATUSES.includes(response.status) || delay > LONGEST_RETRY_AFTER) return response;
    } catch (error) {
      if (isLast || !(error instanceof NetworkError)) throw error;
    }
    await sleep(Number.isNaN(delay) ? backOff(retries) : delay, request.signal);
  }
}
