// Parses a response's HTML in a document where nothing loads or runs.
import { attributeOf, isForm, unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';
import { trustedHtml } from '../dom/trusted-types.js';
import { CONTROLS, writeFormOwners } from '../fields/form-owners.js';
import { metaNamed, TOKEN_METAS } from '../http/csrf.js';
import { FORM_NUMBER, isWholePage, numberForms, withoutNoscript } from './html-tokens.js';

export interface Page {
  /** The whole of a fragment, or the children of a page's body. */
  content: DocumentFragment;
  isWhole: boolean;
  /** Of a whole page, its `<head>`, and childless copies of its `<html>` and `<body>`. */
  head?: Element;
  roots?: Element[];
  title: string | undefined;
  /** The `href` of its `<base>`. */
  base: string | undefined;
  /** The CSRF tokens in its `<meta>`s, by name. */
  tokens: Map<string, string | undefined>;
}

/** Read by the prototype, since the page's images and forms can shadow the members of its document. */
function parseDocument(html: string): Element {
  return Reflect.get(
    Document.prototype,
    'documentElement',
    new DOMParser().parseFromString(trustedHtml(html), 'text/html'),
  );
}

/** Chromium ties a form to the fields that end up outside it only in a document that has a window. */
function parseWholePage(html: string): Element {
  const root = parseDocument(html);
  const all = root.querySelector('form') ? [...root.querySelectorAll(CONTROLS)] : [];
  const inside = all.filter((control) => control.closest('form')).length;
  if (inside === all.length) return root;
  const { numbered, controls } = numberForms(html);
  if (controls <= inside) return root;

  const numberedRoot = parseDocument(numbered);
  const marked = selectAmong([numberedRoot], `[${FORM_NUMBER}]`);
  const forms = new Map(marked.filter(isForm).map((form) => [attributeOf(form, FORM_NUMBER), form]));
  writeFormOwners([numberedRoot], (control) => forms.get(attributeOf(control, FORM_NUMBER)));
  for (const element of marked) unshadowed(element).removeAttribute(FORM_NUMBER);
  return numberedRoot;
}

export function parsePage(text: string): Page {
  const html = withoutNoscript(text);
  const isWhole = isWholePage(text);
  // A template takes table rows as they are.
  const template = document.createElement('template');
  const { content } = template;
  if (isWhole) content.append(parseWholePage(html));
  else template.innerHTML = trustedHtml(html);
  // Unlike any other script from a fragment, WebKit would run these.
  for (const script of content.querySelectorAll('svg script')) if (script instanceof SVGElement) script.remove();

  const title = [...content.querySelectorAll('title')].find((each) => each instanceof HTMLTitleElement)?.text;
  const base = content.querySelector('base[href]')?.getAttribute('href') ?? undefined;
  const tokens = new Map(TOKEN_METAS.map((name) => [name, metaNamed(content, name)?.content]));
  if (!isWhole) return { content, isWhole, title, base, tokens };
  const root = content.firstElementChild!;
  const [head, body] = [root.firstElementChild!, root.lastElementChild!];
  content.replaceChildren(...(body.localName === 'body' ? body.childNodes : []));
  return { content, isWhole, head, roots: [root.cloneNode(), body.cloneNode()] as Element[], title, base, tokens };
}

/** What a selector matches, without the matches that are inside others. */
export function outermost(root: ParentNode, selector: string): Element[] {
  const found: Element[] = [];
  for (const element of selectAmong(unshadowed(root).children, selector)) {
    if (!found.length || !unshadowed(found.at(-1)!).contains(element)) found.push(element);
  }
  return found;
}
