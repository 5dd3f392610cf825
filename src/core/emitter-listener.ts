/** Gets the event's arguments, and then the `args` option. */
export type EmitterHandler<Args extends unknown[]> = (...args: [...Args, ...never[]]) => unknown;

export interface EmitterOptions {
  /** Unique in this emitter: using it again replaces the earlier listener. */
  name?: string;
  /** The place among the event's listeners: 0 runs first. */
  index?: number;
  args?: readonly unknown[];
  /** The handler's `this`, in place of the emitter. */
  scope?: unknown;
  signal?: AbortSignal;
}

/** A live record: what you write to it applies from the next call. */
export interface EmitterListener<Args extends unknown[] = unknown[]> {
  readonly id: number;
  readonly type: PropertyKey;
  readonly name: string | undefined;
  readonly once: boolean;
  handler: EmitterHandler<Args>;
  args: readonly unknown[];
  scope: unknown;
  enabled: boolean;
}

export type Call = (this: unknown, ...args: unknown[]) => unknown;

let lastId = 0;

/** An emitter's record of a listener. */
export class Entry implements EmitterListener {
  readonly id = ++lastId;
  readonly type: PropertyKey;
  readonly name: string | undefined;
  readonly once: boolean;
  releaseSignal?: () => void;
  readonly #removeOnce: (() => boolean) | undefined;
  #handler: EmitterHandler<unknown[]>;
  #args: readonly unknown[];
  #scope: unknown;
  #enabled = true;
  #place?: { calls: Call[]; position: number };

  /** `removeOnce` is given for a `once` listener, and returns false if it is gone already. */
  constructor(
    type: PropertyKey,
    handler: EmitterHandler<unknown[]>,
    options: EmitterOptions,
    removeOnce?: () => boolean,
  ) {
    this.type = type;
    this.name = options.name;
    this.once = Boolean(removeOnce);
    this.#handler = handler;
    this.#args = options.args ?? [];
    this.#scope = options.scope;
    this.#removeOnce = removeOnce;
  }

  get handler(): EmitterHandler<unknown[]> {
    return this.#handler;
  }

  set handler(handler: EmitterHandler<unknown[]>) {
    this.#handler = handler;
    this.#writeCall();
  }

  get args(): readonly unknown[] {
    return this.#args;
  }

  set args(args: readonly unknown[]) {
    this.#args = args;
    this.#writeCall();
  }

  get scope(): unknown {
    return this.#scope;
  }

  set scope(scope: unknown) {
    this.#scope = scope;
    this.#writeCall();
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    this.#writeCall();
  }

  /** Adds its call to the list that `emit` goes through, and keeps it up to date there. */
  enlist(calls: Call[]): void {
    this.#place = { calls, position: calls.length };
    this.#writeCall();
  }

  #writeCall(): void {
    if (this.#place) this.#place.calls[this.#place.position] = this.#prepareCall();
  }

  /** The handler itself unless the record asks for more, so that `emit` has nothing to check. */
  #prepareCall(): Call {
    const [handler, extra, scope, removeOnce] = [this.#handler as Call, this.#args, this.#scope, this.#removeOnce];
    if (!this.#enabled) return () => {};
    if (!removeOnce && !extra.length && scope === undefined) return handler;
    return function (...args) {
      return removeOnce?.() === false ? undefined : handler.call(scope ?? this, ...args, ...extra);
    };
  }
}
