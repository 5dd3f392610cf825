// Parses a response's HTML in a document where nothing loads or runs.
import { unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { trustedHtml } from '../dom/trusted-types.js';
import { metaNamed, TOKEN_METAS } from '../http/csrf.js';

export interface Page {
  /** The whole of a fragment, or the children of a page's body. */
  content: DocumentFragment;
  isWhole: boolean;
  title: string | undefined;
  /** The `href` of its `<base>`. */
  base: string | undefined;
  /** The CSRF tokens in its `<meta>`s, by name. */
  tokens: Map<string, string | undefined>;
}

const COMMENT = /<!--.*?(?:-->|$)/;
const RAW_TEXT = /<(script|style|textarea|title|noscript)(?=[\s/>]).*?(?:<\/\1\s*>|$)/;
const TAG = /<([a-z!][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/;
/** Steps over comments, attribute values and raw text, where a `<body>` is no tag. */
const TOKEN = /* @__PURE__ */ RegExp([COMMENT, RAW_TEXT, TAG].map(({ source }) => source).join('|'), 'gis');

function isWholePage(html: string): boolean {
  if (!/<(!doctype|html|body)[\s>]/i.test(html)) return false;
  for (const [, , tag = ''] of html.matchAll(TOKEN)) if (/^(!doctype|html|body)$/i.test(tag)) return true;
  return false;
}

/** An inert parser has no script, so it would make elements of what is inside, and move those in the head to the body. */
function withoutNoscript(html: string): string {
  if (!/<noscript/i.test(html)) return html;
  return html.replace(TOKEN, (token, rawTag?: string) => (rawTag?.toLowerCase() === 'noscript' ? '' : token));
}

export function parsePage(text: string): Page {
  const html = trustedHtml(withoutNoscript(text));
  const isWhole = isWholePage(text);
  // A template takes table rows as they are.
  const template = document.createElement('template');
  const { content } = template;
  // Out of its document at once, whose members the page's images and forms can shadow.
  if (isWhole)
    content.append(
      Reflect.get(Document.prototype, 'documentElement', new DOMParser().parseFromString(html, 'text/html')),
    );
  else template.innerHTML = html;
  // Unlike any other script from a fragment, WebKit would run these.
  for (const script of content.querySelectorAll('svg script')) if (script instanceof SVGElement) script.remove();

  const title = [...content.querySelectorAll('title')].find((each) => each instanceof HTMLTitleElement)?.text;
  const base = content.querySelector('base[href]')?.getAttribute('href') ?? undefined;
  const tokens = new Map(TOKEN_METAS.map((name) => [name, metaNamed(content, name)?.content]));
  if (isWhole) content.replaceChildren(...(content.querySelector('body')?.childNodes ?? []));
  return { content, isWhole, title, base, tokens };
}

/** What a selector matches, without the matches that are inside others. */
export function outermost(root: ParentNode, selector: string): Element[] {
  const found: Element[] = [];
  for (const element of selectAmong(unshadowed(root).children, selector)) {
    if (!found.length || !unshadowed(found.at(-1)!).contains(element)) found.push(element);
  }
  return found;
}
