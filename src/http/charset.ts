// Turns a body into text as the browser would. `Response.text()` would take everything for UTF-8.
import { isAttachment } from './attachment.js';
import { mediaTypeOf } from './media-type.js';
import type { RawResponse, ResponseKind } from './types.js';

/** A `<meta>` counts anywhere in this many bytes, and further on only in the head. */
const PRESCAN = 1024;
const LONGEST_HEAD = 64 * 1024;

/** Steps over comments, raw text and attribute values, where a `<meta>` is no tag. */
const TAG = /<!--.*?(?:-->|$)|<(script|style|title|textarea)\b.*?(?:<\/\1|$)|<(\w+)((?:"[^"]*"|'[^']*'|[^>])*)/gis;
const ATTRIBUTE = /([^\s/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]*))/g;

const warnedUrls = new Set<string>();

/** Undefined for a label that means nothing, so that the next place is asked. */
export function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function encodingByMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function labelInMeta(attributeText: string): string | undefined {
  const text = attributeText.toLowerCase();
  const attributes = new Map([...text.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.find(Boolean)]));
  if (attributes.has('charset') || attributes.get('http-equiv') !== 'content-type') return attributes.get('charset');
  return /charset\s*=\s*["']?([^\s"';]+)/.exec(text)?.[1];
}

function encodingByMeta(start: string): string | undefined {
  let isInHead = true;
  for (const { 2: tag, 3: attributes, index } of start.matchAll(TAG)) {
    if (tag) isInHead &&= /^(html|head|meta|link|base|noscript)$/i.test(tag);
    if (!isInHead && index > PRESCAN) break;
    const encoding = tag?.toLowerCase() === 'meta' && encodingNamed(labelInMeta(attributes!));
    if (encoding) return encoding;
  }
  return undefined;
}

function encodingInMarkup(bytes: Uint8Array, isHtml: boolean): string | undefined {
  const start = new TextDecoder('windows-1252').decode(bytes.subarray(0, isHtml ? LONGEST_HEAD : PRESCAN));
  const xmlLabel = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  const encoding = (isHtml ? encodingByMeta(start) : undefined) ?? encodingNamed(xmlLabel);
  // It could be read as ASCII, so it is not UTF-16, whatever it says.
  return encoding?.replace(/^utf-16.*/, 'utf-8').replace('x-user-defined', 'windows-1252');
}

function decodeUndeclared({ bytes, headers, url }: RawResponse, kind: ResponseKind): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const address = url.split('?')[0]!;
    const result = kind === 'json' ? 'JSON must be, so some characters are lost' : 'It is read as Windows-1252';
    // Once, however often it is polled. A file is saved as it came.
    if (!warnedUrls.has(address) && !isAttachment(headers))
      console.warn(`sinew: ${address} declares no charset, and is not UTF-8. ${result}. Name it in Content-Type.`);
    warnedUrls.add(address);
    return new TextDecoder(kind === 'json' ? 'utf-8' : 'windows-1252').decode(bytes);
  }
}

export function decodeText(response: RawResponse, kind: ResponseKind): string {
  const { bytes, headers } = response;
  const encoding =
    encodingByMark(bytes) ??
    encodingNamed(mediaTypeOf(headers).charset) ??
    (kind === 'json' ? undefined : encodingInMarkup(bytes, kind === 'html'));
  return encoding ? new TextDecoder(encoding).decode(bytes) : decodeUndeclared(response, kind);
}
