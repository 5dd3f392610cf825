import type { ReactiveController } from '@lit/reactive-element';
import { windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { Host } from '../elements/host.js';
import { afterListeners } from '../loading/after-listeners.js';
import { isConfirmed } from '../loading/forms/submissions.js';
import { destinationOf, isPlainClick, linkIn } from './links.js';
import { frameFor } from './parts.js';

/** Follows a link. `isClicked` is false for one that has scrolled into view. */
export type Follow = (link: Element, url: string, isClicked: boolean) => void;

/** Hands a frame its links when they are clicked or, with `data-sinew-trigger="visible"`, come into view. */
export class LinkWatcher implements ReactiveController {
  readonly #host: Host;
  readonly #follow: Follow;
  readonly #isForBrowser: (link: Element, url: string) => boolean;
  /** A link is followed by sight only once, or one that its own answer holds would be followed for ever. */
  readonly #followedBySight = new Set<string>();
  #unbind?: () => void;
  #stopFollowing?: () => void;
  #observer?: IntersectionObserver;

  constructor(host: Host, follow: Follow, isForBrowser: (link: Element, url: string) => boolean) {
    this.#host = host;
    this.#follow = follow;
    this.#isForBrowser = isForBrowser;
    host.addController(this);
  }

  /** The content has started again, and its links with it. */
  forgetFollowed(): void {
    this.#followedBySight.clear();
  }

  hostConnected(): void {
    // On the root, since a link may stand outside its frame.
    this.#unbind = listen(this.#host.getRootNode(), 'click', (event) => this.#followClick(event), { capture: true });
  }

  /** Observing anew has a link reported that is still in view, but now leads to the next page. */
  hostUpdated(): void {
    this.#observer?.disconnect();
    if (!this.#unbind) return;
    for (const link of (this.#host.getRootNode() as ParentNode).querySelectorAll('a[data-sinew-trigger~=visible i]')) {
      if (frameFor(link) !== this.#host) continue;
      this.#observer ??= new (windowOf(link).IntersectionObserver)((entries) =>
        entries.forEach((entry) => this.#followSighting(entry)),
      );
      this.#observer.observe(link);
    }
  }

  hostDisconnected(): void {
    this.#unbind?.();
    this.#unbind = undefined;
    this.#stopFollowing?.();
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #followClick(event: MouseEvent): void {
    const link = linkIn(event);
    if (!link || !isPlainClick(event) || frameFor(link) !== this.#host) return;
    this.#stopFollowing?.();
    this.#stopFollowing = afterListeners(event, () => {
      const url = destinationOf(link);
      if (!url) return;
      if (!isConfirmed(link)) return event.preventDefault();
      if (this.#isForBrowser(link, url)) return;
      event.preventDefault();
      this.#follow(link, url, true);
    });
  }

  #followSighting({ isIntersecting, target: link }: IntersectionObserverEntry): void {
    const url = isIntersecting && destinationOf(link);
    if (!url || this.#followedBySight.has(url)) return;
    this.#followedBySight.add(url);
    this.#follow(link, url, false);
  }
}
