import type { Outcome } from '../loading/exchange.js';
import { isNavigation, isWrite, type Visit } from './visit.js';

/**
 * - `current`: its answer is wanted.
 * - `left`: the person has gone on to another page or record, or is on their way.
 * - `outrun`: the answer to a later write is on screen already, and may know nothing of this one.
 */
export type Standing = 'current' | 'left' | 'outrun';

/** One visit's place in the order. */
export interface Turn {
  standing(outcome: Outcome): Standing;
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

  get isLeaving(): boolean {
    return this.#leaving !== undefined;
  }

  turnPage(): void {
    this.#page++;
  }

  begin(visit: Visit): Turn {
    const turn = ++this.#count;
    const page = this.#page;
    const { isWhole } = visit.parts;
    const leadsAway = isWhole && isNavigation(visit) && !isWrite(visit);
    if (leadsAway) this.#leaving = turn;
    return {
      standing: (outcome) => {
        if (isWhole && !isWrite(visit)) return 'current';
        if (page !== this.#page || visit.submission?.isSuperseded) return 'left';
        if (!isWhole) return 'current';
        if ((this.#leaving ?? 0) > turn) return 'left';
        return outcome === 'saved' && this.#latestShownWrite > turn ? 'outrun' : 'current';
      },
      shown: (isNewPage) => {
        if (isWrite(visit)) this.#latestShownWrite = turn;
        // A write that was sent after this one is still the latest thing that the person did.
        const isLatest = !isWrite(visit) || turn === this.#count;
        if (leadsAway || (isNewPage && isLatest)) this.turnPage();
      },
      end: () => {
        if (this.#leaving === turn) this.#leaving = undefined;
      },
    };
  }
}
