// What a server means by its answer. Nothing here has an effect or keeps a state.
import { attributeOf, matches, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { wordsOf } from '../fields/names.js';
import { holdsUnsent } from '../fields/unsent.js';
import { isAttachment } from '../http/attachment.js';
import type { Answer } from './answer.js';

/**
 * - `rejected`: the answer is the form with its errors.
 * - `signed-out`: it is the sign-in page.
 * - `download`: it is a file to save.
 * - `failed`: it is some other error, or none came.
 * - `saved`: anything else.
 */
export type Verdict = 'rejected' | 'signed-out' | 'download' | 'failed' | 'saved';

/** A write has a verdict, and a read that succeeds is `loaded`. */
export type Outcome = Verdict | 'loaded' | 'aborted';

export function isSuccess(outcome: Outcome): boolean {
  return outcome === 'loaded' || outcome === 'saved' || outcome === 'download';
}

/** How ARIA, Bootstrap, Django, Rails and ASP.NET mark a field that was refused. */
export const INVALID_MARKS =
  '[aria-invalid=true], .is-invalid, .errorlist, .field_with_errors, .input-validation-error';

/** Among the words of a path. The last is where Rails 8 signs in. */
const SIGN_IN_WORDS = /\b(log ?in|sign ?in|sessions? new)\b/;

export const PASSWORD = 'input[type=password]';

export function isSuccessStatus(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isDownload({ response }: Answer): boolean {
  return isSuccessStatus(response.status) && isAttachment(response.headers);
}

export function hasPassword(form: HTMLFormElement): boolean {
  return [...unshadowed(form).elements].some((field) => matches(field, PASSWORD));
}

const postForms = (nodes: Iterable<Node>): Element[] =>
  selectAmong(nodes, 'form').filter((form) => /^\s*post\s*$/i.test(attributeOf(form, 'method') ?? ''));

/** A form with two is for choosing a password. */
const hasOnePassword = (form: Element): boolean => selectAmong([form], PASSWORD).length === 1;

/** `host` is the tag that asked. A sign-in form that its page has too, as in a header, is no sign of anything. */
export function isSignInPage({ response, page }: Answer, host: Element): boolean {
  const { redirected, url } = response;
  if (!page || !(redirected || page.isWhole) || !page.content.querySelector(PASSWORD)) return false;
  if (redirected && SIGN_IN_WORDS.test(wordsOf(new URL(url, document.baseURI).pathname))) return true;
  const forms = postForms(page.content.children);
  const shown = postForms([host.ownerDocument.documentElement, host]);
  return forms.length === 1 && hasOnePassword(forms[0]!) && !shown.some(hasOnePassword);
}

/** Whether a sign-in page in place of these nodes would lose something. One that is there already does not count. */
export function holdsInputToGuard(nodes: Node[]): boolean {
  return holdsUnsent(nodes) && !selectAmong(nodes, PASSWORD).length;
}

export interface VerdictContext {
  host: Element;
  /** A selector for the marks of a refused field, or none to go by the status alone. */
  invalid: string | undefined;
  /** Whether the form that was sent has a password field. Such a form may rightly end on the sign-in page. */
  sentPassword: boolean;
}

function isRejection(answer: Answer, invalid: string | undefined): boolean {
  if (!answer.isHtml) return false;
  return answer.response.status === 422 || Boolean(invalid && answer.page!.content.querySelector(invalid));
}

export function verdictOn(answer: Answer, { host, invalid, sentPassword }: VerdictContext): Verdict {
  if (isRejection(answer, invalid)) return 'rejected';
  if (!sentPassword && isSignInPage(answer, host)) return 'signed-out';
  if (isDownload(answer)) return 'download';
  return isSuccessStatus(answer.response.status) ? 'saved' : 'failed';
}
