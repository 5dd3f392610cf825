import type { Expression, Frame } from '../expression/types.js';
import { languageAt } from '../language.js';
import { tracker } from '../tracking.js';
import type { View } from './view.js';

/** One place in a rendered template that follows an expression. */
export abstract class Part<N extends Node = Node> {
  protected readonly view: View;
  readonly node: N;
  protected readonly expression: Expression;
  #stopTracking: (() => void) | undefined = undefined;

  constructor(view: View, node: N, expression: Expression) {
    this.view = view;
    this.node = node;
    this.expression = expression;
  }

  /** The view's data has been assigned. */
  refresh(): void {
    this.commit(this.evaluate(), true);
  }

  /** The view's row has a new index, and nothing else is new. */
  renumber(): void {
    if (this.expression.usesIndex) this.refresh();
  }

  /** A store field that it read has changed. */
  catchUp(): void {
    this.commit(this.evaluate(), false);
  }

  /** Lets go of any store, which would otherwise keep the nodes alive. */
  pause(): void {
    this.#untrack();
  }

  protected abstract commit(value: unknown, wasAssigned: boolean): void;

  protected read(frame: Frame): unknown {
    return this.expression.evaluate(frame);
  }

  protected evaluate(): unknown {
    const { scope, renderer } = this.view;
    const frame = this.expression.usesLocale ? { ...scope, locale: this.#language() } : scope;
    if (!tracker) return this.read(frame);
    this.#untrack();
    let value: unknown;
    this.#stopTracking = tracker(
      () => (value = this.read(frame)),
      () => renderer.schedule(this),
    );
    return value;
  }

  #untrack(): void {
    if (!this.#stopTracking) return;
    this.#stopTracking();
    this.#stopTracking = undefined;
    this.view.renderer.unschedule(this);
  }

  /** A new view is filled before it is attached, so the search goes on from where it will be. */
  #language(): string | undefined {
    let language = languageAt(this.node);
    for (let view: View | undefined = this.view; view && language === undefined; view = view.parent)
      language = languageAt(view.anchor);
    return language;
  }
}
