import { css, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { attribute } from '../elements/attribute.js';
import { flag, oneOf, text } from '../elements/readers.js';
import { LoadingElement, validSelector } from '../loading/loading-element.js';
import { FrameController } from './frame-controller.js';
import type { VisitOptions } from './options.js';
import { ProgressBar, progressStyles } from './progress-bar.js';

const prefetchMode = (value: unknown): string => (flag(value) ? oneOf('off', 'press', 'hover')(value) : 'off');

/**
 * Wraps a part of a server-rendered site, whose links and forms then stop reloading the page.
 *
 * @tag sinew-frame
 * @slot - What the server rendered. Each response replaces it.
 * @slot loading - Shown while it loads.
 * @slot error - Shown after a failure.
 * @attr {RequestState} state - Reflects `idle`, `loading`, `success`, `empty` or `error`.
 * @fires {CustomEvent<LoadDetail>} sinew-load - A request is about to go. Change it, or cancel it.
 * @fires {CustomEvent<ProgressDetail>} sinew-progress - Bytes have been sent or received.
 * @fires {CustomEvent<AnswerDetail>} sinew-answer - A write has its verdict. Cancel it to turn `saved` into `failed`.
 * @fires {CustomEvent<LoadedDetail>} sinew-loaded - A request has succeeded.
 * @fires {CustomEvent<LoadedDetail>} sinew-render - A response is about to be shown. Cancel it to keep it out.
 * @fires {CustomEvent<RenderedDetail>} sinew-rendered - A response is in the page.
 * @fires {CustomEvent<ErrorDetail>} sinew-error - A request has failed.
 * @fires {CustomEvent<LoadDetail>} sinew-aborted - A request was aborted.
 * @csspart error - The built-in error, shown when there is no error slot.
 * @csspart message - Its message.
 * @csspart retry - Its button.
 * @csspart progress - The bar at the top of the window while a page is slow to come, when there is no loading slot.
 */
export class SinewFrame extends LoadingElement {
  static override readonly tagName: string = 'sinew-frame';
  // It takes the focus after a link as a new page would, and a page has no ring.
  static override styles: CSSResultGroup = [
    LoadingElement.styles,
    progressStyles,
    css`:host(:focus) { outline: none; }`,
  ];

  /** What to load. Without it, the frame requests nothing until it is used. */
  @attribute(text) src: string | undefined = undefined;
  /** When to load `src`: at `load`, when `visible`, or `manual`. */
  @attribute(oneOf('load', 'visible', 'manual')) trigger: string = 'load';
  /** A CSS selector for what to show of a response, in place of the children of the element with the frame's `id`. */
  @attribute(validSelector) select: string | undefined = undefined;
  /** The address bar and the title follow, and Back and Forward work. */
  @attribute(flag) history: boolean = false;
  /** A page with scripts of its own is loaded by the browser (`auto`), has them `run`, or is shown without them (`ignore`). */
  @attribute(oneOf('auto', 'run', 'ignore')) scripts: 'auto' | 'run' | 'ignore' = 'auto';
  /** A link is asked for ahead of its click: at a `press`, or at a `hover` too. */
  @attribute(prefetchMode) prefetch: 'off' | 'press' | 'hover' = 'off';
  /** Updates run in a view transition, where there is one and motion is not reduced. */
  @attribute(flag) transition: boolean = false;

  /** @internal */
  protected readonly controller: FrameController = new FrameController(this, this);
  #progressBar?: ProgressBar;

  constructor() {
    super();
    /** @internal */
    this.beforeMorph = () => this.controller.beforeMorph();
    this.controller.serve({
      completed: () => this.runOwnCommand(),
      pollChanged: (poll) => (poll === null ? this.removeAttribute('poll') : this.setAttribute('poll', poll)),
    });
  }

  /** Goes to a page as a link would. Resolves to whether that succeeded. */
  visit(url: string | URL, options?: VisitOptions): Promise<boolean> {
    return this.controller.visit(url, options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#progressBar?.stop();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#progressBar ??= new ProgressBar(this.renderRoot);
    if (this.controller.isChangingPage && !this.querySelector(':scope > [slot=loading]')) this.#progressBar.start();
    else this.#progressBar.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // No server sends this attribute, so a morph of the page takes it away.
    if (this.hasUpdated && !this.hasAttribute('state')) this.controller.recover();
    super.willUpdate(changed);
  }

  /** @internal A frame may be as long as the page, and a click that fails far down it would look dead. */
  protected override readonly revealsErrors = true;
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-frame': SinewFrame;
  }
}
