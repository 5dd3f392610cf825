import { guarded } from '../core/errors.js';
import { csrfHeaders } from './csrf.js';
import { abortErrorFor, NetworkError, TimeoutError, TooLargeError } from './errors.js';
import { viaFetch, viaXhr } from './transports.js';
import type { Head, OutgoingRequest, Progress, RawResponse } from './types.js';

/** Past this, even a body that nobody asked about is watched, so that a slow link does not time it out. */
const LARGE_BODY = 1024 * 1024;

function hasFiles(body: OutgoingRequest['body']): boolean {
  return (
    body instanceof Blob ||
    (body instanceof FormData && [...body.values()].some((value) => value instanceof Blob && value.size > 0))
  );
}

function isWatchedUpload({ body, watchUpload, credentials }: OutgoingRequest): boolean {
  // `XMLHttpRequest` cannot leave out the page's own cookies.
  if (body === undefined || credentials === 'omit' || !globalThis.XMLHttpRequest) return false;
  const size = typeof body === 'string' ? body.length : ((body as Partial<ArrayBuffer>).byteLength ?? 0);
  return watchUpload || hasFiles(body) || size > LARGE_BODY;
}

/** Sends a request once, within its timeout and size limit. */
export async function attempt(request: OutgoingRequest): Promise<RawResponse> {
  const { timeout, maxBytes, progress } = request;
  const limits = new AbortController();
  const signal = request.signal ? AbortSignal.any([request.signal, limits.signal]) : limits.signal;

  let timer: number | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    if (timeout)
      timer = setTimeout(
        () => limits.abort(new TimeoutError(`The server did not answer within ${timeout / 1000} s.`, request)),
        timeout,
      );
  };
  let isFile = false;
  const onHead = (head: Head): boolean => {
    const treatment = request.onHead?.(head);
    isFile = treatment === 'file';
    return treatment !== 'skip';
  };
  const onProgress = (update: Progress): void => {
    if (update.direction === 'upload' || isFile) restartTimer();
    else if (Math.max(update.loaded, update.total ?? 0) > maxBytes) {
      return limits.abort(new TooLargeError(`The server's answer is longer than ${maxBytes} bytes.`, request));
    }
    if (progress) guarded(() => progress(update));
  };

  const tokens = csrfHeaders(request);
  const headers = new Headers([...request.headers, ...tokens]);
  try {
    signal.throwIfAborted();
    restartTimer();
    return await (isWatchedUpload(request) ? viaXhr : viaFetch)(request, {
      headers,
      signal,
      onHead,
      onProgress,
      staysHome: tokens.length > 0,
    });
  } catch (cause) {
    if (request.signal?.aborted) throw abortErrorFor(request);
    limits.signal.throwIfAborted();
    const message = globalThis.navigator?.onLine === false ? 'You are offline.' : 'The server could not be reached.';
    throw new NetworkError(message, request, { cause });
  } finally {
    clearTimeout(timer);
  }
}
