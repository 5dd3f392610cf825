import { ancestry, documentOf, styleOf } from '../../core/dom.js';
import { propose } from '../../core/listeners/dispatch.js';
import type { Host } from '../../elements/host.js';
import { watchForDismissal } from './dismissal.js';
import { watchLayout } from './layout.js';
import { watchForReuse } from './reuse.js';

/** A side of a row, in its writing direction. */
export type SwipeSide = 'start' | 'end';

export interface SwipeToggleDetail {
  /** The side that is about to be open, or null as the row closes. */
  side: SwipeSide | null;
}

export interface RowOptions {
  /** Gives the element that holds a side's actions, if it has any. The host can then rest open on them. */
  actions?: (side: SwipeSide) => HTMLElement | null | undefined;
}

const SIDES = ['start', 'end'] as const;

const openRows = new WeakMap<Document, Row>();

/** Which side of a host with actions is open, and how far that moves its content. */
export class Row {
  side: SwipeSide | null = null;
  /** Where the content rests, in pixels to the right. */
  offset = 0;
  readonly #host: Host;
  readonly #options: RowOptions;
  readonly #draw: () => void;
  /** Until the host has updated in a page, its actions may not be there yet. */
  #isLive = false;
  #followsFocus = false;
  #watched?: { actions: HTMLElement; stop: () => void };

  /** `draw` is to show the `offset`. */
  constructor(host: Host, options: RowOptions, draw: () => void) {
    this.#host = host;
    this.#options = options;
    this.#draw = draw;
  }

  get hasActions(): boolean {
    return SIDES.some((side) => this.#options.actions?.(side));
  }

  /** The side that the content uncovers by moving that way. */
  sideUncoveredBy(direction: 'left' | 'right'): SwipeSide {
    return (direction === 'left') === (styleOf(this.#host).direction === 'rtl') ? 'start' : 'end';
  }

  widthOf(side: SwipeSide): number {
    return this.#options.actions?.(side)?.offsetWidth ?? 0;
  }

  /** Returns whether the row is now as it was asked to be. */
  toggle(side: SwipeSide | null): boolean {
    if (side === this.side) return true;
    if (this.#isLive) {
      if (side && !(this.#options.actions?.(side) && this.closeOther())) return false;
      if (!propose(this.#host, 'sinew-swipe-toggle', { side })) return false;
    }
    this.#take(side);
    return true;
  }

  /** Closes the row that is open in the document, unless it is this one. Returns false if a listener keeps it open. */
  closeOther(): boolean {
    const open = openRows.get(documentOf(this.#host));
    return !open || open === this || open.toggle(null);
  }

  /** To be called when the host has updated in a page, which may have changed its actions. */
  update(): void {
    this.#isLive = true;
    if (this.#options.actions && !this.#followsFocus) this.#followFocus();
    if (!this.side) return;
    const actions = this.#options.actions?.(this.side);
    if (!actions || !this.closeOther()) this.#giveUp();
    else if (actions !== this.#watched?.actions) this.#watch();
  }

  /** It stays open if its host is only moved, as a keyed row is, and is back at once. */
  disconnect(): void {
    this.#isLive = false;
    if (!this.side) return;
    this.#stopWatching();
    queueMicrotask(() => (this.#host.isConnected ? this.#host.requestUpdate() : this.#take(null)));
  }

  #take(side: SwipeSide | null): void {
    this.side = side;
    this.#watch();
    this.#host.requestUpdate();
  }

  /** Closes a row that cannot stay open, whatever a listener says. */
  #giveUp(): void {
    if (!this.toggle(null)) this.#take(null);
  }

  /** The listener goes with the host. It is on the shadow root, since a move of the focus within that stays there. */
  #followFocus(): void {
    this.#followsFocus = true;
    const root = this.#host.shadowRoot ?? this.#host;
    root.addEventListener('focusin', (event) => this.toggle(this.#sideAround(event.composedPath()[0]!)));
  }

  #sideAround(target: EventTarget): SwipeSide | null {
    const path = ancestry(target);
    return SIDES.find((side) => path.includes(this.#options.actions?.(side) as EventTarget)) ?? null;
  }

  #watch(): void {
    this.#stopWatching();
    this.#measure();
    const actions = this.#isLive && this.side && this.#options.actions?.(this.side);
    if (!actions) return;
    const page = documentOf(this.#host);
    openRows.set(page, this);
    const stops = [
      watchForDismissal(this.#host, actions, () => this.toggle(null)),
      watchForReuse(this.#host, () => this.#giveUp()),
      watchLayout(this.#host, actions, () => this.#measure()),
      () => openRows.get(page) === this && openRows.delete(page),
    ];
    this.#watched = { actions, stop: () => stops.forEach((stop) => stop()) };
  }

  #stopWatching(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }

  #measure(): void {
    const { side } = this;
    const width = side && this.#isLive ? this.widthOf(side) : 0;
    const offset = width && this.sideUncoveredBy('left') === side ? -width : width;
    if (offset !== this.offset) this.#host.requestUpdate();
    this.offset = offset;
    this.#draw();
  }
}
