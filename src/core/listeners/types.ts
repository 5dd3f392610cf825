/** What to listen on: a target, a list of them, a CSS selector, or `ref:name` for `[data-ref~="name"]`. */
export type Target = EventTarget | Iterable<EventTarget> | string;

/** The events of types added with `defineEvent` or a plugin. Augment it to type your own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomEventTypes {}

type KnownEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap & CustomEventTypes;

type BareType<Types extends string> = Types extends `${infer First} ${infer Rest}`
  ? BareType<First> | BareType<Rest>
  : Types extends `${infer Type}#${string}`
    ? BareType<Type>
    : Types extends `${infer Type}.${string}`
      ? Type
      : Exclude<Types, ''>;

type EventNamed<Type> = Type extends keyof KnownEvents
  ? KnownEvents[Type]
  : Type extends `on${infer Native extends keyof KnownEvents}`
    ? KnownEvents[Native]
    : Event;

/** The event that a types string such as `'keydown#save.editor'` delivers. */
export type EventFor<Types extends string> = EventNamed<BareType<Types>>;

/**
 * Gets the event, the delegated match or the target, that element's `data-sinew` JSON, and then `args`.
 * Returning `false` prevents the default and stops propagation.
 */
export type Handler<E = Event, Owner = HTMLElement> = {
  // A method's parameters are bivariant, which lets a handler declare the type of its data and arguments.
  handle(this: Owner, event: E, element: Owner, data: unknown, ...args: unknown[]): unknown;
}['handle'];

export type HandlerMap<Types extends string = string> = { [T in Types]: Handler<EventFor<T>> };

/** Augment it to type the options of your own event type. */
export interface ListenerOptions {
  once?: boolean;
  capture?: boolean;
  passive?: boolean;
  /** Removes the listener when it aborts. */
  signal?: AbortSignal;
  /** As `.namespace` in the type. Several are separated by dots or spaces. */
  namespace?: string;
  /** As `#name` in the type. */
  name?: string;
  /** The handler's `this`. */
  scope?: unknown;
  /** Passed to the handler after `data`. */
  args?: readonly unknown[];
  /** Where a selector target is looked up. */
  context?: Target;
  /** The ancestor that listens. The first argument is then the selector to match. */
  delegate?: Target;
  /** The place among this target's handlers for the type: 0 runs first. */
  index?: number;
  /** Takes a type with dots, such as `show.bs.modal`, whole. */
  literal?: boolean;
  /** @internal Runs even after a delegated listener of the same target has stopped the event. */
  hearsStopped?: boolean;
}

/** Removes what one call to `on` added. */
export interface Unbind {
  (): void;
  readonly id: number;
}

/** A live record: what you write to it applies from the next call. */
export interface BoundListener {
  /** Shared by all the listeners that one call to `on` added. */
  readonly id: number;
  readonly name: string | undefined;
  readonly namespaces: readonly string[];
  readonly target: EventTarget;
  readonly type: string;
  readonly selector: string | undefined;
  handler: Handler;
  args: readonly unknown[];
  scope: unknown;
  enabled: boolean;
}

/**
 * Calls the listener of a custom type. An event is passed on as it is, and anything else becomes the
 * `detail` of a `CustomEvent`. `origin` is where it happened, for delegation, when no event says so.
 */
export type Fire = (eventOrDetail?: unknown, origin?: EventTarget) => void;

/** The listener's options, and its selector if it is delegated. */
export type CustomEventOptions = ListenerOptions & { selector?: string };

export interface EventDefinition {
  /** Starts watching for one listener. It may return its own clean-up. */
  on(element: HTMLElement, fire: Fire, options: CustomEventOptions): (() => void) | void;
  /** Stops watching. It gets the arguments that `on` got. */
  off?(element: HTMLElement, fire: Fire, options: CustomEventOptions): void;
}
