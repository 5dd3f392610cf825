import { attributeOf, matches, windowOf } from '../../core/dom.js';
import type { FormRequest } from '../../http/form-encoding.js';
import type { Outcome } from '../verdict.js';
import { Submission, type SubmitIntent } from './submission.js';

/** Asks the question that the first of these elements has, if any has one. Returns whether to go on. */
export function isConfirmed(...elements: (Element | undefined)[]): boolean {
  const asker = elements.find((element) => element && matches(element, '[data-sinew-confirm]'));
  const question = asker && attributeOf(asker, 'data-sinew-confirm');
  return !question || windowOf(asker).confirm(question);
}

function spell({ method, url, body }: FormRequest): string {
  const entries = body instanceof FormData ? [...body] : [];
  const parts = entries.map(([name, value]) => [name, typeof value === 'string' ? value : [value.name, value.size]]);
  return JSON.stringify([method, url, body, parts]);
}

/** The forms that one tag is sending. The writes of one form go one at a time, and none goes twice. */
export class Submissions {
  /** Each with the end of its request. */
  readonly #open = new Map<Submission, Promise<Outcome>>();

  isSending(form: HTMLFormElement): boolean {
    return this.#writesOf(form).some(({ state }) => state !== 'answered');
  }

  /** Gives nothing for a form that has just been sent, or whose question the person has declined. */
  open(sending: SubmitIntent, encode: () => FormRequest, mayRepeat: boolean): Submission | undefined {
    const { form, submitter, cause } = sending;
    const submitted = cause === 'submit' ? this.#writesOf(form).filter((each) => each.cause === 'submit') : [];
    if (submitted.some(({ state }) => state !== 'answered')) return undefined;
    const request = encode();
    // Until the result is on screen, the form looks as if it had not been sent.
    const isRepeat = submitted.some((each) => each.isSaved && spell(each.request) === spell(request));
    return (mayRepeat || !isRepeat) && isConfirmed(submitter, form) ? new Submission(sending, request) : undefined;
  }

  /** Calls `send` once the earlier writes of its form have been answered. */
  sendInTurn(submission: Submission, send: () => Promise<Outcome>): Promise<Outcome> {
    const ahead = this.#writesOf(submission.form).findLast(({ state }) => state !== 'answered');
    const start = async (): Promise<Outcome> => {
      if (submission.state === 'done') return 'aborted';
      submission.state = 'sending';
      const outcome = await send();
      // A listener has cancelled it, or it could not be made.
      if (submission.state === 'sending') this.#close(submission);
      return outcome;
    };
    const ending = ahead ? this.#open.get(ahead)!.then(start) : start();
    this.#open.set(submission, ending);
    return ending;
  }

  /** To be called when the host has shown what it has. A saved form waits for the read that follows it. */
  finishAnswered(isReading: boolean): void {
    for (const submission of this.#open.keys()) {
      const isWaiting = submission.state !== 'answered' || (submission.isSaved && isReading);
      if (submission.state === 'done' || !isWaiting) this.#close(submission);
    }
  }

  dropQueued(): void {
    for (const submission of this.#open.keys()) if (submission.state === 'queued') this.#close(submission);
  }

  #close(submission: Submission): void {
    submission.finish();
    this.#open.delete(submission);
  }

  #writesOf(form: HTMLFormElement): Submission[] {
    return [...this.#open.keys()].filter(
      (each) => each.form === form && each.isWrite && each.state !== 'done' && !each.isSuperseded,
    );
  }
}
