import { focusedElement, windowOf } from '../../core/dom.js';
import { translated } from '../../core/messages.js';
import type { RequestState } from '../events.js';
import type { LoadingOptions } from '../options.js';
import type { Update } from '../update.js';
import { isSuccess, type Outcome } from '../verdict.js';
import { afterHeldKey } from './held-key.js';
import { announce } from './live-region.js';
import { asSentences, controlName } from './spoken-text.js';

export const LOADED = 'Loaded.';

/** The live region and the slots that a tag has, and another host lacks. */
export interface StatusView {
  readonly region: HTMLElement;
  /** What the slot for a state says. */
  textFor(state: RequestState): string;
  /** Something that a person asked for has failed. */
  revealError(): void;
}

/** Tells screen readers what a tag's updates have come to. A write and the reload after it are told as one thing. */
export class Announcer {
  status?: StatusView;
  /** The title of the page that has just been gone to. */
  title?: string;
  /** Fills the holes of an announcement, where there is data for them. */
  fill = (text: string): string => text;
  readonly #host: Element;
  readonly #options: LoadingOptions;
  /** The latest update that somebody asked for, until it has been announced. */
  #awaited?: Update;
  #hasOutcome = false;
  /** The announcements that the forms, buttons and links which succeeded have brought. */
  readonly #ownWords = new Set<string>();
  #stopAwaitingKey?: () => void;

  constructor(host: Element, options: LoadingOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** A follow-up may overtake what a person is waiting for, and must not silence it. */
  expect(update: Update): void {
    if (update.askedBy && (!update.isFollowUp || !this.#awaited)) this.#awaited = update;
  }

  hear(outcome: Outcome, update?: Update): void {
    if (!this.#awaited || outcome === 'aborted') return;
    this.#hasOutcome = true;
    if (update?.announcement !== undefined && !update.isFollowUp && isSuccess(outcome))
      this.#ownWords.add(update.announcement);
  }

  forget(): void {
    this.#awaited = undefined;
    this.#hasOutcome = false;
    this.#ownWords.clear();
  }

  stop(): void {
    this.#stopAwaitingKey?.();
  }

  /** To be called when the tag has come to rest. */
  speak(state: RequestState, error: Error | undefined): void {
    const host = this.#host;
    const words = this.#awaited && this.#hasOutcome ? this.#wordsFor(this.#awaited, state, error) : this.title;
    this.title = undefined;
    if (this.#hasOutcome) this.forget();
    if (!words) return;
    announce(host, words, this.status?.region);
    if (!host.isConnected) return;
    // Each repeat of a held key silences a screen reader, so it has said neither this nor where the focus has gone.
    this.stop();
    this.#stopAwaitingKey = afterHeldKey(windowOf(host), () =>
      announce(host, asSentences([words, controlName(focusedElement(host))]), this.status?.region),
    );
  }

  #wordsFor({ askedBy, isFollowUp }: Update, state: RequestState, error: Error | undefined): string | undefined {
    const { status, title } = this;
    const { announcement } = this.#options;
    if (error) {
      if (askedBy === 'person') status?.revealError();
      return announcement === undefined ? title : status?.textFor(state) || error.message;
    }
    if (this.#ownWords.size) return asSentences([...this.#ownWords].map(this.fill));
    if (isFollowUp || state === 'idle') return title;
    const usual = announcement === LOADED ? translated('loaded', LOADED) : announcement;
    return status?.textFor(state) || title || (usual && this.fill(usual));
  }
}
