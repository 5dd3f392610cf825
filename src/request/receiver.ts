import { isRecordId } from '../fields/names.js';
import { warn } from '../elements/host.js';
import { formAction } from '../http/form-encoding.js';
import { isSafeMethod } from '../http/prepare.js';
import type { Answer } from '../loading/answer.js';
import type { Submission } from '../loading/forms/submission.js';
import { requestKeyOf } from '../loading/hosts.js';
import type { Rendering } from '../loading/loader.js';
import { giveActions } from '../loading/rebase.js';
import { bodyOf, joined, type BodyOptions, type Content } from './content.js';
import type { PanelUpdate } from './panel-update.js';
import type { RequestOptions, Swap } from './source.js';

type Options = Pick<RequestOptions, 'select' | 'allow' | 'trusted' | 'swap'>;

/** A fragment's forms may have no action, and then only the URL says that `?id=2` is not `?id=1`. */
function isElsewhere(before: string, after: string): boolean {
  const [from, to] = [new URL(before), new URL(after)];
  const isOtherId = ([name, value]: [string, string]): boolean =>
    isRecordId(name) && (to.searchParams.get(name) ?? value) !== value;
  return from.pathname !== to.pathname || [...from.searchParams].some(isOtherId);
}

const pathIn = (url: string): string => url.split(/[?#]/)[0]!;

/** Turns a panel's answers into its content. */
export class Receiver {
  content?: Content;
  /** Where the latest read ended, after any redirect. */
  landing?: { asked: string; url: string };
  readonly #host: Element;
  readonly #options: Options;
  readonly #inheritedAllow: () => string | undefined;
  /** The text that the content came from, unless a write has changed things since. */
  #lastText?: string;
  /** Where the content came from, after any redirect. */
  #shownPath?: string;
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
    this.content = this.#lastText = undefined;
  }

  /** After a write, the same text may need showing again: over a rejection, or in fields that have been saved. */
  forgetLastRead(): void {
    this.#lastText = undefined;
  }

  /** Whether a read has brought nothing new, and showing it would be wasted work or would add a page twice. */
  isRepeat({ cause, origin }: PanelUpdate, { response: { text } }: Answer): boolean {
    const shown = this.content;
    const isSame = text !== '' && text === this.#lastText && origin.record === shown?.origin.record;
    return isSame && !shown.update.hasKeptOldForm && (cause === 'poll' || (cause === 'reload' && this.addsPages));
  }

  /** For the answer to a read, a rejection, or the answer to a saved write that no read follows. */
  async receive(update: PanelUpdate, answer: Answer): Promise<Rendering> {
    const { request, response } = answer;
    const { submission, cause } = update;
    const isRejection = update.outcome === 'rejected';
    const body = await bodyOf(answer, isRejection ? this.#optionsForForm(submission) : this.#optionsFor(answer));
    if (isRejection && body.isEmpty) return { data: response.body };
    if (submission?.isWrite && body.data instanceof DocumentFragment) this.#findVersion(body.data, submission);

    const startsOver = isRejection || cause === 'input' || cause === 'refresh' || cause === 'history';
    const swap: Swap = startsOver ? 'replace' : (this.#options.swap ?? 'replace');
    const commit = (): void => {
      // The answer to a write stands in the place of what was read.
      const url = isSafeMethod(request.method) ? request.url : (this.content?.url ?? request.url);
      const page = !isRejection && body.kind === 'html' && answer.page?.isWhole ? response.url : undefined;
      const origin = isRejection ? update.origin : { ...update.origin, page };
      if (!isRejection) {
        const hasLedAway =
          cause === 'submit' && update.isWrite && body.kind === 'html' && this.#shownPath !== pathIn(response.url);
        update.kind =
          swap === 'replace' && this.content && (hasLedAway || this.#isAnotherPage(update, url))
            ? 'another-page'
            : 'same-page';
        this.#shownPath = pathIn(response.url);
        this.#lastText = response.text;
        this.#isJsonSource = body.kind === 'json';
      }
      const requestKey = requestKeyOf(request.url, this.#options.select);
      this.content = joined(this.content, { ...body, swap, update, origin, url, requestKey });
    };
    return { data: body.data, commit };
  }

  /** The sent form, if a saved answer that is not to be shown has it. It may hold errors that `invalid` does not know. */
  async versionIn(answer: Answer, submission: Submission): Promise<HTMLFormElement | undefined> {
    const nodes = answer.response.redirected ? [] : (answer.page?.content.childNodes ?? []);
    if (!submission.versionIn(nodes, false)) return undefined;
    const { data } = await bodyOf(answer, { ...this.#optionsForForm(submission), select: undefined });
    return this.#findVersion(data as DocumentFragment, submission);
  }

  /** With no action of its own, it goes where the sent form did. */
  #findVersion(html: DocumentFragment, submission: Submission): HTMLFormElement | undefined {
    const version = submission.versionIn(html.childNodes, false);
    if (version && formAction(submission.form)) giveActions([version], formAction(submission.form));
    return version;
  }

  #optionsFor({ request }: Answer): BodyOptions {
    const { select, trusted, allow = this.#inheritedAllow() } = this.#options;
    return { select, trusted, allow, as: request.as, onNoMatch: (each) => this.#warnOf(each) };
  }

  #optionsForForm(submission: Submission | undefined): BodyOptions {
    const { select, trusted, allow = this.#inheritedAllow() } = this.#options;
    const fallbackAction = submission && formAction(submission.form);
    // Beside JSON, `select` is an expression and no selector.
    return { select: this.#isJsonSource ? undefined : select, trusted, allow, as: 'html', fallbackAction };
  }

  #isAnotherPage({ cause, origin }: PanelUpdate, url: string): boolean {
    const shown = this.content;
    if (!shown) return false;
    if (shown.origin.record !== origin.record || cause === 'history') return true;
    return cause !== 'input' && URL.canParse(url) && URL.canParse(shown.url) && isElsewhere(shown.url, url);
  }

  #warnOf(select: string): void {
    if (select !== this.#unmatchedSelect) warn(this.#host, `select: "${select}" matches nothing in the answer.`);
    this.#unmatchedSelect = select;
  }
}
