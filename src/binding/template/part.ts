import { cancelAlarm, timed } from '../clock.js';
import type { Expression, Frame } from '../expression/types.js';
import { languageAt } from '../language.js';
import { tracker, type Dependent, type Subscription } from '../tracking.js';
import type { PartOwner } from './view.js';

/** One place in a rendered template that follows an expression. */
export abstract class Part<N extends Node = Node> implements Dependent<Frame> {
  protected readonly view: PartOwner;
  readonly node: N;
  protected readonly expression: Expression;
  subscription: Subscription | undefined = undefined;

  constructor(view: PartOwner, node: N, expression: Expression) {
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
    this.subscription?.stop();
    if (this.expression.usesLocale) cancelAlarm(this);
    this.view.renderer.unschedule(this);
  }

  invalidate(): void {
    this.view.renderer.schedule(this);
  }

  read(frame: Frame): unknown {
    return this.expression.evaluate(frame);
  }

  protected abstract commit(value: unknown, wasAssigned: boolean): void;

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
      () => this.invalidate(),
    );
  }

  #track(): unknown {
    if (this.subscription) this.view.renderer.unschedule(this);
    return tracker ? tracker.track(this, this.frame) : this.read(this.frame);
  }

  /** A new view is filled before it is attached, so the search goes on from where it will be. */
  #language(): string | undefined {
    let language = languageAt(this.node);
    for (let view: PartOwner | undefined = this.view; view && language === undefined; view = view.parent)
      language = languageAt(view.anchor);
    return language;
  }
}
