import { isSafeMethod } from './prepare.js';
import type { OutgoingRequest } from './types.js';

export const TOKEN_META = 'meta[name="csrf-token" i]';

function cookie(name: string): string | undefined {
  try {
    const value = RegExp(`(?:^|; )${name}="?([^;"]+)`).exec(document.cookie)?.[1];
    return value && decodeURIComponent(value);
  } catch {
    // A sandboxed frame has no cookies, and one that cannot be decoded is no token.
    return undefined;
  }
}

/** The CSRF headers that a request should get: none unless it is unsafe and for the page's own origin. */
export function csrfHeaders({ method, url, headers }: OutgoingRequest): [name: string, token: string][] {
  if (!globalThis.document || isSafeMethod(method) || new URL(url).origin !== origin) return [];
  const tokens = {
    'X-CSRF-Token': document.querySelector<HTMLMetaElement>(TOKEN_META)?.content.trim(),
    'X-CSRFToken': cookie('csrftoken'),
    'X-XSRF-TOKEN': cookie('XSRF-TOKEN'),
  };
  return Object.entries(tokens).filter(
    (entry): entry is [string, string] => Boolean(entry[1]) && !headers.has(entry[0]),
  );
}
