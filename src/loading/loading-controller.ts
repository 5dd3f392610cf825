import type { ReactiveController } from '@lit/reactive-element';
import { focusedElement, windowOf } from '../core/dom.js';
import { messageReaders, translated } from '../core/messages.js';
import type { Host } from '../elements/host.js';
import type { RequestResult } from '../http/types.js';
import { askedBy, isSuccess, type Ask, type Outcome } from './exchange.js';
import { afterHeldKey } from './announcements/held-key.js';
import { announce } from './announcements/live-region.js';
import type { Loader } from './loader.js';
import { hasTrigger, type LoadingOptions } from './options.js';
import { asSentences, controlName } from './announcements/spoken-text.js';

export const LOADED = 'Loaded.';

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

/** What a tag has to speak with, and another host lacks. */
export interface Voice {
  readonly region: HTMLElement;
  /** What the slot for a state says. */
  textFor(state: RequestState): string;
  /** Something that a person asked for has failed. */
  personFailed(): void;
}

/** What the controllers of a panel and a frame share. */
export abstract class LoadingController implements ReactiveController {
  /** A change applies at the host's next update. */
  abstract readonly options: LoadingOptions;
  /** @internal */
  protected abstract readonly engine: Engine;
  /** @internal */
  voice?: Voice;
  readonly #host: Host;
  #isConnected = false;
  #hasBeenVisible = false;
  #visibility?: IntersectionObserver;
  #stopAwaitingKey?: () => void;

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

  hostConnected(): void {
    this.#isConnected = true;
    messageReaders.add(this.#host);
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
    // After the listeners of `sinew-rendered`, which may hide the host or have it load again.
    queueMicrotask(() => this.#tellNews());
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    messageReaders.delete(this.#host);
    this.#stopAwaitingKey?.();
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

  /** @internal The title of the page that has just been gone to, if one has. It is given once. */
  protected takeTitle(): string | undefined {
    return undefined;
  }

  /** @internal Fills the holes of an announcement, where there is data for them. */
  protected fill(text: string): string {
    return text;
  }

  #tellNews(): void {
    if (this.state === 'loading') return;
    const words = this.#takeWords();
    if (!words) return;
    announce(this.#host, words, this.voice?.region);
    if (!this.#isConnected) return;
    // Each repeat of a held key silences a screen reader, so it has said neither this nor where the focus has gone.
    this.#stopAwaitingKey?.();
    this.#stopAwaitingKey = afterHeldKey(windowOf(this.#host), () =>
      announce(this.#host, asSentences([words, controlName(focusedElement(this.#host))]), this.voice?.region),
    );
  }

  #takeWords(): string | undefined {
    const { state, voice, error } = this;
    const { announcement } = this.options;
    const title = this.takeTitle();
    const bulletin = this.engine.loader.news.take();
    if (!bulletin) return title;
    const { ask, ownWords } = bulletin;
    if (error) {
      if (ask.by === 'person') voice?.personFailed();
      return announcement === undefined ? title : voice?.textFor(state) || error.message;
    }
    if (ownWords.length) return asSentences([...new Set(ownWords)].map((text) => this.fill(text)));
    if (ask.isFollowUp || state === 'idle') return title;
    const usual = announcement === LOADED ? translated('loaded', LOADED) : announcement;
    return voice?.textFor(state) || title || (usual && this.fill(usual));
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
