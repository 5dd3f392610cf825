import type { Expression } from '../expression/types.js';
import { Part } from './part.js';
import type { RowListener } from './row-listeners.js';
import type { View } from './view.js';

/** `on.click="…"`: an expression that is evaluated when its event comes, and at no other time. */
export class ActionPart extends Part<Element> implements RowListener {
  readonly types: readonly string[];
  unbind: (() => void) | undefined = undefined;
  #isListening = false;

  constructor(view: View, node: Element, expression: Expression, types: readonly string[]) {
    super(view, node, expression);
    this.types = types;
  }

  override refresh(): void {
    if (!this.#isListening) this.view.renderer.listeners.add(this);
    this.#isListening = true;
  }

  override pause(): void {
    if (this.#isListening) this.view.renderer.listeners.delete(this);
    this.#isListening = false;
  }

  hear(event: Event): void {
    const { renderer } = this.view;
    if (event.type === 'submit') event.preventDefault();
    const result = this.expression.evaluate({ ...this.frame, event });
    renderer.renderAgain();
    if (result instanceof Promise) void result.catch(renderer.report).then(() => renderer.renderAgain());
  }

  protected commit(): void {}
}
