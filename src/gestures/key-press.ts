import { Press } from './press.js';

const BUTTONS = 'button,summary,[type=button],[type=submit],[type=reset],[type=image]';

export function hasModifier(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
}

export function isActivationKey(event: KeyboardEvent): boolean {
  return (event.key === 'Enter' || event.key === ' ') && !event.repeat && !hasModifier(event);
}

/** Follows Space or Enter from down to up. */
export class KeyPress extends Press {
  declare readonly startEvent: KeyboardEvent;
  #owesClick = false;

  constructor(start: KeyboardEvent) {
    super(start, 'keyboard');
    const focused = this.path[0] as HTMLElement;
    const box = focused.getBoundingClientRect();
    this.x = box.x + box.width / 2;
    this.y = box.y + box.height / 2;

    this.watch('keydown', (event) => {
      if (event.key !== start.key) return this.cancel(event.key === 'Escape' ? 'escape' : 'interrupt');
      if (!event.repeat) return this.abandon('interrupt');
      // Key repeat would activate the child, or whatever the hold has just focused.
      event.preventDefault();
      event.stopPropagation();
    });
    this.watch('keyup', (event) => {
      if (event.key !== start.key) return;
      const wasWanted = this.contenders.length > 0;
      this.time = this.releaseTime = event.timeStamp;
      this.tell((contender) => contender.release());
      this.end();
      if (this.claimant) event.preventDefault();
      else if (wasWanted && this.#owesClick) focused.click();
    });
    this.watch('pointerdown', () => this.cancel('interrupt'));
  }

  /** Enter clicks on its way down, before a hold can be told from a press, so that click waits for the release. */
  deferDefault(): void {
    const event = this.startEvent;
    const focused = this.path[0] as HTMLElement;
    if (event.defaultPrevented) return;
    this.#owesClick = event.key === 'Enter' && focused.matches(`${BUTTONS},:any-link`);
    const wouldScroll = event.key === ' ' && !focused.matches(`${BUTTONS},input`);
    if (this.#owesClick || wouldScroll) event.preventDefault();
  }
}
