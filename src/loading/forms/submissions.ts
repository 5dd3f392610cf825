import { attributeOf, matches, windowOf } from '../../core/dom.js';
import type { FormRequest } from '../../http/form-encoding.js';
import { askedBy, type Outcome } from '../exchange.js';
import type { Loader } from '../loader.js';
import { Submission, type Sending } from './submission.js';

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
  readonly #loader: Loader;
  /** Each with the end of its request. */
  readonly #open = new Map<Submission, Promise<Outcome>>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  isSending(form: HTMLFormElement): boolean {
    return this.#writesOf(form).some(({ state }) => state === 'queued' || state === 'sending');
  }

  /** `mayRepeat` is for a script, which means it when it sends the same thing again. */
  async send(
    sending: Sending,
    encode: () => FormRequest,
    run: (submission: Submission) => Promise<Outcome>,
    mayRepeat = false,
  ): Promise<Outcome> {
    const { form, submitter, cause } = sending;
    const earlier = this.#writesOf(form);
    const submitted = cause === 'submit' ? earlier.filter((each) => each.cause === 'submit') : [];
    if (submitted.some(({ state }) => state !== 'answered')) return 'aborted';

    let request: FormRequest;
    try {
      request = encode();
    } catch (error) {
      this.#loader.news.expect(askedBy(cause === 'input' ? 'typing' : 'person', form));
      this.#loader.fail({ error: error as Error, detail: { cause, form, submitter }, isWrite: true });
      return 'failed';
    }
    // Until the result is on screen, the form looks as if it had not been sent.
    if (!mayRepeat && submitted.some((each) => each.isSaved && spell(each.request) === spell(request)))
      return 'aborted';
    if (!isConfirmed(submitter, form)) return 'aborted';

    const submission = new Submission(sending, request);
    const ahead = earlier.findLast(({ state }) => state !== 'answered');
    const start = async (): Promise<Outcome> => {
      if (submission.state === 'done') return 'aborted';
      submission.state = 'sending';
      const outcome = await run(submission);
      // A listener has cancelled it, or it could not be made.
      if (submission.state === 'sending') this.#close(submission);
      return outcome;
    };
    const ending = ahead ? this.#open.get(ahead)!.then(start) : start();
    this.#open.set(submission, ending);
    return ending;
  }

  /** To be called when the host has shown what it has. A saved form waits for the reload that follows it. */
  settle(): void {
    for (const submission of this.#open.keys()) {
      const isWaiting = submission.state !== 'answered' || (submission.isSaved && this.#loader.isReading);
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
