// What the browser would send for a form, after the HTML standard's form submission algorithm.
// Beyond that, a form may have the methods PUT, PATCH and DELETE, and be sent as JSON.
import { attributeOf, unshadowed } from '../core/dom.js';
import { toUrl } from './encode.js';
import { formToJson } from './form-json.js';
import { restoreNames } from '../core/field-aliases.js';

export interface FormRequest {
  method: string;
  url: string;
  body?: string | FormData;
  contentType?: string;
}

/** The submitter's `form…` override, or else the form's own attribute. */
export function formAttribute(name: string, form: HTMLFormElement, submitter?: HTMLElement | null): string | null {
  return submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name);
}

export function formMethod(form: HTMLFormElement, submitter?: HTMLElement | null): string {
  const method = formAttribute('method', form, submitter)?.toUpperCase() ?? '';
  return /^(POST|PUT|PATCH|DELETE)$/.test(method) ? method : 'GET';
}

/** The form's action as it is written, or nothing if it has none. */
export function formAction(form: HTMLFormElement, submitter?: HTMLElement | null): string {
  return formAttribute('action', form, submitter)?.trim() ?? '';
}

function withCrlf(text: string): string {
  return text.replace(/\r\n|\r|\n/g, '\r\n');
}

/** `defaultAction` serves a form that has no action. */
export function encodeForm(
  form: HTMLFormElement,
  submitter: HTMLElement | null | undefined,
  defaultAction: string,
): FormRequest {
  const method = formMethod(form, submitter);
  const url = new URL(toUrl(formAction(form, submitter) || defaultAction, undefined, unshadowed(form).baseURI));
  const data = new FormData(form, submitter);
  restoreNames(data);
  const pairs = [...data].map(([name, value]) => [name, typeof value === 'string' ? value : value.name].map(withCrlf));
  const query = String(new URLSearchParams(pairs));

  if (method === 'GET') {
    // Not by `search`, which some engines leave out if it is empty.
    return { method, url: new URL(`?${query}${url.hash}`, url).href };
  }
  const write = { method, url: url.href };
  const contentType = formAttribute('enctype', form, submitter)?.toLowerCase();
  if (contentType === 'application/json') return { ...write, contentType, body: formToJson(form, data) };
  if (contentType === 'multipart/form-data') return { ...write, body: data };
  if (contentType === 'text/plain')
    return { ...write, contentType, body: pairs.map((pair) => `${pair.join('=')}\r\n`).join('') };
  return { ...write, contentType: 'application/x-www-form-urlencoded', body: query };
}
