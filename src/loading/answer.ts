import { kindOf } from '../http/media-type.js';
import type { RequestResult, ResponseKind } from '../http/types.js';
import { parsePage, type Page } from './page.js';

/** A response, with its HTML parsed once for all who look into it, and not at all if nobody does. */
export class Answer {
  readonly response: RequestResult;
  readonly isHtml: boolean;
  #page?: Page;

  constructor(response: RequestResult, as?: ResponseKind) {
    this.response = response;
    this.isHtml = as === 'html' || kindOf(response.headers) === 'html';
  }

  get page(): Page | undefined {
    return this.isHtml ? (this.#page ??= parsePage(this.response.text)) : undefined;
  }
}
