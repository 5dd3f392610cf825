import { css, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { messageReaders, translated } from '../core/messages.js';
import { toMilliseconds, toPixels, type Duration, type Length } from '../core/units.js';
import { attribute } from '../elements/attribute.js';
import { commandName } from '../elements/command-name.js';
import { flag, orOff, text } from '../elements/readers.js';
import { SinewElement } from '../elements/sinew-element.js';
import { HOLD_DURATION, HOLD_TOLERANCE } from './hold.js';
import { ALL_POINTERS, pointerList, type PointerKind } from './pointers.js';
import { PressHoldController } from './press-hold-controller.js';

export const HOLD_HINT = 'Press and hold to activate.';

/**
 * Recognizes a press and hold on its children, by mouse, touch, pen or keyboard.
 *
 * @tag sinew-press-hold
 * @slot - What is held: usually a button.
 * @fires {CustomEvent<HoldDetail>} sinew-hold-start - A press has begun. Cancel it to decline the hold.
 * @fires {CustomEvent<HoldDetail>} sinew-hold - Held long enough. Cancel it to stop the command.
 * @fires {CustomEvent<HoldDetail>} sinew-hold-repeat - Still held, at each `repeat` interval.
 * @fires {CustomEvent<HoldDetail>} sinew-hold-end - A press that became a hold is over.
 * @fires {CustomEvent<HoldCancelDetail>} sinew-hold-cancel - A press did not become a hold; `reason` says why.
 * @cssstate holding - While it is pressed.
 * @cssprop --sinew-hold-progress - From 0 to 1 over the duration.
 */
export class SinewPressHold extends SinewElement {
  static override readonly tagName: string = 'sinew-press-hold';

  static override styles: CSSResultGroup = [
    SinewElement.styles,
    css`
    :host { display: inline-block; --sinew-hold-progress: 0; }
    :host(:not([disabled], [pointers]:not([pointers*=touch i]))) { -webkit-touch-callout: none; }
  `,
  ];

  /** How long to hold. */
  @attribute(toMilliseconds) duration: Duration = HOLD_DURATION;
  /** The drift that cancels. */
  @attribute(toPixels) tolerance: Length = HOLD_TOLERANCE;
  /** The interval of `sinew-hold-repeat` while still held. */
  @attribute(orOff(toMilliseconds)) repeat: Duration | undefined = undefined;
  /** Fire on release after the duration, so that sliding away can still abort. */
  @attribute(flag) release: boolean = false;
  /** Any of `mouse`, `touch` and `pen`. The others are left alone. */
  @attribute(pointerList) pointers: string | readonly PointerKind[] = ALL_POINTERS;
  /** Recognize nothing. */
  @attribute(flag) disabled: boolean = false;
  /** Told to screen readers. Empty for none. */
  @attribute(text) hint: string = HOLD_HINT;
  /** The id of the element that `command` acts on. */
  @attribute(text) commandFor: string | undefined = undefined;
  /** What a finished hold does: `show-modal`, `submit`, `click`, a `--custom` command and the like. */
  @attribute(commandName) command: string | undefined = undefined;

  readonly #controller = new PressHoldController(this, this);

  /** Performs the hold from code, for people who cannot hold. Returns false if it is disabled or cancelled. */
  hold(): boolean {
    return this.#controller.hold();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    messageReaders.add(this);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    messageReaders.delete(this);
  }

  protected override update(changed: PropertyValues): void {
    const words = this.hint === HOLD_HINT ? translated('hold', HOLD_HINT) : this.hint;
    // Screen readers say a group's name when the focus enters it, and the author's child stays untouched.
    const hint = (!this.disabled && words) || null;
    this.internals.role = hint && 'group';
    this.internals.ariaLabel = hint;
    super.update(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-press-hold': SinewPressHold;
  }
}
