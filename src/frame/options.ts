import type { Duration } from '../core/units.js';
import type { LoadingOptions } from '../loading/options.js';

export interface FrameOptions extends LoadingOptions {
  /** What to load, on the page's own origin. Without it, the frame starts with its children. */
  src?: string;
  /** A CSS selector for what to show of an answer. The children of the element with the host's `id`. */
  select?: string;
  /** For each attempt, body included. 30 s; 0 for none. */
  timeout?: Duration;
  /** How many more attempts a read may have. 0. */
  retry?: number | string;
  /** False to send none of the page's CSRF tokens. True. */
  csrf?: boolean;
  /** The address bar and the title follow. */
  history?: boolean;
  /** What becomes of a page that has scripts of its own: the browser loads it, they `run`, or it is shown without them. `auto`. */
  scripts?: 'auto' | 'run' | 'ignore';
  /** When a link is asked for ahead of its click: at a `press`, or at a `hover` too. `off`. */
  prefetch?: 'off' | 'press' | 'hover';
  /** Updates run in a view transition. */
  transition?: boolean;
}

export interface VisitOptions {
  /** The page takes the place of the current entry in the history. */
  replace?: boolean;
}
