import { pageOrigin } from '../core/address.js';
import { attributeOf } from '../core/dom.js';
import { UsageError } from '../core/errors.js';
import { warn } from '../elements/host.js';
import { flag, keyword } from '../elements/readers.js';
import { isSameOrigin, isSamePage, toUrl } from '../http/encode.js';
import { prepareRequest } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import { refuseLoop } from '../loading/hosts.js';
import { hasTrigger } from '../loading/options.js';
import { cacheModeOf, type Update } from '../loading/update.js';
import type { FrameOptions } from './options.js';
import type { HeadUpdate } from './page/head.js';
import { partsFor, type Parts } from './parts.js';

/** An update of a frame. */
export interface Visit extends Update {
  /** What is asked for, with any `#fragment`. */
  url: string;
  parts: Parts;
  /** Its page takes the place of the current entry in the history. */
  replacesEntry?: boolean;
  /** Its page is shown as far down as the one before it. */
  keepsScroll?: boolean;
  /** Ends its view transition, if it has begun one. */
  endTransition?: () => void;
  /** For a whole page that the address bar will name, the change to the rest of the document. */
  head?: HeadUpdate;
  /** Resolves when the scripts that it has brought have run. */
  scripts?: Promise<void>;
}

/** What a link or a form says of its visit. A button's attribute comes before its form's. */
export function settingsOf(
  frame: Element,
  element: Element,
  submitter?: Element,
): Pick<Visit, 'parts' | 'replacesEntry' | 'keepsScroll'> {
  const written = (name: string): string | null => submitter?.getAttribute(name) ?? attributeOf(element, name);
  const scroll = written('data-sinew-scroll');
  const keepsScroll = keyword(scroll) === 'keep';
  if (scroll !== null && !keepsScroll) warn(element, `data-sinew-scroll: expected keep, not "${scroll}".`);
  return {
    parts: partsFor(frame, element, submitter),
    replacesEntry: flag(written('data-sinew-replace') ?? 'false'),
    keepsScroll,
  };
}

/** Whether, with no script, it would have loaded a page. A link that has only scrolled into view would not. */
export function isNavigation({ cause, askedBy }: Visit): boolean {
  return cause === 'submit' || cause === 'history' || (cause === 'link' && askedBy !== undefined);
}

export function isSamePath(a: string, b: string): boolean {
  return new URL(a).pathname === new URL(b).pathname;
}

/** `from` is the page that the frame shows, and `to` is where the answer came from. */
export function kindOf({ cause, url, outcome }: Visit, from: string, to: string): Update['kind'] {
  if (cause === 'link' || cause === 'history') return 'another-page';
  if (cause === 'load') return isSamePage(url, from) ? 'same-page' : 'another-page';
  return cause === 'submit' && outcome !== 'rejected' && !isSamePath(from, to) ? 'another-page' : 'same-page';
}

/** As a browser's. Rails, for one, takes a request that accepts only HTML for a script's. */
const ACCEPT = 'text/html, application/xhtml+xml, */*;q=0.8';

/** `referrer` is the page that the frame shows. */
export function requestFor(visit: Visit, options: FrameOptions, referrer: string): OutgoingRequest {
  const { host: frame, cause, submission } = visit;
  const { method = 'GET', body, contentType } = submission?.request ?? {};
  const { timeout, retry, csrf, select } = options;
  const url = (visit.url = toUrl(visit.url, undefined, frame.baseURI));
  if (!isSameOrigin(url, pageOrigin()))
    throw new UsageError(`A frame shows only its own site's pages, and not ${url}. Use sinew-request for that.`);
  if (cause === 'load') refuseLoop(frame, url, select, hasTrigger(options, 'visible'));
  const headers = { accept: ACCEPT, 'content-type': contentType, 'sinew-frame': encodeURI(frame.id) };
  const request = prepareRequest(method, url, { timeout, retry, csrf, headers }, undefined, body);
  // Back shows what the browser has kept of a page, as it would with no script.
  const cache = cause === 'history' ? 'force-cache' : cacheModeOf(visit);
  request.fetchOptions = { cache, mode: 'same-origin', referrer };
  return request;
}
