// Has the rest of the document follow a frame's page: its styles, its other links and metas, and the attributes of
// `<html>` and `<body>`. Only what the server sent is changed.
import { windowOf } from '../../core/dom.js';
import { groupBy } from '../../core/group-by.js';
import { listen } from '../../core/listeners/held.js';
import { after } from '../../core/timers.js';
import { contains } from '../../core/tree.js';
import { updateAttributes } from '../../dom/attributes.js';
import type { Answer } from '../../loading/answer.js';
import { baseOf, rebase } from '../../loading/rebase.js';
import { followedIn, isStyle, keyOf, servedHeadOf, verify } from './served-head.js';

/** How long the old page stays while the new one's style sheets load. */
const STYLE_TIMEOUT = 3000;

/** One with an `onload` may switch itself on, and is no more waited for than in a page load. */
const BLOCKING = 'link[rel~=stylesheet i][href]:not([rel~=alternate i], [disabled], [onload])';

const REFERRER = 'meta[name=referrer i]';
const DEFAULT_REFERRER_POLICY = 'strict-origin-when-cross-origin';

/** The parts of a page that lie outside its frame. */
export interface PageHead {
  elements: { key: string; source: Element }[];
  roots: Element[];
}

function referrerMeta(head: Element, policy: string): Element {
  return Object.assign(head.ownerDocument.createElement('meta'), { name: 'referrer', content: policy });
}

/** `content` is what of the answer goes into the frame. */
export function headOf({ page, response }: Answer, content: Node[]): PageHead | undefined {
  if (!page?.head || !page.roots) return undefined;
  const base = baseOf(page, response.url);
  const sources = followedIn(page.head, page.content.children, (style) =>
    content.some((node) => contains(node, style)),
  );
  const policy = response.headers.get('referrer-policy')?.split(',').at(-1)!.trim();
  if (policy) sources.unshift(referrerMeta(page.head, policy));
  rebase(sources, base, [{ href: 'link[href]' }]);
  return { elements: sources.map((source) => ({ key: keyOf(source, base), source })), roots: page.roots };
}

/** The head that the document has now, to come back to. */
export function currentHeadOf(page: Document): PageHead {
  const { elements, roots } = servedHeadOf(page);
  return { elements: [...elements].flatMap(([key, all]) => all.map((source) => ({ key, source }))), roots };
}

/** Class by class and property by property, so that those which scripts have set stay. */
function updateRoot(live: HTMLElement, previous: Element, next: Element): void {
  const [before, after] = [previous, next].map((root) => root.cloneNode()) as [HTMLElement, HTMLElement];
  for (const name of before.classList) if (!after.classList.contains(name)) live.classList.remove(name);
  for (const name of after.classList) if (!before.classList.contains(name)) live.classList.add(name);
  for (const name of new Set([...before.style, ...after.style])) {
    const value = after.style.getPropertyValue(name);
    if (value !== before.style.getPropertyValue(name))
      live.style.setProperty(name, value, after.style.getPropertyPriority(name));
  }
  for (const root of [before, after]) for (const name of ['class', 'style']) root.removeAttribute(name);
  updateAttributes(live, before, after);
}

function switchSheet({ sheet }: HTMLLinkElement, isOn: boolean): void {
  if (sheet) sheet.disabled = !isOn;
}

/** The change from the document's head to another page's. */
export class HeadUpdate {
  readonly #page: Document;
  readonly next: PageHead;
  /** The new style sheets, which are in the document to load, and do not apply yet. */
  readonly #loading = new Map<Element, HTMLLinkElement>();

  constructor(page: Document, next: PageHead) {
    this.#page = page;
    this.next = next;
  }

  /** Resolves when the new style sheets have loaded, or have had their time. */
  async prepare(): Promise<void> {
    const loads: Promise<unknown>[] = [];
    this.#place((source) => {
      if (!source.matches(BLOCKING)) return undefined;
      const link = this.#page.importNode(source) as HTMLLinkElement;
      const loaded = new Promise((resolve) => listen(link, 'load error', resolve, { once: true }));
      // Not by its `media` attribute, a change to which has WebKit load it again.
      loads.push(loaded.then(() => this.#loading.has(source) && switchSheet(link, false)));
      this.#loading.set(source, link);
      return link;
    });
    const served = servedHeadOf(this.#page);
    if (served.unverified && this.#removesAnything) loads.push(verify(this.#page, served));
    if (!loads.length) return;
    await new Promise((resolve) => {
      const cancel = after(windowOf(this.#page), STYLE_TIMEOUT, () => resolve(undefined));
      void Promise.all(loads).then(cancel).then(resolve);
    });
  }

  commit(): void {
    const page = this.#page;
    const served = servedHeadOf(page);
    const hadReferrerPolicy = page.head.querySelector(REFERRER) !== null;
    const placed = this.#place((source) => page.importNode(source, true));
    for (const link of this.#loading.values()) switchSheet(link, true);
    // Of two rules that are otherwise equal, the later wins.
    const styles = placed.map(({ live }) => live).filter(isStyle);
    styles.forEach((style, index) => {
      const previous = styles[index - 1];
      // Not with `moveBefore`, after which some versions of Chromium keep the sheets in their old order.
      if (previous && previous.compareDocumentPosition(style) & Node.DOCUMENT_POSITION_PRECEDING) previous.after(style);
    });
    const staying = new Set(placed.map(({ live }) => live));
    for (const live of [...served.elements.values(), [...this.#loading.values()]].flat())
      if (!staying.has(live)) live.remove();
    this.#loading.clear();
    // A policy outlasts the `<meta>` that has set it.
    if (hadReferrerPolicy && !page.head.querySelector(REFERRER))
      page.head.appendChild(referrerMeta(page.head, DEFAULT_REFERRER_POLICY)).remove();
    [page.documentElement, page.body].forEach((live, index) =>
      updateRoot(live, served.roots[index]!, this.next.roots[index]!),
    );

    const byKey = groupBy(placed, ({ key }) => key);
    served.elements = new Map([...byKey].map(([key, group]) => [key, group.map(({ live }) => live)]));
    served.roots = this.next.roots;
    served.unverified = undefined;
  }

  /** For a page that is not shown after all. */
  discard(): void {
    for (const link of this.#loading.values()) link.remove();
  }

  get #removesAnything(): boolean {
    const { elements, roots } = servedHeadOf(this.#page);
    const keys = new Set(this.next.elements.map(({ key }) => key));
    const losesStyle = [...elements].some(([key, [element]]) => isStyle(element!) && !keys.has(key));
    return (
      losesStyle || roots.some((root, index) => root.hasAttributes() && !root.isEqualNode(this.next.roots[index]!))
    );
  }

  /** Finds each element of the new head in the document, or else puts what `create` gives after the one before it. */
  #place(create: (source: Element) => Element | undefined): { key: string; live: Element }[] {
    const { head } = this.#page;
    const unused = new Map(
      [...servedHeadOf(this.#page).elements].map(([key, all]) => [key, all.filter(({ isConnected }) => isConnected)]),
    );
    const placed: { key: string; live: Element }[] = [];
    for (const { key, source } of this.next.elements) {
      const live = unused.get(key)?.shift() ?? this.#loading.get(source) ?? create(source);
      if (!live) continue;
      const previous = placed.at(-1)?.live;
      if (!live.isConnected && previous) previous.after(live);
      else if (!live.isConnected) head.insertBefore(live, head.querySelector(':scope > :is(link, style)'));
      placed.push({ key, live });
    }
    return placed;
  }
}
