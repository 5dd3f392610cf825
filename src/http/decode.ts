import { parseExactly } from '../core/json.js';
import { keepAttachment } from './attachment.js';
import { ParseError } from './errors.js';
import type { OutgoingRequest, RawResponse, RequestResult, ResponseKind } from './types.js';

const CHARSET = /charset\s*=\s*["']?([^\s"';,>/]+)/i;

/** Undefined for a binary type. */
export function kindOf(headers: Headers): ResponseKind | undefined {
  const type = (headers.get('content-type') ?? '').split(/[;,]/)[0]!.trim().toLowerCase();
  if (/[/+]json$/.test(type)) return 'json';
  if (/^text\/html$|xhtml/.test(type)) return 'html';
  return /^$|^text\/|[/+](xml|javascript|x-www-form-urlencoded|x-ndjson|yaml)$/.test(type) ? 'text' : undefined;
}

function encodingByMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function encodingByMeta(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = CHARSET.exec(/<meta[^>]+charset[^>]+/i.exec(head)?.[0] ?? '')?.[1];
  // It could be read as ASCII, so it is not UTF-16, whatever it says.
  return label?.replace(/^utf-16.*/i, 'utf-8');
}

/** `Response.text()` would take everything for UTF-8. */
function decodeText({ bytes, headers }: RawResponse, kind: ResponseKind): string {
  const declared = CHARSET.exec(headers.get('content-type') ?? '')?.[1];
  const label = encodingByMark(bytes) ?? declared ?? (kind === 'html' ? encodingByMeta(bytes) : undefined);
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

export function decode(raw: RawResponse, request: OutgoingRequest): RequestResult {
  const { bytes, ...head } = raw;
  keepAttachment(raw);
  const kind = request.as ?? kindOf(raw.headers);
  const text = kind ? decodeText(raw, kind) : '';
  const ok = raw.status >= 200 && raw.status < 300;
  const response: RequestResult = { ...head, ok, text, body: text || undefined, error: undefined };

  if (!kind && bytes.length) response.body = new Blob([bytes], { type: raw.headers.get('content-type')! });
  if (kind !== 'json') return response;
  try {
    response.body = text.trim() ? parseExactly(text) : undefined;
  } catch (cause) {
    // An error page from a proxy is better told by its status.
    if (ok)
      throw new ParseError(`The server's answer is not valid JSON: ${(cause as Error).message}`, request, {
        response,
        cause,
      });
  }
  return response;
}
