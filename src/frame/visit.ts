import { pageOrigin } from '../core/address.js';
import { UsageError } from '../core/errors.js';
import { isSameOrigin } from '../http/encode.js';
import type { FormRequest } from '../http/form-encoding.js';
import { prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import type { LoadCause } from '../loading/events.js';
import type { Ask } from '../loading/exchange.js';
import { refuseLoop } from '../loading/hosts.js';
import { hasTrigger } from '../loading/options.js';
import type { Submission } from '../loading/forms/submission.js';
import type { FrameOptions } from './options.js';
import type { Parts } from './parts.js';

/** One request of a frame, and what it is for. */
export interface Visit {
  cause: LoadCause;
  request: FormRequest;
  parts: Parts;
  /** Left out where nobody asked: for `src`, a poll, Back, or a link that has scrolled into view. */
  ask?: Ask;
  submission?: Submission;
}

export const isWrite = ({ request }: Visit): boolean => request.method !== 'GET';

/** Whether, with no script, it would have loaded a page. */
export function isNavigation({ cause, ask }: Visit): boolean {
  return cause === 'submit' || cause === 'history' || (cause === 'link' && ask !== undefined);
}

/** As a browser's. Rails, for one, takes a request that accepts only HTML for a script's. */
const ACCEPT = 'text/html, application/xhtml+xml, */*;q=0.8';

/** `referrer` is the page that the frame shows. */
export function requestFor(visit: Visit, frame: Element, options: FrameOptions, referrer: string): OutgoingRequest {
  const { method, url, body, contentType } = visit.request;
  const { timeout, retry, csrf, select } = options;
  if (!isSameOrigin(url, pageOrigin()))
    throw new UsageError(`A frame shows only its own site's pages, and not ${url}. Use sinew-request for that.`);
  if (visit.cause === 'load') refuseLoop(frame, url, select, hasTrigger(options, 'visible'));
  const headers = { accept: ACCEPT, 'content-type': contentType, 'sinew-frame': encodeURI(frame.id) };
  const request = prepareRequest(method, url, { timeout, retry, csrf, headers }, undefined, body);
  // Back shows what the browser has kept of a page, as it would with no script.
  const cache = visit.cause === 'history' ? 'force-cache' : 'default';
  request.fetchOptions = { cache, mode: 'same-origin', referrer };
  return request;
}
