import { parseExactly } from '../core/json.js';
import { keepAttachment } from './attachment.js';
import { decodeText } from './charset.js';
import { ParseError } from './errors.js';
import { kindOf } from './media-type.js';
import type { OutgoingRequest, RawResponse, RequestResult } from './types.js';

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
