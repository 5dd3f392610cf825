import type { Duration } from '../core/units.js';
import { INVALID_MARKS } from './verdict.js';

/** The options that a panel and a frame share. */
export interface LoadingOptions {
  /** `load`, or `visible` to wait until the host is on screen, or `manual` to wait for `reload`. */
  trigger?: string;
  /** The rest between one response and the next request. Off. */
  poll?: Duration;
  /** A CSS selector that shows an answer to be a rejection, or `off`. The marks of ARIA and the usual frameworks. */
  invalid?: string;
  /** What screen readers are told of a success. With it, they are told of errors too. */
  announcement?: string;
}

export function hasTrigger({ trigger = 'load' }: Pick<LoadingOptions, 'trigger'>, name: string): boolean {
  return trigger.includes(name);
}

export function invalidMarksOf({ invalid = INVALID_MARKS }: LoadingOptions): string | undefined {
  return invalid === 'off' ? undefined : invalid;
}
