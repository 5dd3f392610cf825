import { UsageError } from '../core/errors.js';
import { isSameOrigin } from '../http/encode.js';
import { prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import { refuseLoop } from '../loading/hosts.js';
import { hasTrigger } from '../loading/options.js';
import type { FrameOptions } from './options.js';
import type { Visit } from './visit.js';

/** As a browser's. Rails, for one, takes a request that accepts only HTML for a script's. */
const ACCEPT = 'text/html, application/xhtml+xml, */*;q=0.8';

/** `referrer` is the page that the frame shows. */
export function requestFor(visit: Visit, frame: Element, options: FrameOptions, referrer: string): OutgoingRequest {
  const { method, url, body, contentType } = visit.request;
  const { timeout, retry, select } = options;
  if (!isSameOrigin(url, window.origin))
    throw new UsageError(`A frame shows only its own site's pages, and not ${url}. Use sinew-request for that.`);
  if (visit.cause === 'load') refuseLoop(frame, url, select, hasTrigger(options, 'visible'));
  const headers = { accept: ACCEPT, 'content-type': contentType, 'sinew-frame': encodeURI(frame.id) };
  const request = prepareRequest(method, url, { timeout, retry, headers }, undefined, body);
  // Back shows what the browser has kept of a page, as it would with no script.
  const cache = visit.cause === 'history' ? 'force-cache' : 'default';
  request.fetchOptions = { cache, mode: 'same-origin', referrer };
  return request;
}
