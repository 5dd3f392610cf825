import type { ReactiveController } from '@lit/reactive-element';
import { listen } from '../core/listeners/held.js';
import type { Host } from '../elements/host.js';

/** A quick server has answered between the two clicks of a double click, and the second then lands on a fresh button. */
export class DoubleClickGuard implements ReactiveController {
  readonly #host: Host;
  #state: 'idle' | 'sent' | 'repeating' = 'idle';
  #clicked: EventTarget[] = [];
  #unbind?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** To be asked of each write. */
  allows(submitter: HTMLElement | undefined): boolean {
    const isRepeat = this.#state === 'repeating' && submitter !== undefined && this.#clicked.includes(submitter);
    this.#state = 'sent';
    this.#clicked = [];
    return !isRepeat;
  }

  hostConnected(): void {
    const note = (event: MouseEvent): void => {
      this.#state = event.detail > 1 && this.#state === 'sent' ? 'repeating' : 'idle';
      this.#clicked = this.#state === 'repeating' ? event.composedPath() : [];
    };
    this.#unbind = listen(this.#host.getRootNode(), 'click', note, { capture: true });
  }

  hostDisconnected(): void {
    this.#unbind?.();
  }
}
