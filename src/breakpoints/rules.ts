import { guarded, UsageError } from '../core/errors.js';
import { NotFound } from '../core/plugins/errors.js';
import { apiMethod } from '../core/plugins/methods.js';
import { defaultScale } from './default-scale.js';
import { changeBetween, isWithin, type BreakpointChange, type BreakpointRange, type Reading } from './range.js';
import { Viewport, type Reaction } from './viewport.js';

/** A function, or the name of a plugin's `api` method as `'plugin:method'`. */
export type BreakpointCallback = ((change: BreakpointChange, ...args: never[]) => unknown) | string;

export interface BreakpointRule extends BreakpointRange {
  /** Called on entering the range or, if there are no bounds, on every change. */
  callback: BreakpointCallback | readonly BreakpointCallback[];
  /** Called on the way out of the range. */
  leave?: BreakpointCallback | readonly BreakpointCallback[];
  /** Passed after the change. */
  args?: readonly unknown[];
  /** The callback's `this`. */
  scope?: unknown;
  /** Also call on every change inside the range. */
  each?: boolean;
  /** Evaluate at once. True. */
  init?: boolean;
  /** Keep the rule after that. True. */
  watch?: boolean;
  /** Drop the rule after one call. */
  once?: boolean;
  /** Groups rules for `reset`. */
  namespace?: string;
}

export const activeRules = new Set<ActiveRule>();

export function validateRule(rule: BreakpointRule): void {
  const callbacks = [rule?.callback].flat();
  if (!callbacks.every((callback) => typeof callback === 'function' || typeof callback === 'string')) {
    throw new UsageError(
      "A breakpoint rule needs a callback: a function, a 'plugin:method' string, or a list of them.",
    );
  }
  isWithin(defaultScale, { step: defaultScale[0]!, size: 1 }, rule);
}

/** A rule that follows the viewport. */
export class ActiveRule {
  readonly rule: BreakpointRule;
  readonly #stopWatching = Viewport.of().watch(() => this.#react());
  #reading: Reading = Viewport.of().read(defaultScale);
  #hasRun = false;

  constructor(rule: BreakpointRule) {
    this.rule = rule;
    activeRules.add(this);
  }

  /** Calls back if the viewport is in the range now. */
  run(): void {
    const reading = Viewport.of().read(defaultScale);
    const change = changeBetween(this.#hasRun ? reading : undefined, reading);
    this.#hasRun = true;
    if (isWithin(defaultScale, reading, this.rule)) this.#enter(change);
  }

  drop(): void {
    if (activeRules.delete(this)) this.#stopWatching();
  }

  #react(): Reaction | undefined {
    const previous = this.#reading;
    const reading = (this.#reading = Viewport.of().read(defaultScale));
    if (reading.size === previous.size) return undefined;
    this.#hasRun = true;

    const { rule } = this;
    const change = changeBetween(previous, reading);
    const wasInside = isWithin(defaultScale, previous, rule);
    if (!isWithin(defaultScale, reading, rule))
      return wasInside ? { leave: () => this.#call(rule.leave, change) } : undefined;
    const isUnbounded = (rule.size ?? rule.min ?? rule.max) == null;
    return !wasInside || rule.each || isUnbounded ? { enter: () => this.#enter(change) } : undefined;
  }

  #enter(change: BreakpointChange): void {
    this.#call(this.rule.callback, change, this.rule.once);
  }

  #call(callbacks: BreakpointRule['leave'], change: BreakpointChange, isLast = false): void {
    // An earlier callback may have removed this rule.
    if (!activeRules.has(this)) return;
    if (isLast) this.drop();
    for (const callback of [callbacks ?? []].flat()) {
      guarded(() => {
        const method = typeof callback === 'string' ? apiMethod(callback) : callback;
        if (!method)
          throw new NotFound(`No plugin has the api method "${String(callback)}" that a breakpoint rule names.`);
        Reflect.apply(method, this.rule.scope, [{ ...change }, ...(this.rule.args ?? [])]);
      });
    }
  }
}
