// What the browser would send for a form, after the HTML standard's form submission algorithm.
import { attributeOf } from '../core/dom.js';
import { toUrl } from './encode.js';

export interface Submission {
  method: string;
  url: string;
  body?: string | FormData;
  contentType?: string;
}

/** The submitter's `form…` override, or else the form's own attribute. */
export function formAttribute(name: string, form: HTMLFormElement, submitter?: HTMLElement | null): string | null {
  return submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name);
}

function withCrlf(text: string): string {
  return text.replace(/\r\n|\r|\n/g, '\r\n');
}

/** `defaultAction` serves a form that has no action. */
export function encodeForm(
  form: HTMLFormElement,
  submitter: HTMLElement | null | undefined,
  defaultAction: string,
): Submission {
  const attribute = (name: string): string => formAttribute(name, form, submitter) ?? '';
  const url = new URL(toUrl(attribute('action') || defaultAction));
  const data = new FormData(form, submitter);
  const pairs = [...data].map(([name, value]) => [name, typeof value === 'string' ? value : value.name].map(withCrlf));
  const query = String(new URLSearchParams(pairs));

  if (attribute('method').toLowerCase() !== 'post') {
    url.search = `?${query}`;
    return { method: 'GET', url: url.href };
  }
  const post = { method: 'POST', url: url.href };
  const contentType = attribute('enctype').toLowerCase();
  if (contentType === 'multipart/form-data') return { ...post, body: data };
  if (contentType === 'text/plain')
    return { ...post, contentType, body: pairs.map((pair) => `${pair.join('=')}\r\n`).join('') };
  return { ...post, contentType: 'application/x-www-form-urlencoded', body: query };
}
