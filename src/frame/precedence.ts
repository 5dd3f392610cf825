import { isNavigation, type Visit } from './visit.js';

const leadsAway = (visit: Visit): boolean => visit.parts.isWhole && isNavigation(visit) && !visit.isWrite;

/** A later read aborts an earlier one, but a write runs to its end. This says whether its answer is still wanted. */
export class Precedence {
  /** For each visit, its number and that of the page which was shown when it began. */
  readonly #visits = new WeakMap<Visit, { turn: number; page: number }>();
  #turn = 0;
  #page = 0;
  #latestShownWrite = 0;
  /** The link or GET form that is leading away, while it is under way. */
  #leaving?: Visit;

  get isLeaving(): boolean {
    return this.#leaving !== undefined;
  }

  turnPage(): void {
    this.#page++;
  }

  begin(visit: Visit): void {
    this.#visits.set(visit, { turn: ++this.#turn, page: this.#page });
    if (leadsAway(visit)) this.#leaving = visit;
  }

  /** Whether the person has gone on to another page or record, or is on their way. */
  isLeftBehind(visit: Visit): boolean {
    const { isWhole } = visit.parts;
    if (isWhole && !visit.isWrite) return false;
    if (this.#visits.get(visit)!.page !== this.#page || visit.submission?.isSuperseded) return true;
    return isWhole && this.#leaving !== undefined && this.#turnOf(this.#leaving) > this.#turnOf(visit);
  }

  /** Whether the answer to a later write is on screen already, which may know nothing of this one. */
  isOutrun(visit: Visit): boolean {
    const isSavedPage = visit.parts.isWhole && visit.outcome === 'saved';
    return isSavedPage && this.#latestShownWrite > this.#turnOf(visit) && !this.isLeftBehind(visit);
  }

  shown(visit: Visit): void {
    if (visit.isWrite) this.#latestShownWrite = this.#turnOf(visit);
    // A write that was sent after this one is still the latest thing that the person did.
    const isLatest = !visit.isWrite || this.#turnOf(visit) === this.#turn;
    if (leadsAway(visit) || (visit.kind === 'another-page' && isLatest)) this.turnPage();
  }

  end(visit: Visit): void {
    if (this.#leaving === visit) this.#leaving = undefined;
  }

  #turnOf(visit: Visit): number {
    return this.#visits.get(visit)!.turn;
  }
}
