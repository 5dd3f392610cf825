import { listen } from '../../core/listeners/held.js';
import type { ListenerOptions } from '../../core/listeners/types.js';

/** Something that wants to hear events on one node of a rendered template. */
export interface RowListener {
  readonly node: Node;
  readonly types: readonly string[];
  readonly options?: ListenerOptions;
  /** It is heard before the others on its node, as a field is before the actions that read what it writes. */
  readonly goesFirst?: boolean;
  /** An event is on its way, and no listener in the template has heard it yet. */
  expect?(event: Event): void;
  hear(event: Event): void;
  /** Takes off what is on the node itself, once there is something. */
  unbind?: (() => void) | undefined;
}

/** A node holds its own listeners, which is far cheaper for a long list than a map of all the nodes. */
const LISTENERS = Symbol();

type Listened = EventTarget & { [LISTENERS]?: RowListener[] };

/**
 * The listeners of one template's rows. Most rows never get an event, so the host alone listens until one is on its way
 * to a row. The row's listener is then put on its own node, in time to hear it there just as if it always had been.
 */
export class RowListeners {
  readonly #host: Element;
  readonly #types = new Map<string, { users: number; unbind: () => void }>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** One that is in no row is put on its node `atOnce`, as a script may move that out of the host, like a dialog. */
  add(listener: RowListener, atOnce: boolean): void {
    const node: Listened = listener.node;
    const others = node[LISTENERS];
    if (!others) node[LISTENERS] = [listener];
    else if (listener.goesFirst) others.unshift(listener);
    else others.push(listener);
    if (atOnce) this.#attachSoon(listener.node);
    for (const type of listener.types) {
      const use = this.#types.get(type);
      if (use) use.users++;
      else this.#watch(type);
    }
  }

  delete(listener: RowListener): void {
    listener.unbind?.();
    listener.unbind = undefined;
    const node: Listened = listener.node;
    const all = node[LISTENERS]!;
    node[LISTENERS] = all.length > 1 ? all.filter((each) => each !== listener) : undefined;
    for (const type of listener.types) {
      const use = this.#types.get(type)!;
      if (--use.users) continue;
      use.unbind();
      this.#types.delete(type);
    }
  }

  #watch(type: string): void {
    const unbind = listen(this.#host, type, (event) => this.#prepare(event), { capture: true });
    this.#types.set(type, { users: 1, unbind });
  }

  /** Once the node has all its listeners, so that they go on in order. */
  #attachSoon(node: Node): void {
    queueMicrotask(() => this.#attach(node));
  }

  #prepare(event: Event): void {
    for (const node of event.composedPath()) {
      for (const listener of this.#attach(node)) if (listener.types.includes(event.type)) listener.expect?.(event);
    }
  }

  #attach(node: Listened): RowListener[] {
    const listeners = node[LISTENERS] ?? [];
    for (const listener of listeners)
      listener.unbind ??= listen(node, listener.types.join(' '), (event) => listener.hear(event), listener.options);
    return listeners;
  }
}
