import type { ReactiveController } from '@lit/reactive-element';
import { windowOf } from '../core/dom.js';
import type { Host } from '../elements/host.js';
import type { RequestResult } from '../http/types.js';
import { askedBy, isSuccess, type Ask, type Outcome } from './exchange.js';
import type { Loader } from './loader.js';
import { hasTrigger, type LoadingOptions } from './options.js';

export type RequestState = 'idle' | 'loading' | 'success' | 'empty' | 'error';

/** The part of a panel or a frame that knows what to ask for, and what to do with the answer. */
export interface Engine {
  readonly loader: Loader;
  /** The state while nothing is loading and nothing has failed. */
  readonly restingState: 'idle' | 'success' | 'empty';
  readonly canReload: boolean;
  resume(): void;
  pause(): void;
  /** Takes up any change to the options. With `mayLoad`, a new source is asked for. */
  sync(mayLoad: boolean): void;
  /** The host has shown what there is. */
  settle(): void;
  reload(ask: Ask): Promise<Outcome>;
  abort(): void;
}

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
  protected abstract readonly engine: Engine;
  readonly #host: Host;
  #isConnected = false;
  #hasBeenVisible = false;
  #visibility?: IntersectionObserver;

  /** A subclass adds itself to the host, once it has its engine. */
  constructor(host: Host) {
    this.#host = host;
  }

  get state(): RequestState {
    const { loader, restingState } = this.engine;
    if (loader.isLoading) return 'loading';
    return loader.failure ? 'error' : restingState;
  }

  /** The latest response, good or not. */
  get response(): RequestResult | undefined {
    return this.engine.loader.response;
  }

  get error(): Error | undefined {
    return this.engine.loader.failure?.error;
  }

  /** @internal */
  get report(): Report {
    const { loader, canReload } = this.engine;
    const { failure } = loader;
    // A form that failed is sent again with its own button.
    const isFormFailure = failure?.isWrite && /^(submit|input)$/.test(failure.detail?.cause ?? '');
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
  reloadFor(asker: Ask['by']): Promise<boolean> {
    return this.whenShown(this.engine.reload(askedBy(asker, this.#host)));
  }

  /** Aborts whatever is under way, a write too. */
  abort(): void {
    this.engine.abort();
  }

  /** @internal Who is waiting to be told the outcome that there now is, if anyone. It says so once. */
  takeNews(): Ask | undefined {
    const { loader } = this.engine;
    const ask = loader.awaitedBy;
    if (loader.isLoading) return undefined;
    loader.awaitedBy = undefined;
    return this.state === 'idle' ? undefined : ask;
  }

  hostConnected(): void {
    this.#isConnected = true;
    this.engine.resume();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const isLazy = hasTrigger(this.options, 'visible');
    if (isLazy && !this.#hasBeenVisible && this.#isConnected) this.#watchVisibility();
    this.engine.sync(isLazy ? this.#hasBeenVisible : hasTrigger(this.options, 'load'));
  }

  hostUpdated(): void {
    this.engine.settle();
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#visibility?.disconnect();
    this.#visibility = undefined;
    this.engine.pause();
  }

  /** @internal */
  protected async whenShown(ending: Promise<Outcome>): Promise<boolean> {
    const outcome = await ending;
    if (this.#isConnected) await this.#host.updateComplete;
    return isSuccess(outcome);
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
