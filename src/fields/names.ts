// The little that is read into the name of a hidden field or a query parameter.

/** `__RequestVerificationToken` gives `request verification token`, and `item[owner_id]` gives `item owner id`. */
export function wordsOf(name: string): string {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).join(' ').toLowerCase();
}

const CSRF_TOKEN =
  /\b([cx]srf(middleware)?(token)?|(wp)?nonce|(authenticity|verification|forgery|security|form) token)\b/;
const OTHER_TOKEN = /\b(view ?state(generator)?|eventvalidation|(re|h)?captcha|turnstile|form build id)\b/;

/** A bare `token` is one, also as `post[_token]`. An `invite_token` may well name a record, and is not. */
export function isCsrfToken(name: string): boolean {
  return /(^|\[)_?token\]?$/i.test(name) || CSRF_TOKEN.test(wordsOf(name));
}

/** A security token is new in every response, and says nothing of what its form is for. */
export function isToken(name: string): boolean {
  return isCsrfToken(name) || OTHER_TOKEN.test(wordsOf(name));
}

const ID = /\b(id|pk|uuid|guid|slug)$/;
/** The ids of a place in a list, or of the request itself. */
const NOT_A_RECORD = /^(last|latest|since|after|before|request|trace|correlation|submission)\b|^form (uuid|guid)$/;

/** Whether a new value is sure to mean another record. Any other name may mean one too. */
export function isRecordId(name: string): boolean {
  const words = wordsOf(name);
  // In a formset, `form-0-uuid` is the id of a row.
  return ID.test(words) && (/\d/.test(name) || !NOT_A_RECORD.test(words)) && !isToken(name);
}
