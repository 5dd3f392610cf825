import { is } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { swallowNextClick } from './ghost-click.js';
import { DismissGuard, shadowRootsIn } from './light-dismiss.js';
import { contenderFor, Press, type Contender, type GestureSource } from './press.js';

/** Follows a mouse, finger or pen on the window, so that a release anywhere counts. */
export class PointerPress extends Press {
  declare readonly startEvent: PointerEvent;
  #dismissGuard?: DismissGuard;

  constructor(start: PointerEvent) {
    super(start, (start.pointerType || 'mouse') as GestureSource);
    this.#moveTo(start);

    this.watch('pointermove pointerup pointercancel', (event) => {
      if (event.pointerId !== start.pointerId) return;
      if (event.type === 'pointercancel') return this.abandon('pointercancel');
      this.#moveTo(event);
      if (event.type === 'pointerup') return this.#release(event.timeStamp);
      // Another button has gone down, or the release was lost to a frame or a native dialog.
      if (this.source === 'mouse' && event.isTrusted && event.buttons !== 1) return this.cancel('interrupt');
      this.tell((contender) => contender.catchUp?.());
      this.tell((contender) => contender.move());
    });
    this.watch('pointerdown', (event) =>
      event.pointerId === start.pointerId ? this.abandon('interrupt') : this.cancel('interrupt'),
    );
    // If the touched element is removed, Chromium may send no `pointerup`, yet still click what is there now.
    this.watch('touchend', ({ touches, timeStamp }) => touches.length || this.#release(timeStamp), this.path[0]);
    this.watch('keydown', (event) => {
      if (event.key === 'Escape') this.cancel('escape');
    });
    this.watch('contextmenu selectstart', (event) => {
      if (this.source !== 'mouse' && (this.claimant || this.contenders.some(({ kind }) => kind === 'hold')))
        event.preventDefault();
      else if (event.type === 'contextmenu') this.abandon('interrupt');
    });
    this.watch('dragstart', (event) => {
      // Links and images drag by default, which would cancel the pointer. What the author made draggable may.
      const dragged = event.composedPath()[0] as Partial<Element>;
      if (dragged.getAttribute?.('draggable') !== 'true') event.preventDefault();
    });
  }

  override claim(contender: Contender): void {
    this.#dismissGuard ??= new DismissGuard(this.view);
    // A swipe has begun to follow the finger, and has no time to search the page until the release.
    if (contender.kind === 'hold') this.#dismissGuard.watch(shadowRootsIn(this.view.document));
    else this.#dismissGuard.watch(this.path.filter((node) => is(node, 'ShadowRoot')));
    super.claim(contender);
  }

  override end(): void {
    // After a release, the guard lasts until the click.
    if (this.releaseTime === undefined) this.#dismissGuard?.stop();
    super.end();
  }

  #moveTo(event: PointerEvent): void {
    const { clientX, clientY, timeStamp } = event;
    this.trail = [...(event.getCoalescedEvents?.() ?? []), event];
    this.x = clientX;
    this.y = clientY;
    this.dx = clientX - this.startEvent.clientX;
    this.dy = clientY - this.startEvent.clientY;
    this.time = timeStamp;
  }

  #release(time: number): void {
    this.time = this.releaseTime = time;
    // Some browsers dismiss a popover just before `pointerup`, and some just before the click.
    this.#dismissGuard?.reopen();
    if (this.contenders.some(({ kind }) => kind === 'swipe'))
      this.#dismissGuard?.watch(shadowRootsIn(this.view.document));
    for (const action of this.afterRelease) action();
    this.tell((contender) => contender.release());
    const guard = this.#dismissGuard;
    if (guard)
      swallowNextClick(
        this,
        () => guard.reopen(),
        () => guard.stop(),
      );
    this.end();
  }
}

/**
 * Keeps a touch from scrolling while a recognizer's gesture wants its movement. The listener has to be there before the
 * touch begins, and it delays the start of scrolling. Returns how to stop.
 */
export function keepTouchesFor(observer: unknown, target: EventTarget): () => void {
  const keep = (event: TouchEvent): void => {
    if (event.cancelable && contenderFor(observer)?.wantsMovement) event.preventDefault();
  };
  return listen(target, 'touchmove', keep, { passive: false });
}
