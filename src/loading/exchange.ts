// One request of a panel or a frame, from when it is sent until it ends.
//
//   a read    waiting ─┬─ loaded       its answer is the content
//                      ├─ download     a form or a link has brought a file
//                      ├─ signed-out   the sign-in page would have replaced something that the person has typed
//                      ├─ failed
//                      └─ aborted      by a later read, a write's answer, the tag's removal or abort()
//
//   a write   waiting ─┬─ saved, rejected, signed-out, download or failed, as verdict.ts decides
//                      └─ aborted      by abort() alone
import { attributeOf, focusedElement } from '../core/dom.js';
import { isSafeMethod } from '../http/prepare.js';
import type { Head, Middleware, OutgoingRequest } from '../http/types.js';
import type { Answer } from './answer.js';
import type { LoadCause, LoadDetail } from './events.js';
import type { Submission } from './forms/submission.js';
import type { Verdict } from './verdict.js';

export type Outcome = Verdict | 'loaded' | 'aborted';

export function isSuccess(outcome: Outcome): boolean {
  return outcome === 'loaded' || outcome === 'saved' || outcome === 'download';
}

/** Somebody's wish for a request, as against a first load or a poll. Its outcome is announced. */
export interface Ask {
  /** Only what a `person` asks for may move the focus. */
  by: 'person' | 'typing' | 'code';
  /** The tag or the form that it was made of, and where the focus in its window was at the time. */
  host: Element;
  focused: Element | null;
  /** It follows from something that is announced itself, so only its failure is news. */
  isFollowUp: boolean;
  /** The announcement that its button, form or link has brought. */
  words: string | undefined;
}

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

/** The first of `sources` that has an announcement gives it. */
export function askedBy(by: Ask['by'], host: Element, ...sources: (Element | undefined)[]): Ask {
  const [words] = sources.flatMap((source) => (source && attributeOf(source, 'data-sinew-announcement')) ?? []);
  return { by, host, focused: focusedElement(host), isFollowUp: isFollowingUp, words };
}

/** What a tag makes of an answer. */
export interface Reception {
  /** For the events. */
  data: unknown;
  /** Puts it on screen, if there is anything to put there. */
  show?: () => void;
  /** Takes the place of the usual error, or makes a failure of an answer that is of no use. */
  error?: Error;
}

export interface Job {
  request: OutgoingRequest;
  cause: LoadCause;
  submission?: Submission;
  ask?: Ask;
  /** The part of the content that a read is for. Reads for different parts run side by side. */
  part?: string;
  middleware?: Middleware[];
  onHead?(head: Head): 'skip' | undefined;
  /** Whether there are entries on screen that a sign-in page must not replace. */
  guardsEntries?(): boolean;
  receive(answer: Answer, outcome: Outcome): Reception | Promise<Reception>;
  /** Runs after the events, and before the host can update. */
  onEnd?(outcome: Outcome): void;
}

export class Exchange {
  state: 'waiting' | Outcome = 'waiting';
  readonly job: Job;
  readonly aborter = new AbortController();

  constructor(job: Job) {
    this.job = job;
  }

  /** By the request as it now is, since a listener may have changed its method. */
  get isWrite(): boolean {
    return !isSafeMethod(this.job.request.method);
  }

  /** Some APIs mark all their JSON as an attachment, so a `src` that is read is shown whatever it says. */
  get mayDownload(): boolean {
    return this.isWrite || this.job.cause === 'submit' || this.job.cause === 'link';
  }

  get detail(): LoadDetail {
    const { request, cause, submission } = this.job;
    return { request, cause, form: submission?.form, submitter: submission?.submitter };
  }
}
