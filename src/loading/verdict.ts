// What a server means by its answer to a write. Nothing here has an effect or keeps a state.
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

/** How ARIA, Bootstrap, Django, Rails and ASP.NET mark a field that was refused. */
export const INVALID_MARKS =
  '[aria-invalid=true], .is-invalid, .errorlist, .field_with_errors, .input-validation-error';

/** The last is where Rails 8 signs in. */
const SIGN_IN_PATH = /log-?in|sign[-_]?in|\/sessions?\/new/i;

export const PASSWORD = 'input[type=password]';

export interface Question {
  /** A selector for the marks of a refused field, or none to go by the status alone. */
  invalid: string | undefined;
  /** Whether the form that was sent has a password field. Such a form may rightly end on the sign-in page. */
  hasPassword: boolean;
}

export function isSuccessStatus(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isDownload({ response }: Answer): boolean {
  return isSuccessStatus(response.status) && isAttachment(response.headers);
}

export function isSignInRedirect(answer: Answer): boolean {
  const { redirected, url } = answer.response;
  if (!redirected || !SIGN_IN_PATH.test(new URL(url, document.baseURI).pathname)) return false;
  return Boolean(answer.page?.content.querySelector(PASSWORD));
}

function isRejection(answer: Answer, invalid: string | undefined): boolean {
  if (!answer.isHtml) return false;
  return answer.response.status === 422 || Boolean(invalid && answer.page!.content.querySelector(invalid));
}

export function verdictOn(answer: Answer, { invalid, hasPassword }: Question): Verdict {
  if (isRejection(answer, invalid)) return 'rejected';
  if (!hasPassword && isSignInRedirect(answer)) return 'signed-out';
  if (isDownload(answer)) return 'download';
  return isSuccessStatus(answer.response.status) ? 'saved' : 'failed';
}
