import type { Expression, Frame } from '../expression/types.js';
import { Part } from './part.js';
import type { RowListener } from './row-listeners.js';
import { finishComposition } from './two-way-part.js';
import type { PartOwner } from './view.js';

/** `on.click="…"`: an expression that is evaluated when its event comes, and at no other time. */
export class ActionPart extends Part<Element> implements RowListener {
  readonly types: readonly string[];
  unbind: (() => void) | undefined = undefined;
  /** `leaving`: its row has gone, with an event still on its way. */
  #state: 'paused' | 'listening' | 'leaving' = 'paused';
  /** An earlier listener may cause a render, which gives a row to another item before the event has got here. */
  #expected: { event: Event; frame: Frame } | undefined = undefined;

  constructor(view: PartOwner, node: Element, expression: Expression, types: readonly string[]) {
    super(view, node, expression);
    this.types = types;
  }

  override refresh(): void {
    if (this.#state === 'paused') this.startListening();
    this.#state = 'listening';
  }

  override pause(): void {
    if (this.#state !== 'listening') return;
    this.#state = 'leaving';
    if (this.#expected?.event.eventPhase) setTimeout(() => this.#leave());
    else this.#leave();
  }

  expect(event: Event): void {
    if (this.#state === 'listening') this.#expected = { event, frame: this.view.scope.pinned() };
  }

  hear(event: Event): void {
    const pinned = this.#expected?.event === event ? this.#expected.frame : undefined;
    if (!pinned && this.#state !== 'listening') return;
    this.#expected = undefined;
    this.respond(event, pinned);
  }

  protected commit(): void {}

  protected startListening(): void {
    this.view.renderer.listeners.add(this, this.view.isPortable);
  }

  protected stopListening(): void {
    this.view.renderer.listeners.delete(this);
  }

  protected respond(event: Event, pinned: Frame | undefined): void {
    if (event.type === 'submit') event.preventDefault();
    this.run(event, pinned);
  }

  protected run(event: Event, pinned: Frame | undefined): void {
    const { renderer } = this.view;
    if (event.type === 'submit' || event.type === 'click') finishComposition();
    const afterRender = (callback: () => void): void =>
      queueMicrotask(() => void renderer.host.updateComplete.then(callback).catch(renderer.report));
    const result = this.expression.evaluate({ ...this.frame, ...pinned, event, afterRender });
    renderer.renderAgain();
    if (result instanceof Promise) void result.catch(renderer.report).then(() => renderer.renderAgain());
  }

  #leave(): void {
    if (this.#state !== 'leaving') return;
    this.stopListening();
    this.#state = 'paused';
  }
}
