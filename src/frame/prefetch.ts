// The one answer that a page may hold for a link which has not been clicked yet.
import { windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { after } from '../core/timers.js';
import { isAttachment } from '../http/attachment.js';
import { send } from '../http/send.js';
import type { Middleware, OutgoingRequest, RequestResult } from '../http/types.js';
import { isWriting, onWrite } from '../http/writes.js';
import { parseAhead } from '../loading/answer.js';
import { isForBrowser } from './hand-over.js';

const LIFETIME = 10_000;

/** Another library's write cannot be seen, but what a person does to cause one can. */
const MAY_LEAD_TO_A_WRITE = 'click keydown input change submit drop visibilitychange';

/** Two requests with the same key get the same answer. */
function keyOf({ method, url, headers, credentials, as, maxBytes, fetchOptions }: OutgoingRequest): string {
  return JSON.stringify([method, url.split('#')[0], [...headers], credentials, as, maxBytes, fetchOptions]);
}

let held: Prefetch | undefined;

class Prefetch {
  /** The latest link that has wanted it. */
  link: Element;
  readonly frame: Element;
  readonly key: string;
  /** Undefined if the click has to ask for itself: the server has declined, say, or has sent a file. */
  readonly response: Promise<RequestResult | undefined>;
  readonly #aborter = new AbortController();
  readonly #stopWatching: (() => void)[];

  constructor(frame: Element, link: Element, request: OutgoingRequest) {
    this.frame = frame;
    this.link = link;
    this.key = keyOf(request);
    this.response = this.#send(request).catch(() => undefined);
    const view = windowOf(frame);
    this.#stopWatching = [
      after(view, LIFETIME, () => this.drop()),
      onWrite(() => this.drop()),
      listen(view, MAY_LEAD_TO_A_WRITE, (event) => this.#followInput(event), { capture: true }),
    ];
  }

  /** Makes it the answer to a request, which it then ends with. */
  handTo({ signal }: OutgoingRequest): void {
    this.#release();
    signal?.addEventListener('abort', () => this.#aborter.abort());
  }

  drop(): void {
    this.#release();
    this.#aborter.abort();
  }

  /** The link's own click is left time to take the answer, which a listener may keep it from doing. */
  #followInput(event: Event): void {
    const isFollowing = event.type === 'click' || (event as KeyboardEvent).key === 'Enter';
    if (!isFollowing || !event.composedPath().includes(this.link)) this.drop();
    else if (event.type === 'click') this.#stopWatching.push(after(windowOf(this.frame), 0, () => this.drop()));
  }

  #release(): void {
    held = undefined;
    for (const stop of this.#stopWatching) stop();
  }

  async #send(request: OutgoingRequest): Promise<RequestResult | undefined> {
    request.headers.set('x-sec-purpose', 'prefetch');
    request.retry = 0;
    request.signal = this.#aborter.signal;
    request.onHead = (head) => (isForBrowser(head) || isAttachment(head.headers) ? 'skip' : undefined);
    const response = await send(request);
    // Or Firefox would go on downloading a body that was skipped.
    this.#aborter.abort();
    if (response.status !== 200 || isAttachment(response.headers)) return undefined;
    parseAhead(response);
    return response;
  }
}

/** Sends a link's request ahead of its click, in place of any other that was. */
export function prefetch(frame: Element, link: Element, request: OutgoingRequest): void {
  if (held?.key === keyOf(request)) {
    held.link = link;
    return;
  }
  held?.drop();
  // The page could be from before the write, or use up the message that follows it.
  if (!isWriting()) held = new Prefetch(frame, link, request);
}

/** Drops the prefetch if it is that of this frame or link. */
export function dropPrefetchOf(element: Element): void {
  if (held?.frame === element || held?.link === element) held.drop();
}

/** Answers a request with the prefetch, if that has asked just the same. Either way, the prefetch is used up. */
export const usePrefetch: Middleware = async (request, next) => {
  const candidate = held;
  if (candidate?.key !== keyOf(request)) {
    candidate?.drop();
    return next(request);
  }
  candidate.handTo(request);
  const response = await candidate.response;
  request.signal?.throwIfAborted();
  return response ?? next(request);
};
