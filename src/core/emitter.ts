import {
  Entry,
  type Call,
  type EmitterHandler,
  type EmitterListener,
  type EmitterOptions,
} from './emitter-listener.js';
import { SinewError, UsageError } from './errors.js';

/** Return it from a listener to skip the rest. */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for('sinew.stop');

/** The arguments of each event, by name: `{ save: [id: number] }`. */
export type EmitterEvents<Events> = { [Type in keyof Events]: unknown[] };

/** Inheriting from this, an object has no `constructor` or `__proto__`, yet stays fast, unlike `Object.create(null)`. */
const NO_MEMBERS = /* @__PURE__ */ Object.create(null) as object;

/** Node's `EventEmitter`, typed, with named and pausable listeners. */
export class Emitter<Events extends EmitterEvents<Events> = Record<string | symbol, unknown[]>> {
  readonly #channels = new Map<PropertyKey, Set<Entry>>();
  /** What each event calls, listed by the first `emit` after a change. A running `emit` keeps its list, as in Node. */
  readonly #calls = Object.create(NO_MEMBERS) as Record<PropertyKey, Call[] | undefined>;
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
  off(type: PropertyKey, ...handlers: unknown[]): this {
    // A handler that turns out to be undefined must not stand for all of them.
    if (handlers.length) return this.#removeLatest(type, handlers[0]);
    const named = typeof type === 'string' && type[0] === '#' && this.#named.get(type.slice(1));
    for (const entry of named ? [named] : this.#entries(type)) this.#remove(entry);
    return this;
  }

  removeListener<Type extends keyof Events>(type: Type, handler: EmitterHandler<Events[Type]>): this {
    return this.#removeLatest(type, handler);
  }

  removeAllListeners(type?: keyof Events): this;
  removeAllListeners(...types: (PropertyKey | undefined)[]): this {
    for (const entry of types.length ? this.#entries(types[0]!) : this.#entriesOfAll(undefined)) this.#remove(entry);
    return this;
  }

  /** Returns whether the event had listeners. An `error` that has none is thrown. */
  emit<Type extends keyof Events>(type: Type, ...args: Events[Type]): boolean {
    const calls = this.#calls[type] ?? this.#listCalls(type);
    if (calls === undefined) return unheard(type, ...args);
    // Most events have one listener. With a call site of its own, the engine can inline it.
    let result = calls[0]!.apply(this, args);
    for (let position = 1; position < calls.length && (result === undefined || result !== STOP); position++) {
      const call = calls[position]!;
      // Most events have one argument, and passing it by itself is quicker than passing a list.
      result = args.length === 1 ? call.call(this, args[0]) : call.apply(this, args);
    }
    return true;
  }

  listeners<Type extends keyof Events>(type: Type): EmitterHandler<Events[Type]>[] {
    return this.#entries(type).map((entry) => entry.handler);
  }

  listenerCount<Type extends keyof Events>(type: Type, handler?: EmitterHandler<Events[Type]>): number {
    return this.listeners(type).filter((each) => !handler || each === handler).length;
  }

  eventNames(): (keyof Events)[] {
    return [...this.#channels.keys()] as (keyof Events)[];
  }

  /** The live records of one event's listeners, or of all, in call order. */
  bound<Type extends keyof Events>(type?: Type): EmitterListener<Events[Type]>[] {
    return this.#entriesOfAll(type);
  }

  #entriesOfAll(type: PropertyKey | undefined): Entry[] {
    return (type === undefined ? this.eventNames() : [type]).flatMap((each) => this.#entries(each));
  }

  #entries(type: PropertyKey): Entry[] {
    return [...(this.#channels.get(type) ?? [])];
  }

  #listCalls(type: PropertyKey): Call[] | undefined {
    if (!this.#channels.has(type)) return undefined;
    const calls: Call[] = [];
    for (const entry of this.#entries(type)) entry.enlist(calls);
    return (this.#calls[type] = calls);
  }

  #add(type: PropertyKey, handler: unknown, once: boolean, options: EmitterOptions = {}): this {
    requireFunction(type, handler);
    const { name, index, signal } = options;
    if (signal?.aborted) return this;

    const remove = (): boolean => this.#remove(entry);
    const entry: Entry = new Entry(type, handler as Entry['handler'], options, once ? remove : undefined);
    if (name) {
      this.#remove(this.#named.get(name));
      this.#named.set(name, entry);
    }
    if (signal) {
      signal.addEventListener('abort', remove);
      entry.releaseSignal = () => signal.removeEventListener('abort', remove);
    }
    const entries = this.#channels.get(type) ?? new Set();
    this.#channels.set(
      type,
      index === undefined ? entries.add(entry) : new Set([...entries].toSpliced(index, 0, entry)),
    );
    this.#calls[type] &&= undefined;
    return this;
  }

  #removeLatest(type: PropertyKey, handler: unknown): this {
    requireFunction(type, handler);
    this.#remove(this.#entries(type).findLast((entry) => entry.handler === handler));
    return this;
  }

  #remove(entry: Entry | undefined): boolean {
    const entries = entry && this.#channels.get(entry.type);
    if (!entry || !entries?.delete(entry)) return false;
    this.#calls[entry.type] &&= undefined;
    if (!entries.size) {
      this.#channels.delete(entry.type);
      delete this.#calls[entry.type];
    }
    if (entry.name) this.#named.delete(entry.name);
    entry.releaseSignal?.();
    return true;
  }
}

function requireFunction(type: PropertyKey, handler: unknown): void {
  if (typeof handler !== 'function') throw new UsageError(`The listener for "${String(type)}" must be a function.`);
}

function unheard(type: PropertyKey, reason?: unknown): false {
  if (type !== 'error') return false;
  throw reason instanceof Error
    ? reason
    : new SinewError(`Nobody listens for this error: ${String(reason)}`, { cause: reason });
}
