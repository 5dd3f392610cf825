import type { FormRequest } from '../http/form-encoding.js';
import type { LoadCause } from '../loading/events.js';
import type { Ask } from '../loading/exchange.js';
import type { Submission } from '../loading/submission.js';
import type { Parts } from './parts.js';

/** One request of a frame, and what it is for. */
export interface Visit {
  cause: LoadCause;
  request: FormRequest;
  parts: Parts;
  /** Left out where nobody asked: for `src`, a poll, Back, or a link that has scrolled into view. */
  ask?: Ask;
  submission?: Submission;
}

export const isWrite = ({ request }: Visit): boolean => request.method !== 'GET';

/** Whether, with no script, it would have loaded a page. */
export function isNavigation({ cause, ask }: Visit): boolean {
  return cause === 'submit' || cause === 'history' || (cause === 'link' && ask !== undefined);
}
