// Watches the viewport once for everyone, through the same media queries that CSS would use.
import { styleOf, windowOf } from '../core/dom.js';
import { guarded } from '../core/errors.js';
import { listen } from '../core/listeners/held.js';
import { defaultScale } from './default-scale.js';
import type { Reading } from './range.js';
import { stepWhere, type Scale } from './scale.js';

/** What a watcher has to do about a change. Everyone's `leave` runs before anyone's `enter`. */
export interface Reaction {
  leave?: () => void;
  enter?: () => void;
}

export type Watcher = () => Reaction | undefined;

interface Query {
  readonly list: MediaQueryList;
  matches: boolean;
  unbind?: () => void;
}

const viewports = new WeakMap<Document, Viewport>();
/** Those that have watchers. Weakly, as an iframe may be removed with its watchers in it. */
const watched = new Set<WeakRef<Viewport>>();

/** The viewport of one window. */
export class Viewport {
  static of(near: EventTarget = window): Viewport {
    const view = windowOf(near);
    if (!viewports.has(view.document)) viewports.set(view.document, new Viewport(view));
    return viewports.get(view.document)!;
  }

  static refreshAll(): void {
    for (const ref of [...watched]) ref.deref()?.refresh();
  }

  readonly #view: Window;
  readonly #ref = new WeakRef(this);
  readonly #watchers = new Set<Watcher>();
  readonly #queries = new Map<string, Query>();
  #stopResize?: () => void;
  #isRefreshQueued = false;
  #isRefreshing = false;
  /** Read once in each refresh, however many watch. NaN when the stylesheet sets none. */
  #stylesheetSize = NaN;

  private constructor(view: Window) {
    this.#view = view;
  }

  isPrinting(): boolean {
    return this.follow('print');
  }

  /**
   * Whether a media query holds. From now on, the watchers hear when that changes.
   * While the page is printed, a query keeps the answer that it had on screen.
   */
  follow(media: string): boolean {
    let query = this.#queries.get(media);
    if (!query) {
      const list = this.#view.matchMedia(media);
      this.#queries.set(media, (query = { list, matches: list.matches }));
    }
    if (this.#watchers.size) query.unbind ??= listen(query.list, 'change', () => this.refresh());
    if ((media === 'print' || !this.isPrinting()) && query.matches !== query.list.matches) {
      query.matches = !query.matches;
      // Chromium drops the change event of a list that was read before it could be sent.
      if (!this.#isRefreshing) this.#refreshSoon();
    }
    return query.matches;
  }

  read(scale: Scale): Reading {
    // Every bound is asked, so that every bound is listened to.
    const reached = scale.slice(1).filter(({ from, unit }) => this.follow(`(min-width: ${from}${unit})`));
    if (scale === defaultScale) {
      if (!this.#isRefreshing) this.#readStylesheet();
      const size = this.#stylesheetSize;
      if (!Number.isNaN(size)) return { step: stepWhere(scale, (step) => step.size <= size), size };
    }
    const step = reached.at(-1) ?? scale[0]!;
    return { step, size: step.size };
  }

  /** Has every watcher look again. */
  refresh(): void {
    if (!this.#watchers.size) return;
    const reactions: Reaction[] = [];
    this.#isRefreshing = true;
    this.#readStylesheet();
    for (const watcher of this.#watchers) guarded(() => reactions.push(watcher() ?? {}));
    this.#isRefreshing = false;
    for (const { leave } of reactions) if (leave) guarded(leave);
    for (const { enter } of reactions) if (enter) guarded(enter);
  }

  /** Calls the watcher whenever a query that anyone has followed since may have changed. Returns how to stop. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    watched.add(this.#ref);
    // A stylesheet's own steps change at widths that no query here knows.
    this.#stopResize ??= listen(this.#view, 'resize', () => this.refresh());
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size) return;
      watched.delete(this.#ref);
      this.#stopResize?.();
      this.#stopResize = undefined;
      for (const query of this.#queries.values()) query.unbind?.();
      this.#queries.clear();
    };
  }

  #refreshSoon(): void {
    if (this.#isRefreshQueued) return;
    this.#isRefreshQueued = true;
    queueMicrotask(() => {
      this.#isRefreshQueued = false;
      this.refresh();
    });
  }

  #readStylesheet(): void {
    if (this.isPrinting()) return;
    const style = styleOf(this.#view.document.documentElement);
    this.#stylesheetSize = parseFloat(style.getPropertyValue('--sinew-breakpoint'));
  }
}
