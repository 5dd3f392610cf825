// Leaves to the browser what a frame cannot show.
import { kindOf } from '../http/media-type.js';
import { isSamePage } from '../http/encode.js';
import { NetworkError, resultOf } from '../http/errors.js';
import type { Head, Middleware, OutgoingRequest } from '../http/types.js';
import { isSuccessStatus } from '../loading/verdict.js';
import { isSandboxed } from './placement.js';

export function openInBrowser({ location }: Window, url: string, replaces = false): void {
  // To go to a `#fragment` of the present address would load nothing, and a reload would repeat a write that led here.
  if (isSamePage(url, location.href)) location.replace(url.split('#')[0]!);
  else if (replaces) location.replace(url);
  else location.assign(url);
}

/** Whether a read has got something that only the browser can show, so that its body is of no use. */
export function isForBrowser(head: Head): boolean {
  const isOther = head.headers.has('content-type') && kindOf(head.headers) !== 'html';
  return isSuccessStatus(head.status) && (isOther || isSandboxed(head));
}

async function redirects(url: string, signal?: AbortSignal): Promise<boolean> {
  const response = await globalThis.fetch(url, { redirect: 'manual', signal }).catch(() => undefined);
  void response?.body?.cancel();
  return response?.type === 'opaqueredirect';
}

/** For a read that may turn out to be the browser's: it stops at the headers of a video, say, and notices a way off the site. */
export function watchForBrowser(read: OutgoingRequest): Middleware {
  let hasHead = false;
  read.onHead = (head) => {
    hasHead = true;
    return isForBrowser(head) ? 'skip' : undefined;
  };
  return async (request, next) => {
    try {
      return await next(request);
    } catch (error) {
      // A redirect to another origin fails just as a lost connection does.
      if (hasHead || !(error instanceof NetworkError) || !(await redirects(request.url, request.signal))) throw error;
      return { ...resultOf(error, request.url), ok: true, status: 200, error: undefined };
    }
  };
}
