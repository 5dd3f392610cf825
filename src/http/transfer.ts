import { isSafeMethod } from './prepare.js';
import type { Head, OutgoingRequest, Progress, RawResponse } from './types.js';

export interface Transfer {
  headers: Headers;
  /** Refuses a redirect to another origin. */
  staysHome: boolean;
  signal: AbortSignal;
  /** Returns whether to read the body. */
  onHead(head: Head): boolean;
  /** May abort the signal. */
  onProgress(progress: Progress): void;
}

export async function viaFetch(request: OutgoingRequest, transfer: Transfer): Promise<RawResponse> {
  const { method, body, credentials } = request;
  const mode = transfer.staysHome ? 'same-origin' : (request.fetchOptions?.mode ?? 'cors');
  const response = await globalThis.fetch(request.url, {
    method,
    body,
    credentials,
    ...request.fetchOptions,
    mode,
    // In this mode, the page's `no-referrer` would have a write say `Origin: null`, which Rails and Django refuse.
    referrerPolicy: mode === 'same-origin' && !isSafeMethod(method) ? 'same-origin' : '',
    headers: transfer.headers,
    signal: transfer.signal,
  });
  const { status, headers, url, redirected } = response;

  // The length of a compressed body is not the length that is read.
  const total = (!headers.has('content-encoding') && Number(headers.get('content-length'))) || undefined;
  const isWanted = transfer.onHead({ status, headers, url, redirected }) && method !== 'HEAD';
  if (!isWanted) void response.body?.cancel().catch(() => {});
  const reader = isWanted ? response.body?.getReader() : undefined;
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    chunks.push(chunk);
    transfer.onProgress({ direction: 'download', loaded: (loaded += chunk.length), total });
    transfer.signal.throwIfAborted();
  }

  const bytes = new Uint8Array(loaded);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return { status, headers, url, redirected, bytes };
}
