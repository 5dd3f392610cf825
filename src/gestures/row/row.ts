import { ancestry, documentOf, focusedElement, matches, styleOf } from '../../core/dom.js';
import { propose } from '../../core/listeners/dispatch.js';
import type { Host } from '../../elements/host.js';
import { FLOATING } from '../origin.js';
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
  /** What had the focus as it opened, as the link does that a mouse has dragged it by. */
  #focusedBefore: Element | null = null;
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

  /**
   * Returns whether the row is now as it was asked to be. An action that it hides loses the focus, or a key would use it
   * unseen, and the removal of the row would pass the focus to the next row's and open that.
   */
  toggle(side: SwipeSide | null, { keepsFocus = false } = {}): boolean {
    if (side === this.side) return true;
    if (this.#isLive) {
      if (side && !(this.#options.actions?.(side) && this.closeOther())) return false;
      if (!propose(this.#host, 'sinew-swipe-toggle', { side })) return false;
    }
    const focused = focusedElement(this.#host) as HTMLElement | null;
    if (!keepsFocus && focused && this.side && this.#sideAround(focused) === this.side) focused.blur();
    this.#focusedBefore = side && focused;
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
    const areHidden = !actions?.offsetWidth && this.#host.offsetWidth > 0;
    if (!actions || areHidden || !this.closeOther()) this.#giveUp();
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

  /**
   * Shows the action that has the focus, is typed into or is refused. The listeners go with the host. They are on its
   * shadow root, since a move of the focus within that stays there.
   */
  #followFocus(): void {
    this.#followsFocus = true;
    const root = this.#host.shadowRoot ?? this.#host;
    const follow = (event: Event): void => {
      const target = event.composedPath()[0]!;
      const side = this.#sideAround(target);
      // A row that is moved loses the focus and gets it back.
      if (side || (event.type === 'focusin' && target !== this.#focusedBefore)) this.toggle(side);
      if (side) for (const type of ['beforeinput', 'invalid']) root.addEventListener(type, follow, true);
    };
    root.addEventListener('focusin', follow);
  }

  /** A dialog or a popover among the actions is not hidden with them. */
  #sideAround(target: EventTarget): SwipeSide | null {
    for (const node of ancestry(target)) {
      if (node === this.#host || matches(node, FLOATING)) break;
      const side = SIDES.find((each) => node === this.#options.actions?.(each));
      if (side) return side;
    }
    return null;
  }

  #watch(): void {
    this.#stopWatching();
    this.#measure();
    const actions = this.#isLive && this.side && this.#options.actions?.(this.side);
    if (!actions) return;
    const page = documentOf(this.#host);
    openRows.set(page, this);
    const stops = [
      watchForDismissal(
        this.#host,
        actions,
        (element) => this.#sideAround(element) !== null,
        (options) => this.toggle(null, options),
      ),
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
