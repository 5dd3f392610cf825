// Reads `Content-Type` as the Fetch standard does.
import type { ResponseKind } from './types.js';

export interface MediaType {
  /** Such as `text/html`, or blank if the response has none. */
  essence: string;
  charset?: string;
}

/** A proxy and a server may each send one. The last wins, and keeps the charset of a like one before it. */
export function mediaTypeOf(headers: Headers): MediaType {
  let found: MediaType = { essence: '' };
  for (const value of headers.get('content-type')?.match(/(?:"(?:\\.|[^"\\])*"?|[^",])+/g) ?? []) {
    const essence = value.split(';')[0]!.trim().toLowerCase();
    if (!/^[^\s/]+\/[^\s/]+$/.test(essence) || essence === '*/*') continue;
    const charset = /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(value)?.[1];
    found = { essence, charset: charset ?? (essence === found.essence ? found.charset : undefined) };
  }
  return found;
}

/** Undefined for a binary type. */
export function kindOf(headers: Headers): ResponseKind | undefined {
  const { essence } = mediaTypeOf(headers);
  if (/[/+]json$/.test(essence)) return 'json';
  if (/^text\/html$|xhtml/.test(essence)) return 'html';
  return /^$|^text\/|[/+](xml|javascript|x-www-form-urlencoded|x-ndjson|yaml)$/.test(essence) ? 'text' : undefined;
}
