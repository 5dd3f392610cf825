// Keeps data from becoming markup, script or a URL that runs one.
import { joinFormat, type Format } from '../expression/format.js';
import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';

const MARKUP_SINK = /^(srcdoc|(inner|outer)html|style|protocol)$/;
/** These could point the page, or an attribute that is guarded, at anything. */
const REDIRECTING_ELEMENT = /^(base|meta|set|animate)$/;
/** The parts of a link's address that can be set one by one. */
const URL_PART = /^(search|hash|pathname|host|hostname|port|username|password)$/;
const RUNS_AS_CODE = /^(javascript|vbscript|data)$/;
const URL_NAME = /^(href|xlink:href|src|srcset|imagesrcset|action|formaction|poster|cite|ping|background)$/;

/** One spelling for an attribute and its property, so that neither slips past a check. */
function canonical(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

/** Whether the value of an attribute with this name is read as an expression. */
export function isExpressionName(name: string): boolean {
  return /^(\?|(on|bind|class|attr|style)?\.)./.test(name);
}

/** The attribute or the property that a bound attribute writes. */
export function targetOf(name: string): string {
  return name.replace(/^(\?|\.|attr\.)/, '');
}

/** Why an attribute or property must not be bound, if it must not. */
export function refusalOf(element: Element, name: string, isProperty: boolean, isSinew: boolean): string | undefined {
  const key = canonical(name);
  if (isExpressionName(name) || (isSinew && /^(expr|format|select)$/.test(key)))
    return 'it would be read as an expression';
  if (isSinew && key === 'trusted') return 'even a blank would turn it on; use ?trusted';
  if (key === 'style') return 'use style.property="…" instead';
  if (key.startsWith('on') && (!isProperty || key in HTMLElement.prototype)) return 'it would run as script';
  if (MARKUP_SINK.test(key)) return 'it would be read as markup or script';
  if (isProperty && URL_PART.test(key) && RUNS_AS_CODE.test(schemeOf(element.getAttribute('href') ?? '') ?? ''))
    return 'the link would run it as script';
  if (REDIRECTING_ELEMENT.test(element.localName) && !element.hasAttribute('itemprop'))
    return 'it could redirect the page or a link';
  return undefined;
}

export function isUrlName(element: Element, name: string): boolean {
  const key = canonical(name);
  return URL_NAME.test(key) || (key === 'data' && element.localName === 'object');
}

/** Read as the URL parser reads it, which skips control characters. */
function schemeOf(url: string): string | undefined {
  return /^[\0- ]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]?.toLowerCase();
}

/** What an element does with a URL: its tag's name, or `download` for a link that saves what it leads to. */
export function urlKindOf(element: Element): string {
  return element.hasAttribute('download') ? 'download' : element.localName;
}

export function isSafeUrl(url: string, kind: string): boolean {
  const isMedia =
    /^(img|image|source|video|audio|track)$/.test(kind) &&
    /^\s*(data:(image\/|audio\/|video\/|text\/vtt)|blob:)/i.test(url);
  // Only the page's own script can have made a blob.
  const isFile = kind === 'download' && /^\s*blob:/i.test(url);
  return isMedia || isFile || /^(https?|mailto|tel)$/.test(schemeOf(url) ?? 'http');
}

function encode(value: unknown): string {
  // A lone surrogate would make the encoder throw.
  return encodeURIComponent(toText(value).replace(/\p{Surrogate}/gu, '\uFFFD'));
}

/** No encoding hides `..` from the URL parser, so a hole that would climb the path spoils the URL. */
function dotSegments(url: string): number {
  return url
    .split(/[?#]/)[0]!
    .split('/')
    .filter((segment) => /^\.\.?$/.test(segment)).length;
}

/** The expression for a URL attribute. It gives undefined for a URL that is empty or unsafe. */
export function urlExpression({ texts, holes }: Format, expressions: Expression[], kind: string): Expression {
  const prefix = texts[0]!;
  const isWhole = holes.map((source, index) => (index === 0 && !prefix.trim()) || /\|\s*url\s*(:|$)/.test(source));
  // The author may choose any scheme but those that would run the holes.
  const hasOwnScheme = !RUNS_AS_CODE.test(schemeOf(prefix) ?? 'data');
  return {
    ...joinFormat(texts, expressions),
    evaluate(frame) {
      let url = prefix;
      let outline = prefix;
      expressions.forEach((expression, index) => {
        const value = expression.evaluate(frame);
        url += (isWhole[index] ? toText(value) : encode(value)) + texts[index + 1]!;
        outline += (isWhole[index] ? toText(value) : '_') + texts[index + 1]!;
      });
      // An empty hole in `/{a}/{b}` would make a host of the next one.
      const keepsShape = dotSegments(url) === dotSegments(outline) && url.startsWith('//') === outline.startsWith('//');
      return url.trim() && keepsShape && (hasOwnScheme || isSafeUrl(url, kind)) ? url : undefined;
    },
  };
}
