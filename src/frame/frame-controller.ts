import { pageOrigin } from '../core/address.js';
import { attributeOf, is, matches, unshadowed, windowOf } from '../core/dom.js';
import { UsageError } from '../core/errors.js';
import { listen } from '../core/listeners/held.js';
import { contains } from '../core/tree.js';
import type { Host } from '../elements/host.js';
import { isSameOrigin } from '../http/encode.js';
import { formAction, formMethod } from '../http/form-encoding.js';
import { FormWatcher, TYPING_PAUSE, type FormHandler } from '../loading/forms/form-watcher.js';
import { registerHost } from '../loading/hosts.js';
import { LoadingController } from '../loading/loading-controller.js';
import { DoubleClickGuard } from './double-click.js';
import { LinkWatcher } from './link-watcher.js';
import { FrameLoader } from './frame-loader.js';
import { destinationOf } from './links.js';
import type { FrameOptions, VisitOptions } from './options.js';
import { frameFor, frames, partById } from './parts.js';
import { PrefetchWatcher } from './prefetch-watcher.js';

const SENT_BY_TYPING = '[data-sinew-trigger~=input i]';

function typingOf(form: HTMLFormElement): ReturnType<FormHandler['typingOf']> {
  const isSender = (each: Element): boolean =>
    matches(each, SENT_BY_TYPING) && (each as HTMLButtonElement).type === 'submit';
  const submitter = [...unshadowed(form).elements].find(isSender) as HTMLElement | undefined;
  return submitter || matches(form, SENT_BY_TYPING) ? { submitter, pause: TYPING_PAUSE } : undefined;
}

/** What a `sinew-frame` does beyond any other host. */
export interface FrameTag {
  /** A write was saved, or a GET form has loaded. */
  completed(): void;
  /** The answer's own frame has another `poll` than the one before. */
  pollChanged(poll: string | null): void;
}

/** Makes a frame of its host: the host's children are a server's HTML, whose links and forms go through it. */
export class FrameController extends LoadingController {
  /** A change applies at the host's next update. */
  readonly options: FrameOptions;
  /** @internal */
  protected readonly loader: FrameLoader;
  readonly #host: Host;
  /** The `poll` of the latest version of the frame that the server has sent. */
  #servedPoll?: string | null;
  #tag?: FrameTag;
  #stopWatching?: () => void;

  constructor(host: Host, options: FrameOptions = {}) {
    super(host);
    this.options = options;
    this.#host = host;
    const loader = (this.loader = new FrameLoader(host, options, {
      leaving: ({ isWhole, targets }) => {
        const areas = [...(isWhole ? [host] : []), ...targets.flatMap((id) => partById(host, id) ?? [])];
        // A search outside the frame would lead back from where the person is going.
        forms.flush((form) => areas.some((area) => contains(area, form)) || (isWhole && formMethod(form) === 'GET'));
      },
      completed: () => this.#tag?.completed(),
      contentShown: ({ cause, askedBy }, own) => {
        if (cause !== 'link' || askedBy) links.forgetFollowed();
        if (own?.localName === host.localName) this.#followPoll(attributeOf(own, 'poll'));
      },
    }));
    frames.add(host);
    registerHost(host, {
      requestKeyFor: (node) => (node === host ? undefined : loader.requestKey),
      url: () => loader.page.shownUrl,
    });
    host.addController(this);

    const doubleClicks = new DoubleClickGuard(host);
    const { browserFirst } = loader;
    const links = new LinkWatcher(
      host,
      (link, url, isClicked) => void loader.follow(link, url, isClicked),
      (link, url) => this.#isForBrowser(link, url),
    );
    new PrefetchWatcher(host, options, (link, url) => {
      if (!browserFirst.keepsLink(link, url)) loader.prefetch(link, url);
    });
    const forms = new FormWatcher(host, {
      claims: (form, submitter) =>
        frameFor(form, submitter) === host && isSameOrigin(formAction(form, submitter), pageOrigin()),
      takesSelfTarget: true,
      typingOf,
      leavesToBrowser: (sending) => browserFirst.keepsForm(sending),
      isSending: (form) => loader.submissions.isSending(form),
      send: (sending) => {
        const isClickedWrite = sending.cause === 'submit' && formMethod(sending.form, sending.submitter) !== 'GET';
        if (!isClickedWrite || doubleClicks.allows(sending.submitter)) void loader.submit(sending);
      },
    });
  }

  /** @internal */
  get isChangingPage(): boolean {
    return this.loader.isChangingPage;
  }

  /**
   * Goes to a page as a link would. Resolves, to whether that succeeded, when the host shows the outcome or the
   * browser has taken over.
   */
  async visit(url: string | URL, { replace = false }: VisitOptions = {}): Promise<boolean> {
    if (typeof url !== 'string' && !is(url, 'URL')) throw new UsageError(`visit() needs a URL, not ${String(url)}.`);
    const link = this.#host.ownerDocument.createElement('a');
    link.href = String(url);
    link.target = '_self';
    link.toggleAttribute('data-sinew-replace', replace);
    // Whatever is no page's address fails in the frame, since the browser would run a `javascript:` URL.
    const isPage = /^https?:$/.test(link.protocol);
    if (!isPage || (destinationOf(link) && !this.#isForBrowser(link, link.href)))
      return this.whenShown(this.loader.follow(link, link.href, true));
    windowOf(this.#host).location[replace ? 'replace' : 'assign'](link.href);
    return true;
  }

  /** @internal */
  serve(tag: FrameTag): void {
    this.#tag = tag;
  }

  /** @internal Another library has begun to morph the frame. */
  beforeMorph(): void {
    this.loader.page.beforeMorph();
  }

  /** @internal Another library has morphed the page. */
  recover(): void {
    this.loader.page.recover();
  }

  override hostConnected(): void {
    const host = this.#host;
    // With a `src`, the page's own tag is the author's, and says nothing of what the server sends.
    if (this.#servedPoll === undefined && !this.options.src) this.#servedPoll = host.getAttribute('poll');
    // Children may arrive late: from the parser, or from a script.
    const observer = new MutationObserver(() => host.requestUpdate());
    observer.observe(host, { childList: true });
    const unbind =
      host.ownerDocument.readyState === 'loading' &&
      listen(host.ownerDocument, 'readystatechange', () => host.requestUpdate(), { once: true });
    this.#stopWatching = () => {
      observer.disconnect();
      if (unbind) unbind();
    };
    super.hostConnected();
  }

  override hostDisconnected(): void {
    this.#stopWatching?.();
    super.hostDisconnected();
  }

  #isForBrowser(link: Element, url: string): boolean {
    const { browserFirst } = this.loader;
    return browserFirst.keepsLink(link, url) || browserFirst.asksBeforeLeaving(link);
  }

  #followPoll(poll: string | null): void {
    if (poll !== (this.#servedPoll ?? null)) {
      if (poll === null) this.options.poll = undefined;
      this.#tag?.pollChanged(poll);
    }
    this.#servedPoll = poll;
  }
}
