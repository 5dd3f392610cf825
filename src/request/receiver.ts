import { picksAnotherRecord } from '../fields/records.js';
import { warn } from '../elements/host.js';
import { formAction } from '../http/form-encoding.js';
import { isSafeMethod } from '../http/prepare.js';
import type { OutgoingRequest } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import type { LoadCause } from '../loading/events.js';
import type { Reception } from '../loading/exchange.js';
import { questionOf } from '../loading/hosts.js';
import type { Scene } from '../loading/stage.js';
import { bodyOf, joined, type Body, type BodyOptions, type Content, type Origin, type Swap } from './content.js';
import type { RequestOptions } from './source.js';

/** What an answer is the answer to. */
export interface Arrival {
  request: OutgoingRequest;
  cause: LoadCause;
  origin: Origin;
  scene: Scene;
}

type Options = Pick<RequestOptions, 'select' | 'allow' | 'trusted' | 'swap'>;

/** Turns a panel's answers into its content. */
export class Receiver {
  content?: Content;
  /** Where the latest read ended, after any redirect. */
  landing?: { asked: string; url: string };
  readonly #host: Element;
  readonly #options: Options;
  readonly #inheritedAllow: () => string | undefined;
  /** The read that the content came from, unless a write has changed things since. */
  #lastRead?: { text: string; record: string };
  #isJsonSource = false;
  #unmatchedSelect?: string;

  constructor(host: Element, options: Options, inheritedAllow: () => string | undefined) {
    this.#host = host;
    this.#options = options;
    this.#inheritedAllow = inheritedAllow;
  }

  get addsPages(): boolean {
    return (this.#options.swap ?? 'replace') !== 'replace';
  }

  clear(): void {
    this.content = this.#lastRead = undefined;
  }

  /** Whether a read has brought nothing new, and showing it would be wasted work or would add a page twice. */
  isRepeat({ response }: Answer, { cause, origin }: Arrival): boolean {
    const isSame =
      response.text !== '' && response.text === this.#lastRead?.text && origin.record === this.#lastRead.record;
    return isSame && (cause === 'poll' || (cause === 'reload' && this.addsPages));
  }

  /** For the answer to a read, or to a saved write that no read follows. */
  async receive(answer: Answer, arrival: Arrival): Promise<Reception> {
    const { request, cause, origin, scene } = arrival;
    const body = await bodyOf(answer, {
      ...this.#htmlOptions,
      as: request.as,
      onNoMatch: (each) => this.#warnOf(each),
    });
    const swap = this.#swapFor(cause);
    const show = (): void => {
      const isAnotherRecord = swap === 'replace' && this.#isAnotherRecord(arrival);
      this.#lastRead = { text: answer.response.text, record: origin.record };
      this.#isJsonSource = body.kind === 'json';
      const page = body.kind === 'html' && answer.page?.isWhole ? answer.response.url : undefined;
      this.#hold(body, swap, {
        ...arrival,
        origin: { ...origin, page },
        scene: isAnotherRecord ? { ...scene, kind: 'another-record' } : scene,
      });
    };
    return { data: body.data, show };
  }

  async receiveRejection(answer: Answer, arrival: Arrival): Promise<Reception> {
    const { submission } = arrival.scene;
    const options = { ...this.#htmlOptions, as: 'html' as const };
    // Beside JSON, `select` is an expression and no selector.
    if (this.#isJsonSource) options.select = undefined;
    const fallbackAction = submission && formAction(submission.form);
    const body = await bodyOf(answer, { ...options, fallbackAction });
    if (body.isEmpty) return { data: answer.response.body };
    const show = (): void =>
      this.#hold(body, 'replace', { ...arrival, scene: { ...arrival.scene, kind: 'rejection' } });
    return { data: body.data, show };
  }

  /** After a write, the same text may need showing again: over a rejection, or in fields that have been saved. */
  forgetLastRead(): void {
    this.#lastRead = undefined;
  }

  get #htmlOptions(): BodyOptions {
    const { select, trusted, allow = this.#inheritedAllow() } = this.#options;
    return { select, trusted, allow };
  }

  #isAnotherRecord({ request, origin }: Arrival): boolean {
    const shown = this.content;
    if (!shown) return false;
    return (
      shown.origin.record !== origin.record ||
      (isSafeMethod(request.method) && picksAnotherRecord(shown.url, request.url))
    );
  }

  #swapFor(cause: LoadCause): Swap {
    const startsOver = cause === 'input' || cause === 'refresh' || cause === 'history';
    return startsOver ? 'replace' : (this.#options.swap ?? 'replace');
  }

  #hold(body: Body, swap: Swap, { request, origin, scene }: Arrival): void {
    // The answer to a write stands in the place of what was read.
    const url = isSafeMethod(request.method) ? request.url : (this.content?.url ?? request.url);
    const question = questionOf(request.url, this.#options.select);
    this.content = joined(this.content, { ...body, swap, scene, origin, url, question });
  }

  #warnOf(select: string): void {
    if (select !== this.#unmatchedSelect) warn(this.#host, `select: "${select}" matches nothing in the answer.`);
    this.#unmatchedSelect = select;
  }
}
