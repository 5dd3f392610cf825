import type { Outcome } from '../loading/exchange.js';
import { isNavigation, isWrite, type Visit } from './visit.js';

/** One visit's place in the order. */
export interface Turn {
  /** Whether its answer must stay off the screen, as the person has moved on. */
  isOvertaken(outcome: Outcome): boolean;
  shown(isNewPage: boolean): void;
  end(): void;
}

/** A later read aborts an earlier one, but a write runs to its end. This says whether its answer is still wanted. */
export class Precedence {
  #count = 0;
  /** Counts the pages that have been shown. */
  #page = 0;
  #latestShownWrite = 0;
  /** The turn of the link or GET form that is leading away, while it is under way. */
  #leaving?: number;

  turnPage(): void {
    this.#page++;
  }

  begin(visit: Visit): Turn {
    const turn = ++this.#count;
    const page = this.#page;
    const { isWhole } = visit.parts;
    if (isWhole && isNavigation(visit) && !isWrite(visit)) this.#leaving = turn;
    return {
      isOvertaken: (outcome) => {
        if (!isWrite(visit)) return !isWhole && page !== this.#page;
        if (page !== this.#page || (isWhole && (this.#leaving ?? 0) > turn)) return true;
        return isWhole && outcome === 'saved' && this.#latestShownWrite > turn;
      },
      shown: (isNewPage) => {
        if (isWrite(visit)) this.#latestShownWrite = turn;
        // A write that was sent after this one is still the latest thing that the person did.
        if ((isNewPage || this.#leaving === turn) && (!isWrite(visit) || turn === this.#count)) this.turnPage();
      },
      end: () => {
        if (this.#leaving === turn) this.#leaving = undefined;
      },
    };
  }
}
