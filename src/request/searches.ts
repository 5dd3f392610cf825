// The GET forms of a panel. The latest takes the place of `src` for reloads and polls.
import { pageUrlOf } from '../core/address.js';
import { unshadowed } from '../core/dom.js';
import { fieldsOf } from '../fields/entries.js';
import { replacePairs, toUrl } from '../http/encode.js';
import { encodeForm, formAction, formMethod, type FormRequest } from '../http/form-encoding.js';
import type { SubmitIntent, Submission } from '../loading/forms/submission.js';
import type { Origin } from './source.js';

/** Puts a form's query after whatever of the source's own it does not name. */
function overSource(form: HTMLFormElement, query: URLSearchParams, { src, params }: Origin): string {
  const url = new URL(toUrl(src!, params, unshadowed(form).baseURI));
  // An unchecked box sends nothing, and must still take its name out.
  const named = new Set([...query.keys(), ...fieldsOf(form).map(({ name }) => name)]);
  url.search = replacePairs(url.search, named, query);
  return url.href;
}

/** A form with no action goes to the source that it was shown for. */
export function requestFor({ form, submitter }: Omit<SubmitIntent, 'cause'>, origin: Origin): FormRequest {
  const request = encodeForm(form, submitter, origin.src || pageUrlOf(form));
  if (!origin.src || formMethod(form, submitter) !== 'GET' || formAction(form, submitter)) return request;
  return { ...request, url: overSource(form, new URL(request.url).searchParams, origin) };
}

/** The source's URL with what a search form holds before anyone has typed, if it holds anything. */
export function prefilledSearch(form: HTMLFormElement, origin: Origin): FormRequest | undefined {
  const { searchParams } = new URL(encodeForm(form, undefined, pageUrlOf(form)).url);
  const filled = new URLSearchParams([...searchParams].filter(([, value]) => value));
  return String(filled) ? { method: 'GET', url: overSource(form, filled, origin) } : undefined;
}

interface Search {
  request: FormRequest;
  /** What the panel read before, unless that was a detour itself. */
  previous: Search | undefined;
  /** `unproven` while it is the search of a fetched form, and it has yet to be seen whether the form outlives it. */
  kind: 'lasting' | 'unproven' | 'detour';
  submission?: Submission;
}

export class Searches {
  #latest?: Search;

  get request(): FormRequest | undefined {
    return this.#latest?.request;
  }

  clear(): void {
    this.#latest = undefined;
  }

  /** `fetched` is given if the form came in the panel's content. Returns how to take the search back. */
  add(request: FormRequest, fetched?: Submission): () => void {
    const before = this.#latest;
    const previous =
      before && before.kind !== 'lasting' ? before.previous : before && { ...before, previous: undefined };
    const search: Search = { request, previous, kind: fetched ? 'unproven' : 'lasting', submission: fetched };
    this.#latest = search;
    return () => {
      if (this.#latest === search) this.#latest = before;
    };
  }

  /** To be called when the answer to this form is on screen. A form that has gone from it, such as an Edit button, was a detour. */
  noteShown(submission: Submission): void {
    const search = this.#latest;
    if (search?.submission !== submission) return;
    search.kind = submission.isInPlace ? 'lasting' : 'detour';
    search.submission = undefined;
  }

  /** What is left to read once a saved write has ended any detour. */
  get requestAfterSave(): FormRequest | undefined {
    return (this.#latest?.kind === 'detour' ? this.#latest.previous : this.#latest)?.request;
  }

  endDetour(): void {
    if (this.#latest?.kind === 'detour') this.#latest = this.#latest.previous;
  }
}
