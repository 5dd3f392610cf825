import { attributeOf, focusedElement, matches } from '../core/dom.js';
import { isField } from '../fields/entries.js';
import type { LoadCause } from './events.js';
import type { Submission } from './forms/submission.js';
import type { Outcome } from './verdict.js';

/** One update of a panel or a frame, from the request until its result is on screen. Every step is handed this object. */
export interface Update {
  /** The panel or the frame. */
  readonly host: HTMLElement;
  readonly cause: LoadCause;
  /** Left out where nobody asked, as for a first load or a poll. Only an update that was asked for is announced. */
  readonly askedBy?: 'person' | 'typing' | 'code';
  /** The form that was sent. The read that follows a panel's write has it too. */
  readonly submission?: Submission;
  /** What had the focus when it was asked for. */
  readonly focused: Element | null;
  /** It follows from something that is announced itself, so only its failure is announced. */
  readonly isFollowUp: boolean;
  /** The announcement that its button, form or link has brought. */
  announcement?: string;
  /** A write runs to its end. A read gives way to a later one. */
  isWrite: boolean;
  /** Decided once, before anything is rendered. Another page gets new nodes, and the same page is morphed. */
  kind: 'same-page' | 'another-page';
  /** Set when the answer has come, or it is known that none will. */
  outcome?: Outcome;
  /** Set by the rendering if a form with unsent input was left as it was, so that the same answer is worth showing again. */
  hasKeptOldForm?: boolean;
}

export type UpdateInit = Partial<Pick<Update, 'askedBy' | 'submission' | 'announcement' | 'isWrite' | 'isFollowUp'>>;

let isFollowingUp = false;

/** Whatever is asked for during `action` is a follow-up, by whichever command or listener it comes. */
export function asFollowUp(action: () => void): void {
  const before = isFollowingUp;
  isFollowingUp = true;
  try {
    action();
  } finally {
    isFollowingUp = before;
  }
}

export function createUpdate(host: HTMLElement, cause: LoadCause, init: UpdateInit = {}): Update {
  const focused = focusedElement(host);
  return { host, cause, focused, isFollowUp: isFollowingUp, isWrite: false, kind: 'same-page', ...init };
}

export function createFormUpdate(host: HTMLElement, submission: Submission): Update {
  const { cause, form, submitter, isWrite } = submission;
  const askedBy = cause === 'input' ? 'typing' : 'person';
  const announcement = announcementOf(submitter) ?? announcementOf(form);
  return createUpdate(host, cause, { askedBy, submission, announcement, isWrite });
}

/** The read that follows a write knows the write's form, but has not sent it. */
export function sentBy({ cause, submission }: Update): Submission | undefined {
  return cause === 'refresh' ? undefined : submission;
}

export function announcementOf(element: Element | undefined): string | undefined {
  return (element && attributeOf(element, 'data-sinew-announcement')) ?? undefined;
}

/** Whoever asks again wants to know of any change, though the browser may take its copy for fresh. */
export function cacheModeOf({ cause }: Update): RequestCache {
  return cause === 'poll' || cause === 'reload' || cause === 'refresh' ? 'no-cache' : 'default';
}

/** Only for what a person asked for, and not if they have gone on to type something while they waited. */
export function mayMoveFocus(update: Update): boolean {
  if (update.askedBy !== 'person' || update.submission?.hasTyping) return false;
  const focused = focusedElement(update.host);
  return !focused || focused === update.focused || !(isField(focused) || matches(focused, '[contenteditable]'));
}
