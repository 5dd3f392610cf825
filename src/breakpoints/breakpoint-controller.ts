import type { ReactiveController } from '@lit/reactive-element';
import { ancestry, matches } from '../core/dom.js';
import { dispatch } from '../core/listeners/dispatch.js';
import { warn, type Host } from '../elements/host.js';
import { Container } from './container.js';
import { defaultScale, type DefaultBreakpoint } from './default-scale.js';
import {
  changeBetween,
  compare,
  isWithin,
  stepNamed,
  type BreakpointChange,
  type BreakpointRange,
  type Reading,
} from './range.js';
import { createScale, type Bounds, type Scale } from './scale.js';
import { Viewport, type Reaction } from './viewport.js';

export interface BreakpointOptions<Name extends string = DefaultBreakpoint> extends BreakpointRange<NoInfer<Name>> {
  /** A scale of its own: `{ sm: 0, md: 600, lg: '64em' }`, which also types `name`, or `'sm:0 md:600 lg:64em'`. */
  breakpoints?: Bounds<Name> | string;
  /** Measure the host (`true`), the ancestor that a selector matches, or an element, in place of the viewport. */
  container?: boolean | string | HTMLElement;
  /** A media query that must also hold for it to be active. */
  query?: string;
  /** The name to report on a server, and until a container has a width. The smallest. */
  fallback?: NoInfer<Name>;
}

interface State {
  reading: Reading;
  active: boolean;
}

/** Tells its host which breakpoint it is at, and dispatches the `sinew-breakpoint-…` events there. */
export class BreakpointController<Name extends string = DefaultBreakpoint> implements ReactiveController {
  /** A change applies at the host's next update. */
  readonly options: BreakpointOptions<Name>;
  readonly #host: Host;
  #ownScale?: { source: unknown; scale: Scale };
  #container?: Container;
  #stopWatching?: () => void;
  #state?: State;
  #reported?: State;
  #hasUpdated = false;
  #queryHolds = true;
  readonly #warnings = new Set<string>();

  constructor(host: Host, options: BreakpointOptions<Name> = {}) {
    this.options = options;
    this.#host = host;
    host.addController(this);
  }

  get name(): Name {
    return this.#reading.step.name as Name;
  }

  get size(): number {
    return this.#reading.size;
  }

  /** Whether it is in its range, and its `query` holds. */
  get active(): boolean {
    return this.#state?.active ?? (this.#queryHolds && this.#isInRange(this.#reading));
  }

  atLeast(bound: Name | number): boolean {
    return compare(this.#scale, this.#reading, bound) >= 0;
  }

  atMost(bound: Name | number): boolean {
    return compare(this.#scale, this.#reading, bound) <= 0;
  }

  hostConnected(): void {
    this.#stopWatching ??= Viewport.of(this.#host).watch(() => this.#react());
    // Now, as `willUpdate` comes before `hostUpdate`.
    this.#evaluate();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.#hasUpdated = true;
    this.#evaluate();
  }

  /** After the render, so that listeners see the page as it now is. */
  hostUpdated(): void {
    const state = this.#state;
    const previous = this.#reported;
    if (!state || !this.#stopWatching) return;
    this.#reported = state;
    const change = changeBetween(previous?.reading, state.reading);
    if (previous?.active && !state.active) dispatch(this.#host, 'sinew-breakpoint-leave', change);
    if (!isSameReading(previous?.reading, state.reading)) dispatch(this.#host, 'sinew-breakpoint-change', change);
    if (!previous?.active && state.active) dispatch(this.#host, 'sinew-breakpoint-enter', change);
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#container?.disconnect();
    this.#stopWatching = this.#container = undefined;
  }

  get #scale(): Scale {
    const source = this.options.breakpoints;
    if (!source) return defaultScale;
    if (this.#ownScale?.source !== source) this.#ownScale = { source, scale: createScale(source) };
    return this.#ownScale.scale;
  }

  get #reading(): Reading {
    if (this.#state) return this.#state.reading;
    const { fallback } = this.options;
    const step = fallback ? stepNamed(this.#scale, fallback) : this.#scale[0]!;
    return { step, size: step.size };
  }

  #react(): Reaction | undefined {
    const before = this.#state;
    this.#evaluate();
    const after = this.#state;
    if (before?.active === after?.active && isSameReading(before?.reading, after?.reading)) return undefined;
    return { [after?.active ? 'enter' : 'leave']: () => this.#host.requestUpdate() };
  }

  #evaluate(): void {
    if (!this.#stopWatching) return;
    const element = this.#containerElement();
    if (element !== this.#container?.element) {
      this.#container?.disconnect();
      this.#container = element && new Container(element, () => this.#react() && this.#host.requestUpdate());
    }
    const viewport = Viewport.of(this.#host);
    const reading = (this.#container ?? viewport).read(this.#scale);
    const { query } = this.options;
    this.#queryHolds = !query || viewport.follow(query);
    if (reading) this.#state = { reading, active: this.#queryHolds && this.#isInRange(reading) };
  }

  #containerElement(): HTMLElement | undefined {
    const { container } = this.options;
    if (container === true || container === '') return this.#host;
    if (typeof container !== 'string') return container || undefined;
    const found = ancestry(this.#host)
      .slice(1)
      .find((node) => matches(node, container));
    if (!found) this.#warnOnce(`container: expected a selector that an ancestor matches, not "${container}".`);
    return found as HTMLElement | undefined;
  }

  /** A bound that the scale lacks is left out. */
  #isInRange(reading: Reading): boolean {
    return (['size', 'min', 'max'] as const).every((key) => {
      try {
        return isWithin(this.#scale, reading, { [key]: this.options[key] });
      } catch (error) {
        this.#warnOnce(`${key}: ${(error as Error).message}.`);
        return true;
      }
    });
  }

  #warnOnce(message: string): void {
    // Before the first update, properties that were set ahead of the definition may be missing.
    if (!this.#hasUpdated || this.#warnings.has(message)) return;
    this.#warnings.add(message);
    warn(this.#host, `${message} The default applies.`);
  }
}

function isSameReading(a: Reading | undefined, b: Reading | undefined): boolean {
  return a?.size === b?.size && a?.step.name === b?.step.name;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-breakpoint-change': CustomEvent<BreakpointChange>;
    'sinew-breakpoint-enter': CustomEvent<BreakpointChange>;
    'sinew-breakpoint-leave': CustomEvent<BreakpointChange>;
  }
}
