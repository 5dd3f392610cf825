import type { Frame } from './expression/types.js';

/** The data of a provider or of a row, and those who want to hear when it is assigned. */
export class Scope implements Frame {
  data: unknown;
  index: number | undefined;
  readonly parent: Scope | undefined;
  /** Counts assignments. The same object may be assigned again after a change inside it. */
  version = 0;
  watchers: Set<() => void> | undefined = undefined;

  constructor(data?: unknown, parent?: Scope, index?: number) {
    this.data = data;
    this.parent = parent;
    this.index = index;
  }

  assign(data: unknown): void {
    this.data = data;
    this.version++;
    if (this.watchers) for (const watcher of [...this.watchers]) watcher();
  }
}
