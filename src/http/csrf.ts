// Finds the page's CSRF tokens, and sends each as a header unless that would spoil a request that is valid without it.
import { pageOrigin } from '../core/address.js';
import { is } from '../core/dom.js';
import { isSafeMethod } from './prepare.js';
import type { OutgoingRequest } from './types.js';

type Token = [header: string, value: string | undefined];

/** Spring Security and ASP.NET read a header first, and then never look at these fields. */
const OUTRANKED_FIELD = /^(_csrf|__RequestVerificationToken)$/;
const TOKEN_FIELD = /csrf|^(_token|authenticity_token|__RequestVerificationToken)$/;

export const TOKEN_METAS = ['csrf-token', '_csrf'];

export function metaNamed(root: ParentNode, name: string): HTMLMetaElement | null {
  return root.querySelector(`meta[name="${name}" i]`);
}

function meta(name: string): string | undefined {
  return metaNamed(document, name)?.content.trim();
}

function cookie(name: string): string | undefined {
  try {
    const value = RegExp(`(?:^|; )${name}="?([^;"]+)`).exec(document.cookie)?.[1];
    return value && decodeURIComponent(value);
  } catch {
    // A sandboxed frame has no cookies, and one that cannot be decoded is no token.
    return undefined;
  }
}

/** Its cookie is encrypted, as JSON that starts with `{"iv":`, and its token has 40 characters. */
function isLaravel(metaToken = '', cookieToken = ''): boolean {
  return cookieToken.startsWith('eyJpdiI6') && metaToken.length === 40;
}

/** Of two for the same header, the later is sent. */
function pageTokens(): Token[] {
  const [metaToken, cookieToken] = [meta('csrf-token'), cookie('XSRF-TOKEN')];
  const springHeader = /^[\w-]+$/.exec(meta('_csrf_header') ?? '')?.[0];
  return [
    // Laravel reads the meta's token first, though only the cookie's is renewed by a sign-in.
    ['X-CSRF-Token', isLaravel(metaToken, cookieToken) ? undefined : metaToken],
    ['X-CSRFToken', cookie('csrftoken')],
    ['X-XSRF-TOKEN', cookieToken],
    // Spring masks the token that it writes into a page, and by default refuses its own cookie's raw one.
    [springHeader ?? 'X-CSRF-Token', meta('_csrf')],
  ];
}

/** Whether it is a form that a browser could send with no script, with a value in such a field. */
function hasField({ method, url, headers, body }: OutgoingRequest, pattern: RegExp): boolean {
  const isEncoded = typeof body === 'string' && /x-www-form-urlencoded/i.test(headers.get('content-type') ?? '');
  const fields = isEncoded ? new URLSearchParams(body) : body;
  if (!/^POST$/i.test(method) || !(is(fields, 'URLSearchParams') || is(fields, 'FormData'))) return false;
  // A multipart form of Spring's has its token in the query.
  return [...fields, ...new URL(url).searchParams].some(([name, value]) => value && pattern.test(name));
}

/**
 * The CSRF headers that a request should get: none unless it is unsafe and for the page's own origin.
 * An upload cannot be kept from following a redirect, so it gets none if it has a token of any kind itself.
 */
export function csrfHeaders(request: OutgoingRequest, isUpload: boolean): Headers {
  const { method, url, headers, csrf } = request;
  const tokens = new Headers();
  if (csrf === false || !globalThis.document || isSafeMethod(method)) return tokens;
  if (new URL(url).origin !== pageOrigin() || hasField(request, isUpload ? TOKEN_FIELD : OUTRANKED_FIELD))
    return tokens;
  for (const [header, value] of pageTokens()) if (value && !headers.has(header)) tokens.set(header, value);
  return tokens;
}
