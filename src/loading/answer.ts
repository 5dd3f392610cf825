import { ParseError } from '../http/errors.js';
import { kindOf } from '../http/media-type.js';
import { send } from '../http/send.js';
import type { Middleware, OutgoingRequest, RequestResult } from '../http/types.js';
import { parsePage, type Page } from './page.js';

const parsedAhead = new WeakMap<RequestResult, Page>();

/** For a response that is waiting to be wanted. The first answer that is made of it takes the page. */
export function parseAhead(response: RequestResult): void {
  if (kindOf(response.headers) === 'html') parsedAhead.set(response, parsePage(response.text));
}

/** A response, with its HTML parsed once for all who look into it, and not at all if nobody does. */
export class Answer {
  readonly request: OutgoingRequest;
  readonly response: RequestResult;
  readonly isHtml: boolean;
  /** What is not the JSON that was asked for may still be a sign-in page, a form with its errors or a file. */
  readonly parseError?: ParseError;
  #page?: Page;

  constructor(request: OutgoingRequest, response: RequestResult, parseError?: ParseError) {
    this.request = request;
    this.response = response;
    this.parseError = parseError;
    this.#page = parsedAhead.get(response);
    parsedAhead.delete(response);
    this.isHtml = request.as === 'html' || kindOf(response.headers) === 'html';
  }

  get page(): Page | undefined {
    return this.isHtml ? (this.#page ??= parsePage(this.response.text)) : undefined;
  }

  /**
   * Whether a 302 seems to have had a PUT, PATCH or DELETE repeated at another address. `fetch` hides which redirect it
   * has followed, but the GET that follows a 303 brings content, and a repeated write an error or nothing.
   */
  get seemsRepeated(): boolean {
    const { redirected, ok, text } = this.response;
    return redirected && /^(PUT|PATCH|DELETE)$/i.test(this.request.method) && !(ok && text);
  }
}

export async function fetchAnswer(request: OutgoingRequest, middleware?: Middleware[]): Promise<Answer> {
  try {
    return new Answer(request, await send(request, middleware));
  } catch (error) {
    if (!(error instanceof ParseError) || !error.response) throw error;
    return new Answer(request, error.response, error);
  }
}
