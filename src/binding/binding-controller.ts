import type { ReactiveController } from '@lit/reactive-element';
import { dispatch } from '../core/listeners/dispatch.js';
import type { Host } from '../elements/host.js';
import { cancelAlarm, timed } from './clock.js';
import { ScopeConsumer } from './scope-consumer.js';
import { reporterFor, type ErrorReporter } from './errors.js';
import { compile, compileFormat } from './expression/evaluate.js';
import type { BindOptions, Frame } from './expression/types.js';
import { languageAt } from './language.js';
import { tracker, type Dependent } from './tracking.js';

export interface BindingOptions extends BindOptions {
  /** An expression. */
  expr?: string;
  /** Text with holes, in place of `expr`. */
  format?: string;
  /** The data, or a function that gives it. Left out, that of the nearest row, `sinew-bind` or `sinew-request`. */
  data?: unknown;
  /** The id of the `sinew-bind` or `sinew-request` to take the data from. */
  from?: string;
  /** @internal Updates the host without first looking whether the value is new: for one that shows nothing else. */
  isEager?: boolean;
}

export interface TextChangeDetail<Value = unknown> {
  value: Value | undefined;
  previous: Value | undefined;
}

/** Re-renders its host when an expression's value changes, and dispatches `sinew-text-change` there. */
export class BindingController<Value = unknown> implements ReactiveController {
  /** A change applies at the host's next update. */
  readonly options: BindingOptions;
  readonly #host: Host;
  readonly #consumer: ScopeConsumer;
  readonly #report: ErrorReporter;
  readonly #dependent: Dependent<() => void> = {
    subscription: undefined,
    read: (read) => read(),
    invalidate: () => this.#sourceChanged(),
  };
  #value?: Value;
  #reported?: Value;
  #isConnected = false;
  #isStale = true;

  constructor(host: Host, options: BindingOptions) {
    this.options = options;
    this.#host = host;
    this.#report = reporterFor(host);
    this.#consumer = new ScopeConsumer(host, options, () => this.#sourceChanged());
    host.addController(this);
  }

  /** Undefined while there is no data, or the expression is broken. A missing value is `''`. */
  get value(): Value | undefined {
    if (this.#isStale) this.#compute();
    return this.#value;
  }

  hostConnected(): void {
    this.#isConnected = this.#isStale = true;
  }

  hostUpdate(): void {
    this.#compute(this.#report);
  }

  hostUpdated(): void {
    const [value, previous] = [this.#value, this.#reported];
    this.#reported = value;
    if (!Object.is(value, previous)) dispatch<TextChangeDetail>(this.#host, 'sinew-text-change', { value, previous });
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#dependent.subscription?.stop();
    cancelAlarm(this);
  }

  #sourceChanged(): void {
    const previous = this.#value;
    if (!this.options.isEager && !this.#isStale) {
      this.#compute();
      // An object may have changed inside.
      if (Object.is(previous, this.#value) && Object(previous) !== previous) return;
    }
    this.#isStale = true;
    this.#host.requestUpdate();
  }

  /** Errors wait for the host's update, as the data may be halfway through a change until then. */
  #compute(report?: ErrorReporter): void {
    const read = (): void => {
      try {
        const value = this.#isConnected
          ? timed(
              this,
              this.#host,
              () => this.#evaluate(),
              () => this.#sourceChanged(),
            )
          : this.#evaluate();
        this.#value = value as Value | undefined;
      } catch (error) {
        this.#value = undefined;
        report?.(error);
      }
    };
    this.#isStale = !this.#isConnected;
    if (tracker && this.#isConnected) tracker.track(this.#dependent, read);
    else read();
  }

  #evaluate(): unknown {
    const { expr, format, data, globals, locale } = this.options;
    if ((format ?? expr) == null) return undefined;
    const expression = format == null ? compile(expr!) : compileFormat(format);
    const frame: Frame | undefined =
      data == null ? this.#consumer.scope : { data: typeof data === 'function' ? (data as () => unknown)() : data };
    if (frame?.data === undefined) return undefined;
    const language = expression.usesLocale && this.#isConnected ? languageAt(this.#host) : undefined;
    return expression.evaluate({ ...frame, globals, locale: locale ?? language }) ?? '';
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'sinew-text-change': CustomEvent<TextChangeDetail>;
  }
}
