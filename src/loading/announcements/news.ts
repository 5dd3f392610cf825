import { isSuccess, type Ask, type Outcome } from '../exchange.js';

/** What there is to tell, once a tag has come to rest. */
export interface Bulletin {
  ask: Ask;
  /** The announcements that the forms, buttons and links which succeeded have brought. */
  ownWords: string[];
}

/** Collects what one tag's requests come to, so that a write and the reload after it are told as one thing. */
export class News {
  #ask?: Ask;
  #hasOutcome = false;
  readonly #succeeded = new Set<Ask>();

  /** A follow-up may overtake what a person is waiting for, and must not silence it. */
  expect(ask: Ask): void {
    if (!ask.isFollowUp || !this.#ask) this.#ask = ask;
  }

  hear(outcome: Outcome, ask?: Ask): void {
    if (!this.#ask || outcome === 'aborted') return;
    this.#hasOutcome = true;
    if (ask && !ask.isFollowUp && isSuccess(outcome)) this.#succeeded.add(ask);
  }

  /** Gives it once. */
  take(): Bulletin | undefined {
    if (!this.#ask || !this.#hasOutcome) return undefined;
    const bulletin = { ask: this.#ask, ownWords: [...this.#succeeded].flatMap(({ words }) => words ?? []) };
    this.drop();
    return bulletin;
  }

  drop(): void {
    this.#ask = undefined;
    this.#hasOutcome = false;
    this.#succeeded.clear();
  }
}
