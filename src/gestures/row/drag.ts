import { isHorizontal, type SwipeDirection } from '../directions.js';
import type { SwipeDetail, SwipeLimits } from '../swipe.js';
import type { Row, SwipeSide } from './row.js';

/** The px/ms at which a release opens or closes the row, however far it has gone. */
const FLICK = 0.35;
/** How far a row gives way beyond its actions when no command lies there, in pixels. */
const GIVE = 32;

const SIDEWAYS = ['left', 'right'] as const;
type Sideways = (typeof SIDEWAYS)[number];

const directionOf = (offset: number): Sideways => (offset < 0 ? 'left' : 'right');

/** Where one press takes a row with actions. Offsets are in the row's own pixels, to the right. */
export class RowDrag implements SwipeLimits {
  readonly directions: SwipeDirection[];
  readonly ignoresEdge: boolean;
  readonly #row: Row;
  readonly #from: number;
  readonly #scale: number;
  /** Of the actions that a move in each direction uncovers. */
  readonly #widths: Record<Sideways, number>;
  readonly #counting: SwipeDirection[];

  /** `counting` are the directions in which a long swipe counts, and `scale` is the viewport's pixels in one of the row's. */
  constructor(row: Row, counting: SwipeDirection[], scale: number) {
    this.#row = row;
    this.#from = row.offset;
    this.#scale = scale;
    this.#counting = counting;
    this.#widths = { left: row.widthOf(row.sideUncoveredBy('left')), right: row.widthOf(row.sideUncoveredBy('right')) };
    this.ignoresEdge = this.#from !== 0;
    this.directions = [...counting, ...SIDEWAYS.filter((direction) => this.#from || this.#widths[direction])];
  }

  lengthOfActions(direction: SwipeDirection): number | undefined {
    if (!isHorizontal(direction)) return undefined;
    if (!this.#counting.includes(direction)) return Infinity;
    if (this.#from) return direction === directionOf(this.#from) ? 0 : Infinity;
    return this.#widths[direction as Sideways] * this.#scale || undefined;
  }

  offsetAt({ direction, dx }: SwipeDetail): number {
    if (!isHorizontal(direction)) return this.#from;
    const offset = this.#from + dx / this.#scale;
    // A swipe back closes the row, and goes no further.
    if (offset * this.#from < 0) return 0;
    const width = this.#widths[directionOf(offset)];
    const beyond = Math.abs(offset) - width;
    if (beyond <= 0 || this.#counting.includes(directionOf(offset))) return offset;
    return width && Math.sign(offset) * (width + (GIVE * beyond) / (GIVE + beyond));
  }

  /** The side that a release leaves open. */
  sideAt(detail: SwipeDetail): SwipeSide | null {
    const offset = this.offsetAt(detail);
    const direction = directionOf(offset);
    const width = this.#widths[direction];
    const isFlick = isHorizontal(detail.direction) && detail.velocity >= FLICK;
    const opens = isFlick ? detail.direction === direction : Math.abs(offset) > width / 2;
    return offset && width && opens ? this.#row.sideUncoveredBy(direction) : null;
  }
}
