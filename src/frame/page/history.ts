// A frame's entries in the browser's history. Each has a stamp in its state, and any other is left to its owner.
import { windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import type { FieldSnapshot } from '../../fields/pairing.js';
import { isSamePage } from '../../http/encode.js';
import type { PageHead } from './head.js';
import { resolveLayoutUrls } from './layout-urls.js';
import { TabMemory } from './tab-memory.js';

interface Stamp {
  /** A router that copies the state into an entry of its own gives that another path. */
  path: string;
  /** Each frame's key for what it shows, by the frame's id. */
  keys: Record<string, string>;
}

/** What a page had when it was left, which asking for it again would not bring back. */
export interface PageSnapshot {
  restoreScroll?: () => void;
  drafts?: FieldSnapshot[];
  /** Where its content came from, if that is not the entry's own address. */
  url?: string;
  isFromSrc?: boolean;
  /** Its content, if that is the answer to a write, has been added to, or has a draft in a nested frame. */
  copy?: { nodes: Node[]; sourceMarks: Map<string, string>; title: string; head: PageHead; isAnswer: boolean };
}

/** How many pages are remembered. Beyond that, Back fetches the page and restores only the window's scroll position. */
const MOST_SNAPSHOTS = 30;

/** Each entry's scroll position, for Back after a reload. */
const scrollPositions = new TabMemory<[left: number, top: number]>('scroll');

const newKey = (): string => Math.random().toString(36).slice(2);

function stampIn({ history, location }: Window): Stamp | undefined {
  const stamp = (history.state as { sinew?: Stamp } | null)?.sinew;
  return stamp?.path === location.pathname ? stamp : undefined;
}

export class FrameHistory {
  /** The key of the content on screen. While Back is loading, the current entry has another. */
  #shownKey = newKey();
  #shownUrl = '';
  #entryKey = this.#shownKey;
  readonly #frame: Element;
  readonly #takeSnapshot: () => PageSnapshot;
  readonly #onTravel: (snapshot: PageSnapshot | 'shown') => void;
  /** In the order in which they are forgotten. */
  #snapshots = new Map<string, PageSnapshot>();
  #unbind?: () => void;

  /** `onTravel` hears of Back and Forward, with what was kept of the page to show, unless that page is still shown. */
  constructor(frame: Element, takeSnapshot: () => PageSnapshot, onTravel: (snapshot: PageSnapshot | 'shown') => void) {
    this.#frame = frame;
    this.#takeSnapshot = takeSnapshot;
    this.#onTravel = onTravel;
  }

  get isOn(): boolean {
    return this.#unbind !== undefined;
  }

  start(): void {
    if (this.isOn) return;
    this.#unbind = listen(this.#view, 'popstate pagehide', ({ type }) =>
      type === 'popstate' ? this.#travelled() : this.#keepScroll(),
    );
    this.#shownKey = this.#entryKey = this.#currentKey ?? this.#shownKey;
    this.#shownUrl = this.#view.location.href;
    this.#stamp();
  }

  stop(): void {
    this.#unbind?.();
    this.#unbind = undefined;
  }

  /** Gives another page an entry of its own, after the current one or in its place. To be called before the content changes. */
  enter(url: string, method: 'pushState' | 'replaceState'): void {
    this.#stamp();
    this.#keep(method === 'replaceState');
    resolveLayoutUrls(this.#frame, this.#shownUrl);
    this.#shownKey = this.#entryKey = newKey();
    this.#view.history[method]({ sinew: this.#stampFor(url) }, '', url);
    this.#shownUrl = url;
  }

  /** Makes the current entry that of the content which is about to be shown. */
  replace(url: string): void {
    this.#shownKey = this.#entryKey;
    if (this.#currentKey !== this.#entryKey) return;
    if (url !== this.#shownUrl) resolveLayoutUrls(this.#frame, this.#shownUrl);
    this.#shownUrl = url;
    if (url !== this.#view.location.href)
      this.#view.history.replaceState({ ...this.#view.history.state, sinew: this.#stampFor(url) }, '', url);
  }

  /** `pushState` does not move `:target`. Only the browser's own way to the address's `#fragment` does. */
  followFragment(): void {
    const { history, location } = this.#view;
    const state: unknown = history.state;
    if (!location.hash) return;
    location.replace(location.href);
    history.replaceState(state, '');
  }

  /** After a write, such as signing out, the copies of pages that can be fetched again are out of date. */
  dropCopies(): void {
    for (const snapshot of this.#snapshots.values()) if (!snapshot.copy?.isAnswer) snapshot.copy = undefined;
  }

  get #view(): Window {
    return windowOf(this.#frame);
  }

  get #currentKey(): string | undefined {
    return stampIn(this.#view)?.keys[this.#frame.id];
  }

  #stampFor(url: string): Stamp {
    return { path: new URL(url).pathname, keys: { ...stampIn(this.#view)?.keys, [this.#frame.id]: this.#entryKey } };
  }

  /** Marks an entry that shows the frame's page but was not made by it: the first, or that of a `#fragment`. */
  #stamp(): void {
    const state: unknown = this.#view.history.state;
    const isOpen = state === null || Object.prototype.toString.call(state) === '[object Object]';
    if (this.#currentKey || !isOpen || !isSamePage(this.#view.location.href, this.#shownUrl)) return;
    this.#view.history.replaceState(
      { ...(state as object | null), sinew: this.#stampFor(this.#view.location.href) },
      '',
    );
  }

  /** A page whose entry is replaced can be reached only through that of a `#fragment`, so it is the first to be forgotten. */
  #keep(isReplaced = false): void {
    // The browser has scrolled to another entry's position by now.
    if (this.#entryKey !== this.#shownKey) return;
    this.#keepScroll();
    this.#snapshots.delete(this.#shownKey);
    const kept = [this.#shownKey, this.#takeSnapshot()] as const;
    this.#snapshots = new Map(isReplaced ? [kept, ...this.#snapshots] : [...this.#snapshots, kept]);
    if (this.#snapshots.size > MOST_SNAPSHOTS) this.#snapshots.delete([...this.#snapshots.keys()][0]!);
  }

  #keepScroll(): void {
    const { scrollLeft = 0, scrollTop = 0 } = this.#view.document.scrollingElement ?? {};
    if (this.#entryKey === this.#shownKey) scrollPositions.set(this.#view, this.#shownKey, [scrollLeft, scrollTop]);
  }

  /** For a page that was shown before the document was reloaded. */
  #recall(key: string): PageSnapshot {
    const [left, top] = scrollPositions.get(this.#view, key) ?? [];
    return top === undefined ? {} : { restoreScroll: () => this.#view.scrollTo({ left, top, behavior: 'instant' }) };
  }

  #travelled(): void {
    if (this.#view.history.state === null) this.#stamp();
    const key = this.#currentKey;
    if (!key || key === this.#entryKey) return;
    this.#keep();
    this.#entryKey = key;
    this.#onTravel(key === this.#shownKey ? 'shown' : (this.#snapshots.get(key) ?? this.#recall(key)));
  }
}
