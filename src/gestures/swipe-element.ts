import { css, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { quantity, toPixels, type Length } from '../core/units.js';
import { attribute } from '../elements/attribute.js';
import { commandName } from '../elements/command-name.js';
import { warn } from '../elements/host.js';
import { flag, keyword, orOff, someOf, text } from '../elements/readers.js';
import { SinewElement } from '../elements/sinew-element.js';
import { DEFAULT_DIRECTIONS, DIRECTIONS, type SwipeDirectionName } from './directions.js';
import { ALL_POINTERS, pointerList, type PointerKind } from './pointers.js';
import type { SwipeSide } from './row/row.js';
import { rowStyles, RowView } from './row/view.js';
import { SWIPE_DISTANCE, SWIPE_MOVEMENT } from './swipe.js';
import { SwipeController } from './swipe-controller.js';

const directionList = someOf(...DIRECTIONS, 'start', 'end', 'all');
const degrees = quantity({ deg: 1, '°': 1 }, 'an angle such as 30deg');
const speed = quantity({ 'px/ms': 1 }, 'a speed in px/ms such as 0.5');

/**
 * Recognizes swipes over its children, by mouse, touch or pen, and leaves scrolling alone.
 *
 * @tag sinew-swipe
 * @slot - What is swiped.
 * @slot start - Actions that lie under the row, where its lines of text start.
 * @slot end - Actions that lie under the row, where its lines of text end.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-start - The pointer has set off in a wanted direction. Cancel it to decline the swipe.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-move - The pointer has moved.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe - Released after a swipe. Cancel it to stop the direction's event and the command.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-left - Follows `sinew-swipe`.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-right - Follows `sinew-swipe`.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-up - Follows `sinew-swipe`.
 * @fires {CustomEvent<SwipeDetail>} sinew-swipe-down - Follows `sinew-swipe`.
 * @fires {CustomEvent<SwipeCancelDetail>} sinew-swipe-cancel - A swipe began but did not count; `reason` says why.
 * @fires {CustomEvent<SwipeToggleDetail>} sinew-swipe-toggle - The row is about to open on `side`, or to close if that is null. Cancel it to keep the row as it is.
 * @csspart content - What slides, in a row with actions.
 * @csspart start - The actions at the start.
 * @csspart end - The actions at the end.
 * @cssstate swiping - While it follows the pointer.
 * @cssstate ready - While a release would count.
 * @cssprop --sinew-swipe-x - The sideways travel, as a length. In a row with actions, how far the content stands aside, also at rest.
 * @cssprop --sinew-swipe-y - The vertical travel, as a length.
 */
export class SinewSwipe extends SinewElement {
  static override readonly tagName: string = 'sinew-swipe';

  static override styles: CSSResultGroup = [
    SinewElement.styles,
    css`
    :host { --sinew-swipe-x: 0px; --sinew-swipe-y: 0px; }
    ${rowStyles}
  `,
  ];

  /** @internal */
  static override properties: PropertyDeclarations = { open: { noAccessor: true } };

  /** Any of `left`, `right`, `up`, `down`, `all`, and `start` and `end`, which follow the writing direction. */
  @attribute(directionList) directions: string | readonly SwipeDirectionName[] = DEFAULT_DIRECTIONS;
  /** The least travel. */
  @attribute(toPixels) distance: Length = SWIPE_DISTANCE;
  /** The most shift across the axis. */
  @attribute(toPixels) movement: Length = SWIPE_MOVEMENT;
  /** The degrees off the axis allowed, in place of `movement`: kinder to long thumb arcs. */
  @attribute(orOff(degrees)) angle: number | string | undefined = undefined;
  /** The px/ms at which a shorter flick counts. */
  @attribute(orOff(speed)) velocity: number | string | undefined = undefined;
  /** A swipe begins only this near to the edge that it moves away from. */
  @attribute(orOff(toPixels)) edge: Length | undefined = undefined;
  /** Arrow keys swipe, and the element can be focused. */
  @attribute(flag) keyboard: boolean = false;
  /** A scrolling child that is at its end hands the gesture to the swipe. */
  @attribute(flag) handover: boolean = false;
  /** One flick of a trackpad, with its momentum, is one swipe. */
  @attribute(flag) wheel: boolean = false;
  /** Any of `mouse`, `touch` and `pen`. The others are left alone. */
  @attribute(pointerList) pointers: string | readonly PointerKind[] = ALL_POINTERS;
  /** Recognize nothing. */
  @attribute(flag) disabled: boolean = false;
  /** The id of the element that `command` acts on. */
  @attribute(text) commandFor: string | undefined = undefined;
  /** What a finished swipe does: `show-modal`, `submit`, `click`, a `--custom` command and the like. */
  @attribute(commandName) command: string | undefined = undefined;
  /** `commandfor` for a swipe to the left. */
  @attribute(text, 'commandfor-left') commandForLeft: string | undefined = undefined;
  /** `command` for a swipe to the left. */
  @attribute(commandName, 'command-left') commandLeft: string | undefined = undefined;
  /** `commandfor` for a swipe to the right. */
  @attribute(text, 'commandfor-right') commandForRight: string | undefined = undefined;
  /** `command` for a swipe to the right. */
  @attribute(commandName, 'command-right') commandRight: string | undefined = undefined;
  /** `commandfor` for a swipe up. */
  @attribute(text, 'commandfor-up') commandForUp: string | undefined = undefined;
  /** `command` for a swipe up. */
  @attribute(commandName, 'command-up') commandUp: string | undefined = undefined;
  /** `commandfor` for a swipe down. */
  @attribute(text, 'commandfor-down') commandForDown: string | undefined = undefined;
  /** `command` for a swipe down. */
  @attribute(commandName, 'command-down') commandDown: string | undefined = undefined;

  readonly #controller = new SwipeController(this, this);
  #ownsTabIndex = false;
  #view?: RowView;

  /**
   * The side whose actions are uncovered: `start`, `end` or null. It is reflected.
   * @attr
   */
  get open(): SwipeSide | null {
    return this.#controller.open;
  }

  set open(written: SwipeSide | null | undefined) {
    const side = keyword(written ?? '');
    const isSide = side === 'start' || side === 'end';
    if (!isSide && side && flag(side)) warn(this, `open: expected start or end, not "${written}". The row closes.`);
    this.#controller.open = isSide ? side : null;
    this.#reflectOpen();
  }

  /** @internal */
  actions(side: SwipeSide): HTMLElement | undefined {
    return this.#view?.actionsAt(side);
  }

  /** Performs a swipe from code, for a visible button. Returns false if it is disabled or cancelled. */
  swipe(direction: Exclude<SwipeDirectionName, 'all'>): boolean {
    return this.#controller.swipe(direction);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.#view = new RowView(() => this.requestUpdate());
    this.defaultSlot.replaceWith(this.#view.element);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const takesKeys = this.keyboard && !this.disabled;
    if (takesKeys && !this.hasAttribute('tabindex')) {
      this.tabIndex = 0;
      this.#ownsTabIndex = true;
    } else if (!takesKeys && this.#ownsTabIndex) {
      this.removeAttribute('tabindex');
      this.#ownsTabIndex = false;
    }
    this.#reflectOpen();
    this.#view?.update(this.open !== null, this.#controller.swiping);
    super.update(changed);
  }

  #reflectOpen(): void {
    const { open } = this;
    if (this.getAttribute('open') === open) return;
    if (open) this.setAttribute('open', open);
    else this.removeAttribute('open');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-swipe': SinewSwipe;
  }
}
