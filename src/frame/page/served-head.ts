// What the server sent of a document's head, and of the attributes of `<html>` and `<body>`. The rest is its scripts'.
import { pageUrlOf } from '../../core/address.js';
import { attributeOf } from '../../core/dom.js';
import { groupBy } from '../../core/group-by.js';
import { selectAmong } from '../../core/tree.js';
import { hostAround } from '../../loading/hosts.js';
import { parsePage } from '../../loading/page.js';
import { inertDocument } from '../../morph/mounted.js';

/** A policy or an encoding cannot be changed once it applies, and refresh.ts sees to a refresh. */
const FOLLOWED = 'link, style, meta:not([charset], [http-equiv])';

const STYLES = 'style, link[rel~=stylesheet i]';

export interface ServedHead {
  /** The live elements, by `keyOf`. */
  elements: Map<string, Element[]>;
  /** Copies of `<html>` and `<body>`, for their attributes. */
  roots: Element[];
  /** The URL of the first page, for as long as it is not known which of these its scripts had added. */
  unverified?: string;
}

/** With the styles that stand in the body around the frame, among these nodes. */
export function followedIn(head: Element, body: Iterable<Node>, isContent: (element: Element) => boolean): Element[] {
  const inLayout = selectAmong(body, STYLES).filter((style) => !isContent(style) && !style.closest('svg'));
  return [...[...head.children].filter((child) => child.matches(FOLLOWED)), ...inLayout];
}

const isInTag = (element: Element): boolean =>
  hostAround(element) !== undefined || element.closest('sinew-frame, sinew-request') !== null;

export const isStyle = (element: Element): boolean => element.matches(STYLES);

/** What two elements share if they are the same, each in a page whose URLs are relative to its own `base`. */
export function keyOf(element: Element, base: string): string {
  const valueOf = (name: string): string | null => {
    const value = attributeOf(element, name)!;
    return name === 'href' && URL.canParse(value, base) ? new URL(value, base).href : value;
  };
  const names = element.getAttributeNames().filter((name) => name !== 'nonce');
  return JSON.stringify([element.localName, names.sort().map((name) => [name, valueOf(name)]), element.textContent]);
}

const heads = new WeakMap<Document, ServedHead>();

/** The first call should come early, since whatever is in the document by then may be the server's. */
export function servedHeadOf(page: Document): ServedHead {
  let head = heads.get(page);
  if (head) return head;
  head = {
    elements: groupBy(followedIn(page.head, [page.body], isInTag), (element) => keyOf(element, page.baseURI)),
    roots: [page.documentElement, page.body].map((root) => inertDocument().importNode(root)),
    unverified: pageUrlOf(page),
  };
  heads.set(page, head);
  return head;
}

/** Never from the network, where a second request could use up a one-time link. */
async function fromCache(url: string): Promise<string | undefined> {
  // WebKit takes `only-if-cached` to the network all the same, and only a request could show that.
  if (globalThis.navigator.vendor.startsWith('Apple')) return undefined;
  const response = await globalThis.fetch(url, { cache: 'only-if-cached', mode: 'same-origin' }).catch(() => undefined);
  return response?.ok ? response.text() : undefined;
}

/**
 * Scripts may have added styles and classes before the frame was defined. The browser's cache can tell which. If it
 * does not have the page, they are those that an inline script spells out, and any style that has no text.
 */
export async function verify(page: Document, head: ServedHead): Promise<void> {
  const url = head.unverified;
  const html = url && (await fromCache(url));
  if (!url || !head.unverified) return;
  head.unverified = undefined;
  const sent = html ? parsePage(html) : undefined;
  const code = [...page.querySelectorAll('script:not([src])')].map(({ textContent }) => textContent).join();
  const sentKeys =
    sent?.head &&
    new Set(
      followedIn(sent.head, sent.content.children, isInTag).map((element) =>
        keyOf(element, new URL(sent.base ?? '', url).href),
      ),
    );
  for (const [key, [element]] of head.elements) {
    const text = element!.getAttribute('href') ?? element!.textContent;
    if (isStyle(element!) && (sentKeys ? !sentKeys.has(key) : code.includes(text))) head.elements.delete(key);
  }
  if (sent?.roots) return void (head.roots = sent.roots);
  const isSpelled = (word: string): boolean =>
    ["'", '"', '`', ' '].some((before) => RegExp(`${before}${word.replace(/\W/g, '\\$&')}['"\`]`).test(code));
  for (const root of head.roots) {
    root.classList.remove(...[...root.classList].filter(isSpelled));
    for (const { name } of [...root.attributes]) {
      const property = name
        .replace(/^data-/, 'dataset.')
        .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      if (name.startsWith('data-') && (isSpelled(name) || code.includes(property))) root.removeAttribute(name);
    }
  }
}
