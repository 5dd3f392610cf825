import { documentOf, windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import type { ListenerOptions } from '../../core/listeners/types.js';
import { after } from '../../core/timers.js';
import type { Expression, Frame } from '../expression/types.js';
import { ActionPart } from './action-part.js';
import type { Trigger } from './event-modifiers.js';
import { holdsSystemKey, isForKey } from './keys.js';
import { OutsideListener } from './outside.js';
import type { PartOwner } from './view.js';

/** An `on.…` with modifiers. They apply in one order, however they are written: filters, the event, `once`, the pace. */
export class ModifiedActionPart extends ActionPart {
  readonly options: ListenerOptions;
  readonly #trigger: Trigger;
  #isSpent = false;
  /** Set while a debounce or a throttle waits. */
  #cancelWait: (() => void) | undefined = undefined;
  #stopListeningAfar: (() => void) | undefined = undefined;

  constructor(view: PartOwner, node: Element, expression: Expression, trigger: Trigger) {
    super(view, node, expression, [trigger.type]);
    const { flags } = trigger;
    this.#trigger = trigger;
    this.options = { capture: flags.has('capture') };
    // On a window, wheel and touch listeners are passive unless they say otherwise.
    if (flags.has('passive') || flags.has('prevent')) this.options.passive = flags.has('passive');
  }

  override pause(): void {
    super.pause();
    this.#cancelWait?.();
    this.#cancelWait = undefined;
  }

  protected override startListening(): void {
    const { type, flags } = this.#trigger;
    const { host, listeners } = this.view.renderer;
    // A frame waits behind the listeners that are there when an event sets out, to see whether one stops it.
    if (!this.#listensAfar) return listeners.add(this, this.view.isPortable || flags.has('stop'));
    const hear = (event: Event): void => this.hear(event);
    this.#stopListeningAfar = flags.has('outside')
      ? new OutsideListener(this.node, windowOf(host), this.options).listen(type, hear)
      : listen(flags.has('window') ? windowOf(host) : documentOf(host), type, hear, this.options);
  }

  protected override stopListening(): void {
    if (this.#listensAfar) this.#stopListeningAfar!();
    else super.stopListening();
  }

  protected override respond(event: Event, pinned: Frame | undefined): void {
    if (this.#isSpent || !this.#wants(event)) return;
    const { flags, pace } = this.#trigger;
    const isOwnSubmit = event.type === 'submit' && !this.#listensAfar && !flags.has('passive');
    if (flags.has('prevent') || isOwnSubmit) event.preventDefault();
    if (flags.has('stop')) event.stopPropagation();
    this.#isSpent = flags.has('once');

    if (!pace) this.run(event, pinned);
    else if (pace.kind === 'debounce') this.#debounce(event, pinned ?? this.view.scope.pinned(), pace.wait);
    else if (!this.#cancelWait) this.#throttle(event, pinned, pace.wait);
  }

  get #listensAfar(): boolean {
    const { flags } = this.#trigger;
    return flags.has('window') || flags.has('document') || flags.has('outside');
  }

  #wants(event: Event): boolean {
    const { flags, keys, systemKeys } = this.#trigger;
    if (flags.has('self') && event.target !== this.node) return false;
    if (keys.length && !keys.some((key) => isForKey(event as KeyboardEvent, key))) return false;
    return systemKeys.every((key) => holdsSystemKey(event, key));
  }

  #debounce(event: Event, pinned: Frame, wait: number): void {
    this.#cancelWait?.();
    this.#cancelWait = after(windowOf(this.node), wait, () => this.run(event, pinned));
  }

  #throttle(event: Event, pinned: Frame | undefined, wait: number): void {
    this.#cancelWait = after(windowOf(this.node), wait, () => (this.#cancelWait = undefined));
    this.run(event, pinned);
  }
}
