import type { Frame } from './expression/types.js';

/** The data of a provider or of a row, and those who want to hear when it is assigned. */
export class Scope implements Frame {
  data: unknown;
  index: number | undefined;
  readonly parent: Scope | undefined;
  /** A row without a key, which shows whatever item is at its index. */
  goesByPosition = false;
  /** A row's key. */
  key: unknown = undefined;
  /** Counts assignments. The same object may be assigned again after a change inside it. */
  version = 0;
  watchers: Set<() => void> | undefined = undefined;

  constructor(data?: unknown, parent?: Scope, index?: number) {
    this.data = data;
    this.parent = parent;
    this.index = index;
  }

  /** A frame that stays with the present items, though rows that go by position may be given others. */
  pinned(): Frame {
    if (this.index === undefined) return this;
    const parent = this.parent?.pinned();
    if (!this.goesByPosition && parent === this.parent) return this;
    return { data: this.data, index: this.index, parent };
  }

  /** Whether it, or a row around it, has another item than when it was pinned. */
  hasMovedOn(pinned: Frame): boolean {
    return pinned !== this && (pinned.data !== this.data || (this.parent?.hasMovedOn(pinned.parent!) ?? false));
  }

  assign(data: unknown): void {
    this.data = data;
    this.version++;
    if (this.watchers) for (const watcher of [...this.watchers]) watcher();
  }
}
