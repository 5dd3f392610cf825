import { cancelAlarm, timed } from '../clock.js';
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

  /** A store field that it read has changed, or its text has gone stale. */
  catchUp(): void {
    this.commit(this.evaluate(), false);
  }

  /** Lets go of any store and of the clock, which would otherwise keep the nodes alive. */
  pause(): void {
    this.#untrack();
    if (!this.expression.usesLocale) return;
    cancelAlarm(this);
    this.view.renderer.unschedule(this);
  }

  protected abstract commit(value: unknown, wasAssigned: boolean): void;

  protected read(frame: Frame): unknown {
    return this.expression.evaluate(frame);
  }

  protected get frame(): Frame {
    const { scope } = this.view;
    return this.expression.usesLocale ? { ...scope, locale: this.#language() } : scope;
  }

  protected evaluate(): unknown {
    // Only a formatter can depend on the time.
    if (!this.expression.usesLocale) return this.#track();
    return timed(
      this,
      this.view.renderer.host,
      () => this.#track(),
      () => this.view.renderer.schedule(this),
    );
  }

  #track(): unknown {
    const { frame } = this;
    if (!tracker) return this.read(frame);
    this.#untrack();
    let value: unknown;
    this.#stopTracking = tracker(
      () => (value = this.read(frame)),
      () => this.view.renderer.schedule(this),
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
