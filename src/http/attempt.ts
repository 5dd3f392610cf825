import { pageOrigin } from '../core/address.js';
import { is } from '../core/dom.js';
import { guarded } from '../core/errors.js';
import { csrfHeaders } from './csrf.js';
import { isBlob, isSamePage } from './encode.js';
import { abortErrorFor, NetworkError } from './errors.js';
import { Limits } from './limits.js';
import { viaFetch, type Transfer } from './transfer.js';
import type { OutgoingRequest, RawResponse } from './types.js';
import { withProgress } from './upload.js';

type Hooks = Pick<Transfer, 'signal' | 'onHead' | 'onProgress'>;

/** Past this, even a body without files is an upload, which a slow link must not time out. */
const LARGE_BODY = 1024 * 1024;

/** The bytes of a body's files or of a large body, and 0 for any other. */
function uploadSizeOf(body: OutgoingRequest['body']): number {
  const parts = is(body, 'FormData') ? [...body.values()] : [body];
  const fileBytes = parts.reduce((sum, part) => sum + (isBlob(part) ? part.size : 0), 0);
  const size = typeof body === 'string' ? body.length : ((body as Partial<ArrayBuffer> | undefined)?.byteLength ?? 0);
  return fileBytes || (size > LARGE_BODY ? size : 0);
}

async function transmit(request: OutgoingRequest, limits: Limits, hooks: Hooks): Promise<RawResponse> {
  const { body, credentials, progress, watchUpload } = request;
  const size = uploadSizeOf(body);
  // `XMLHttpRequest` cannot leave out the page's own cookies, nor name any referrer but the page.
  const referrer = request.fetchOptions?.referrer;
  const needsFetch = credentials === 'omit' || (referrer !== undefined && !isSamePage(referrer, document.URL));
  const canWatch = body !== undefined && !needsFetch && Boolean(globalThis.XMLHttpRequest);
  const isUpload = canWatch && (size > 0 || Boolean(watchUpload));
  const tokens = [...csrfHeaders(request, isUpload && Boolean(progress))];
  const transfer = { ...hooks, headers: new Headers([...request.headers, ...tokens]), staysHome: tokens.length > 0 };

  const isForeign = isUpload && new URL(request.url).origin !== pageOrigin();
  // If nobody follows the progress, it only keeps the timeout away, which is worth neither a preflight nor a token.
  if (isUpload && (progress || !(isForeign || transfer.staysHome))) {
    limits.restartTimer();
    const response = await withProgress(request, transfer, isForeign);
    if (response) return response;
  }
  limits.restartTimer(size);
  return viaFetch(request, transfer);
}

function hooksFor(request: OutgoingRequest, limits: Limits): Hooks {
  return {
    signal: request.signal ? AbortSignal.any([request.signal, limits.signal]) : limits.signal,
    onHead(head) {
      const treatment = request.onHead?.(head);
      limits.stage = treatment === 'file' ? 'file' : 'receiving';
      return treatment !== 'skip';
    },
    onProgress(update) {
      limits.follow(update);
      // Another origin need not let on that its body is compressed, and then the length was that of something else.
      const total = update.loaded > update.total! ? undefined : update.total;
      if (!limits.signal.aborted) guarded(() => request.progress?.({ ...update, total }));
    },
  };
}

function networkProblem({ stage }: Limits): string {
  if (globalThis.navigator?.onLine === false) return 'You are offline.';
  return stage === 'asking' ? 'The server could not be reached.' : "The server's answer broke off.";
}

/** Sends a request once, within its timeout and size limit. */
export async function attempt(request: OutgoingRequest): Promise<RawResponse> {
  const limits = new Limits(request);
  try {
    request.signal?.throwIfAborted();
    return await transmit(request, limits, hooksFor(request, limits));
  } catch (cause) {
    if (request.signal?.aborted) throw abortErrorFor(request);
    limits.signal.throwIfAborted();
    throw new NetworkError(networkProblem(limits), request, { cause });
  } finally {
    limits.stopTimer();
  }
}
