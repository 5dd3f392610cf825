import { swallowNextClick } from './ghost-click.js';
import { Press, type GestureSource } from './press.js';

export function isPrimaryPress(event: PointerEvent): boolean {
  return event.isPrimary && event.button === 0;
}

/** Follows a mouse, finger or pen on the window, so that a release anywhere counts. */
export class PointerPress extends Press {
  declare readonly startEvent: PointerEvent;
  /** The time of the latest event. */
  time = 0;

  constructor(start: PointerEvent) {
    super(start, (start.pointerType || 'mouse') as GestureSource);
    this.#moveTo(start);

    this.watch('pointermove pointerup pointercancel', (event) => {
      if (event.pointerId !== start.pointerId) return;
      if (event.type === 'pointercancel') return this.abandon('pointercancel');
      this.#moveTo(event);
      if (event.type === 'pointerup') return this.#release();
      // Another button has gone down, or the release was lost to a frame or a native dialog.
      if (this.source === 'mouse' && event.isTrusted && event.buttons !== 1) return this.cancel('interrupt');
      this.tell((contender) => contender.move());
    });
    this.watch('pointerdown', (event) =>
      event.pointerId === start.pointerId ? this.abandon('interrupt') : this.cancel('interrupt'),
    );
    // If the touched element is removed, Chromium may send no `pointerup`, yet still click what is there now.
    this.watch('touchend', ({ touches }) => touches.length || this.#release(), this.path[0]);
    this.watch('keydown', (event) => {
      if (event.key === 'Escape') this.cancel('escape');
    });
    this.watch('contextmenu selectstart', (event) => {
      if (this.source !== 'mouse' && (this.isClaimed || this.contenders.some(({ kind }) => kind === 'hold')))
        event.preventDefault();
      else if (event.type === 'contextmenu') this.abandon('interrupt');
    });
    this.watch('dragstart', (event) => {
      // Links and images drag by default, which would cancel the pointer. What the author made draggable may.
      const dragged = event.composedPath()[0] as Partial<Element>;
      if (dragged.getAttribute?.('draggable') !== 'true') event.preventDefault();
    });
  }

  #moveTo({ clientX, clientY, timeStamp }: PointerEvent): void {
    this.x = clientX;
    this.y = clientY;
    this.dx = clientX - this.startEvent.clientX;
    this.dy = clientY - this.startEvent.clientY;
    this.time = timeStamp;
  }

  #release(): void {
    // Some browsers dismiss it just before `pointerup`, and some just before the click.
    const reopen = (): void => {
      if (this.openedPopover?.isConnected) this.openedPopover.togglePopover(true);
    };
    reopen();
    this.tell((contender) => contender.release());
    if (this.isClaimed) swallowNextClick(this.source, reopen);
    this.end();
  }
}
