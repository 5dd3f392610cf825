import { compile } from '../binding/expression/evaluate.js';
import { kindOf } from '../http/decode.js';
import type { RequestResult, ResponseKind } from '../http/types.js';
import { toFragment, type HtmlOptions } from './sanitize.js';

export type Swap = 'replace' | 'append' | 'prepend';

/** A response as it will be shown. */
export interface Content {
  /** Undefined for a binary response. */
  kind: ResponseKind | undefined;
  /** For HTML, a `DocumentFragment`. */
  data: unknown;
  isEmpty: boolean;
  /** How it joins what is shown already. */
  swap: Swap;
}

export async function contentOf(
  response: RequestResult,
  as: ResponseKind | undefined,
  options: HtmlOptions,
): Promise<Omit<Content, 'swap'>> {
  const kind = as ?? kindOf(response.headers);
  if (kind === 'html' && response.text.trim()) {
    const data = await toFragment(response.text, options);
    return { kind, data, isEmpty: !data.firstElementChild && !data.textContent.trim() };
  }
  const { select } = options;
  const data = kind === 'json' && select ? compile(select).evaluate({ data: response.body }) : response.body;
  const isBlank = kind !== 'json' && typeof data === 'string' && !data.trim();
  return {
    kind,
    data: isBlank ? undefined : data,
    isEmpty: isBlank || data == null || (Array.isArray(data) && !data.length),
  };
}

/** Lists join into one, so that a template shows them as one. Anything else is left for the panel to add. */
export function joined(shown: Content | undefined, next: Content): Content {
  if (next.swap === 'replace' || !shown || shown.isEmpty) return { ...next, swap: 'replace' };
  if (next.isEmpty) return shown;
  if (!Array.isArray(shown.data) || !Array.isArray(next.data)) return next;
  const lists: unknown[][] = next.swap === 'append' ? [shown.data, next.data] : [next.data, shown.data];
  return { ...next, data: lists.flat(), swap: 'replace' };
}
