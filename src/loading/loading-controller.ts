import type { ReactiveController } from '@lit/reactive-element';
import { windowOf } from '../core/dom.js';
import { messageReaders } from '../core/messages.js';
import type { Host } from '../elements/host.js';
import type { RequestResult } from '../http/types.js';
import type { StatusView } from './announcements/announcer.js';
import type { RequestState } from './events.js';
import type { Loader } from './loader.js';
import { hasTrigger, type LoadingOptions } from './options.js';
import type { Update } from './update.js';
import { isSuccess, type Outcome } from './verdict.js';

/** What an element shows and says about its requests. */
export interface Report {
  state: RequestState;
  /** The built-in error's text, unless the answer on screen says it better. */
  message: string | undefined;
  canRetry: boolean;
}

/** What the controllers of a panel and a frame share. */
export abstract class LoadingController implements ReactiveController {
  /** A change applies at the host's next update. */
  abstract readonly options: LoadingOptions;
  /** @internal */
  protected abstract readonly loader: Loader;
  readonly #host: Host;
  #isConnected = false;
  #hasBeenVisible = false;
  #visibility?: IntersectionObserver;

  /** A subclass adds itself to the host, once it has its loader. */
  constructor(host: Host) {
    this.#host = host;
  }

  get state(): RequestState {
    const { loader } = this;
    if (loader.isLoading) return 'loading';
    return loader.failure ? 'error' : loader.restingState;
  }

  /** The latest response, good or not. */
  get response(): RequestResult | undefined {
    return this.loader.response;
  }

  get error(): Error | undefined {
    return this.loader.failure?.error;
  }

  /** @internal */
  get report(): Report {
    const { failure, canReload } = this.loader;
    // A form that failed is sent again with its own button.
    const isFormFailure = failure?.update.isWrite && /^(submit|input)$/.test(failure.update.cause);
    return {
      state: this.state,
      message: failure?.isShown ? undefined : failure?.error.message,
      canRetry: canReload && !isFormFailure,
    };
  }

  /** Makes the request again. Resolves, to whether it succeeded, when the host shows the outcome. */
  reload(): Promise<boolean> {
    return this.reloadFor('code');
  }

  /** @internal */
  reloadFor(askedBy: Update['askedBy']): Promise<boolean> {
    return this.whenShown(this.loader.read('reload', askedBy));
  }

  /** @internal Resolves, to whether an update succeeded, when the host shows its outcome. */
  protected async whenShown(update: Promise<Outcome>): Promise<boolean> {
    const outcome = await update;
    if (this.#isConnected) await this.#host.updateComplete;
    return isSuccess(outcome);
  }

  /** @internal */
  announceThrough(status: StatusView): void {
    this.loader.announcer.status = status;
  }

  /** Aborts whatever is under way, a write too. */
  abort(): void {
    this.loader.abort();
  }

  hostConnected(): void {
    this.#isConnected = true;
    messageReaders.add(this.#host);
    this.loader.resume();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const isLazy = hasTrigger(this.options, 'visible');
    if (isLazy && !this.#hasBeenVisible && this.#isConnected) this.#watchVisibility();
    this.loader.sync(isLazy ? this.#hasBeenVisible : hasTrigger(this.options, 'load'));
  }

  hostUpdated(): void {
    this.loader.hostUpdated();
    // After the listeners of `sinew-rendered`, which may hide the host or have it load again.
    queueMicrotask(() => {
      if (this.state !== 'loading') this.loader.announcer.speak(this.state, this.error);
    });
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    messageReaders.delete(this.#host);
    this.#visibility?.disconnect();
    this.#visibility = undefined;
    this.loader.pause();
  }

  #watchVisibility(): void {
    if (this.#visibility) return;
    this.#visibility = new (windowOf(this.#host).IntersectionObserver)((entries, observer) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      this.#hasBeenVisible = true;
      this.#host.requestUpdate();
    });
    this.#visibility.observe(this.#host);
  }
}
