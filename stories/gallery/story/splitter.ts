// The handle above the bottom panel, which follows ARIA's window splitter pattern.
import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { PANEL_SIZE, panelSize } from '../preferences.js';

/** How far an arrow key moves it, in percent. */
const STEP = 5;

/** Keeps the panel's size. Its handle goes into the element whose height is shared out. */
export class Splitter {
  readonly #host: ReactiveControllerHost;
  #isCollapsed = false;
  /** Where in the handle it was taken hold of, and the size then. */
  #drag?: { offset: number; size: number };

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** The panel's share of the height when it is open, in percent. */
  get size(): number {
    return Number(panelSize.value);
  }

  get isCollapsed(): boolean {
    return this.#isCollapsed;
  }

  set isCollapsed(isCollapsed: boolean) {
    this.#isCollapsed = isCollapsed;
    this.#host.requestUpdate();
  }

  get isDragging(): boolean {
    return Boolean(this.#drag);
  }

  handle(panelId: string): TemplateResult {
    const value = this.isCollapsed ? 0 : Math.round(this.size);
    return html`
      <div class="splitter" role="separator" tabindex="0" aria-label="Panel size" aria-controls=${panelId} aria-orientation="horizontal"
        aria-valuemin="0" aria-valuemax=${PANEL_SIZE.max} aria-valuenow=${value} aria-valuetext=${value ? `${value}%` : 'Collapsed'}
        @keydown=${this.#press} @pointerdown=${this.#grab} @pointermove=${this.#move} @pointerup=${this.#release} @pointercancel=${this.#release}></div>`;
  }

  #resize(size: number): void {
    panelSize.value = String(Math.min(Math.max(size, PANEL_SIZE.min), PANEL_SIZE.max));
    this.isCollapsed = false;
  }

  readonly #press = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    switch (event.key) {
      case 'ArrowUp':
        this.#resize(this.isCollapsed ? PANEL_SIZE.min : this.size + STEP);
        break;
      case 'ArrowDown':
        if (this.isCollapsed || this.size === PANEL_SIZE.min) this.isCollapsed = true;
        else this.#resize(this.size - STEP);
        break;
      case 'Home':
        this.isCollapsed = true;
        break;
      case 'End':
        this.#resize(PANEL_SIZE.max);
        break;
      case 'Enter':
        this.isCollapsed = !this.isCollapsed;
        break;
      default:
        return;
    }
    event.preventDefault();
  };

  readonly #grab = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const handle = event.currentTarget as HTMLElement;
    handle.setPointerCapture(event.pointerId);
    this.#drag = { offset: handle.getBoundingClientRect().bottom - event.clientY, size: this.size };
    this.#host.requestUpdate();
  };

  readonly #move = (event: PointerEvent): void => {
    if (!this.#drag) return;
    const { bottom, height } = (event.currentTarget as HTMLElement).parentElement!.getBoundingClientRect();
    const size = (100 * (bottom - event.clientY - this.#drag.offset)) / height;
    const isShut = size < PANEL_SIZE.min;
    // Dragged shut, it reopens at the size that it had before.
    this.#resize(isShut ? this.#drag.size : size);
    this.isCollapsed = isShut;
  };

  readonly #release = (): void => {
    this.#drag = undefined;
    this.#host.requestUpdate();
  };
}
