// Makes the URLs of a page that is shown inside another go where they would if it were opened.
import { ancestry, attributeOf, isElement, unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import { trustedValueOf } from '../dom/trusted-types.js';
import { ownTagOf } from '../core/own-tag.js';
import type { Page } from './page.js';

/** The attributes that hold a URL, each with the elements that have it. */
export type UrlAttributes = Readonly<Record<string, string>>;

export const LINK_URLS: UrlAttributes = { href: 'a[href], area[href]' };
export const FORM_URLS: UrlAttributes = { action: 'form[action]', formaction: '[formaction]' };
export const MEDIA_URLS: UrlAttributes = {
  src: '[src]',
  srcset: '[srcset]',
  poster: 'video[poster]',
  data: 'object[data]',
  href: 'link[href], use[href], image[href]',
  'xlink:href': 'use, image',
};

/** In a `srcset`, a URL starts each candidate, and may have commas of its own. */
const SRCSET_URL = /([^\s,]\S*[^\s,]|[^\s,])(,+|\s+[^,]*|$)/g;

function resolve(address: string, base: string): string {
  const isAbsolute = /^\s*[a-z][a-z\d+.-]*:/i.test(address);
  // A place in the page, such as that of an icon in a sprite, is found wherever the page is shown.
  if (isAbsolute || /^\s*#/.test(address) || !URL.canParse(address, base)) return address;
  const { href, origin, pathname } = new URL(address, base);
  const isOwn = origin === new URL(document.baseURI).origin && !pathname.startsWith('//');
  const resolved = isOwn ? href.slice(href.indexOf('/', origin.length)) : href;
  // The browser encodes a query in the page's own encoding, and `URL` always in UTF-8.
  const query = /\?[^#]*[^\0-\x7f].*/s.exec(address)?.[0];
  return query && !address.split('?')[0]!.includes('#') ? resolved.split('?')[0]! + query : resolved;
}

/** What the relative URLs of a page at `url` are relative to. */
export function baseOf({ base = '' }: Page, url: string): string {
  const declared = URL.canParse(base, url) ? new URL(base, url).href : url;
  return /^https?:/.test(declared) ? declared : url;
}

export function rebase(
  nodes: Iterable<Node>,
  base: string,
  kinds: UrlAttributes[],
  isMeant?: (address: string) => boolean,
): void {
  for (const [name, selector] of kinds.flatMap((kind) => Object.entries(kind))) {
    for (const element of selectAmong(nodes, selector)) {
      const attribute = unshadowed(element).getAttributeNode(name);
      // A script's URL is resolved when it is run, and only a link means something by a blank.
      if (!attribute || unshadowed(element).localName === 'script') continue;
      const { value } = attribute;
      if (!value.trim() && !/^(a|area)$/.test(unshadowed(element).localName)) continue;
      if (isMeant?.(value) === false) continue;
      const resolved =
        name === 'srcset'
          ? value.replace(SRCSET_URL, (_, url: string, rest: string) => resolve(url, base) + rest)
          : resolve(value, base);
      if (resolved !== value) attribute.value = trustedValueOf(attribute, resolved) ?? resolved;
    }
  }
}

function isPanel(node: EventTarget): boolean {
  return isElement(node) && ownTagOf(unshadowed(node).localName) === 'sinew-request';
}

/** Says where the forms go that do not say so themselves: to the page at `url`. Those in a panel go to its `src`. */
export function giveActions(nodes: Iterable<Node>, url: string): void {
  const roots = [...nodes];
  for (const form of selectAmong(roots, 'form')) {
    const panel = ancestry(form).find(isPanel) as Element | undefined;
    if (panel && roots.some((root) => contains(root, panel))) continue;
    const action = attributeOf(form, 'action')?.trim() ?? '';
    if (!action || action.startsWith('#')) unshadowed(form).setAttribute('action', resolve('', url) + action);
  }
}
