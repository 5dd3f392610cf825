// A response that is a file to save.
import type { RawResponse, RequestResult } from './types.js';

/** By the headers, which stay the same object when middleware copies a result. */
const originals = new WeakMap<Headers, RawResponse['bytes']>();

const dispositionOf = (headers: Headers): string => headers.get('content-disposition') ?? '';

export function isAttachment(headers: Headers): boolean {
  return /^\s*attachment\s*(;|$)/i.test(dispositionOf(headers));
}

/** Decoded text would lose the byte-order mark or the code page that a spreadsheet needs. */
export function keepAttachment({ headers, bytes }: RawResponse): void {
  if (isAttachment(headers)) originals.set(headers, bytes);
}

/** A header has one character for each byte, and servers put UTF-8 into it, raw or percent-encoded. */
function decodeName(text: string, charset = 'utf-8'): string {
  const raw = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (/[\u0100-\uffff]/.test(raw)) return raw;
  try {
    return new TextDecoder(charset, { fatal: true }).decode(Uint8Array.from(raw, (each) => each.charCodeAt(0)));
  } catch {
    return raw;
  }
}

function fileNameOf({ headers, url }: RequestResult): string {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of dispositionOf(headers).matchAll(
    /;\s*([\w*]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g,
  ))
    parameters.set(name!.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare!.trim());
  const [, charset, encoded] = /^([^']*)'[^']*'(.+)/.exec(parameters.get('filename*') ?? '') ?? [];
  if (encoded) return decodeName(encoded, charset || undefined);
  return decodeName(parameters.get('filename') || (/([^/]+)\/*$/.exec(url.split(/[?#]/)[0]!)?.[1] ?? 'download'));
}

export function fileOf(response: RequestResult): File {
  const { headers, body, text } = response;
  const content = originals.get(headers) ?? (body instanceof Blob ? body : text);
  return new File([content], fileNameOf(response), { type: headers.get('content-type') ?? '' });
}
