import { css } from '@lit/reactive-element';
import { windowOf } from '../core/dom.js';
import { after } from '../core/timers.js';

/** A page that comes sooner feels instant, and a bar would only flash. */
const DELAY = 300;

// How much is left cannot be known while the server thinks, so the bar slows down and never arrives.
export const progressStyles = css`
  [part=progress] {
    inset: 0 0 auto;
    width: auto;
    height: 3px;
    margin: 0;
    padding: 0;
    border: 0;
    background: #2d7ff9;
    pointer-events: none;
    transform-origin: left;
    animation: advance 20s cubic-bezier(0, 0.8, 0.1, 0.9) forwards;
  }
  [part=progress]:dir(rtl) { transform-origin: right; }
  @keyframes advance { from { scale: 0.1 1; } to { scale: 0.95 1; } }
  @media (prefers-reduced-motion: reduce) { [part=progress] { animation: none; } }
  @media (forced-colors: active) { [part=progress] { background: Highlight; } }
`;

/** Stands in for the browser's own sign that a page is loading. */
export class ProgressBar {
  readonly #bar: HTMLElement;
  #cancel?: () => void;

  constructor(root: HTMLElement | DocumentFragment) {
    this.#bar = root.appendChild(root.ownerDocument.createElement('div'));
    this.#bar.setAttribute('part', 'progress');
    // In the top layer, no sticky header covers it, and no transformed ancestor moves it.
    this.#bar.popover = 'manual';
    this.#bar.ariaHidden = 'true';
  }

  start(): void {
    this.#cancel ??= after(windowOf(this.#bar), DELAY, () => this.#bar.showPopover());
  }

  stop(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = undefined;
    if (this.#bar.matches(':popover-open')) this.#bar.hidePopover();
  }
}
