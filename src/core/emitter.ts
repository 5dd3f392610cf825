import { SinewError, UsageError } from './errors.js';

/** Return it from a listener to skip the rest. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for('sinew.stop');

/** The arguments of each event, by name: `{ save: [id: number] }`. */
export type EmitterEvents<Events> = { [Type in keyof Events]: unknown[] };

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

interface Entry extends EmitterListener {
  releaseSignal?: () => void;
}

interface Channel {
  entries: Set<Entry>;
  /** Made by the first `emit` after a change. A running `emit` keeps its own, as in Node. */
  snapshot?: Entry[];
}

/** Inheriting from this, an object has no `constructor` or `__proto__`, yet stays fast, unlike `Object.create(null)`. */
const NO_MEMBERS = /* @__PURE__ */ Object.create(null) as object;

let lastId = 0;

/** Node's `EventEmitter`, typed, with named and pausable listeners. */
export class Emitter<Events extends EmitterEvents<Events> = Record<string | symbol, unknown[]>> {
  readonly #channels = Object.create(NO_MEMBERS) as Record<PropertyKey, Channel | undefined>;
  readonly #named = new Map<string, Entry>();

  on<Type extends keyof Events>(type: Type, handler: EmitterHandler<Events[Type]>, options?: EmitterOptions): this {
    return this.#add(type, handler, false, options);
  }

  addListener<Type extends keyof Events>(
    type: Type,
    handler: EmitterHandler<Events[Type]>,
    options?: EmitterOptions,
  ): this {
    return this.on(type, handler, options);
  }

  prependListener<Type extends keyof Events>(
    type: Type,
    handler: EmitterHandler<Events[Type]>,
    options?: EmitterOptions,
  ): this {
    return this.on(type, handler, { ...options, index: 0 });
  }

  once<Type extends keyof Events>(type: Type, handler: EmitterHandler<Events[Type]>, options?: EmitterOptions): this {
    return this.#add(type, handler, true, options);
  }

  /** Removes the listener of that name. */
  off(name: `#${string}`): this;
  /** Removes the latest listener with this handler or, without one, all of the event's. */
  off<Type extends keyof Events>(type: Type, handler?: EmitterHandler<Events[Type]>): this;
  off(type: PropertyKey, handler?: unknown): this {
    const named = !handler && typeof type === 'string' && type[0] === '#' && this.#named.get(type.slice(1));
    if (named) this.#remove(named);
    else if (handler) this.#remove(this.#entries(type).findLast((entry) => entry.handler === handler));
    else for (const entry of this.#entries(type)) this.#remove(entry);
    return this;
  }

  removeListener<Type extends keyof Events>(type: Type, handler: EmitterHandler<Events[Type]>): this {
    return this.off(type, handler);
  }

  removeAllListeners(type?: keyof Events): this {
    for (const entry of this.bound(type)) this.#remove(entry as Entry);
    return this;
  }

  /** Returns whether the event had listeners. An `error` that has none is thrown. */
  emit<Type extends keyof Events>(type: Type, ...args: Events[Type]): boolean {
    const channel = this.#channels[type];
    if (channel === undefined) return unheard(type, args[0]);
    const entries = channel.snapshot ?? (channel.snapshot = [...channel.entries]);
    for (let position = 0; position < entries.length; position++) {
      const entry = entries[position]!;
      if (!entry.enabled || (entry.once && !this.#remove(entry))) continue;
      const handler = entry.handler as (...args: unknown[]) => unknown;
      const scope = entry.scope ?? this;
      const result = entry.args.length ? handler.call(scope, ...args, ...entry.args) : handler.apply(scope, args);
      if (result === STOP) break;
    }
    return true;
  }

  listeners<Type extends keyof Events>(type: Type): EmitterHandler<Events[Type]>[] {
    return this.bound(type).map((entry) => entry.handler);
  }

  listenerCount<Type extends keyof Events>(type: Type, handler?: EmitterHandler<Events[Type]>): number {
    return this.listeners(type).filter((each) => !handler || each === handler).length;
  }

  eventNames(): (keyof Events)[] {
    return Reflect.ownKeys(this.#channels) as (keyof Events)[];
  }

  /** The live records of one event's listeners, or of all, in call order. */
  bound<Type extends keyof Events>(type?: Type): EmitterListener<Events[Type]>[] {
    const types = type === undefined ? this.eventNames() : [type];
    return types.flatMap((each) => this.#entries(each));
  }

  #entries(type: PropertyKey): Entry[] {
    return [...(this.#channels[type]?.entries ?? [])];
  }

  #add(type: PropertyKey, handler: unknown, once: boolean, options: EmitterOptions = {}): this {
    if (typeof handler !== 'function') throw new UsageError(`The listener for "${String(type)}" must be a function.`);
    const { name, index, args = [], scope, signal } = options;
    if (signal?.aborted) return this;

    const entry: Entry = {
      id: ++lastId,
      type,
      name,
      once,
      handler: handler as Entry['handler'],
      args,
      scope,
      enabled: true,
    };
    if (name) {
      this.#remove(this.#named.get(name));
      this.#named.set(name, entry);
    }
    if (signal) {
      const remove = (): boolean => this.#remove(entry);
      signal.addEventListener('abort', remove);
      entry.releaseSignal = () => signal.removeEventListener('abort', remove);
    }
    const channel = (this.#channels[type] ??= { entries: new Set(), snapshot: undefined });
    if (index === undefined) channel.entries.add(entry);
    else channel.entries = new Set([...channel.entries].toSpliced(index, 0, entry));
    channel.snapshot = undefined;
    return this;
  }

  #remove(entry: Entry | undefined): boolean {
    const channel = entry && this.#channels[entry.type];
    if (!entry || !channel?.entries.delete(entry)) return false;
    channel.snapshot = undefined;
    if (!channel.entries.size) delete this.#channels[entry.type];
    if (entry.name) this.#named.delete(entry.name);
    entry.releaseSignal?.();
    return true;
  }
}

function unheard(type: PropertyKey, reason: unknown): false {
  if (type !== 'error') return false;
  throw reason instanceof Error
    ? reason
    : new SinewError(`Nobody listens for this error: ${String(reason)}`, { cause: reason });
}
