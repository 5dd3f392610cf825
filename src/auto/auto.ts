// Watches the page, and loads each tag when it first appears.
import type { Extra } from '../core/extras.js';
import { load } from './loader.js';

const TEMPLATE_EXTRAS: [Extra, sign: RegExp][] = [
  ['expressions', /({(?!#item)|\s(each|if|\S*key|\?\S*)=")[\w.]*[^\w."}]|srcset/],
  ['interaction', /<(form|input|select|textarea|sinew-[bfr])|\s(on|bind)?\.[a-z]/],
  ['formatters', /\|/],
];

const requested = new Set<string>();
const observer = new MutationObserver((records) => {
  for (const { addedNodes } of records) addedNodes.forEach(scan);
});

/** A guess, so that they come in the same round as the tag. The tag itself asks for any that it still lacks. */
function extrasOf(element: Element, tag: string): Extra[] {
  if (/press|swipe/.test(tag)) return /command/.test(String(element.getAttributeNames())) ? ['commands'] : [];
  if (element.hasAttribute('enhance')) return ['enhance'];
  const named = document.getElementById(element.getAttribute('template')!);
  const markup = [named, ...element.querySelectorAll(':scope>template')].map((each) => each?.outerHTML).join('');
  const extras = TEMPLATE_EXTRAS.filter(([, sign]) => sign.test(markup)).map(([name]) => name);
  return markup && tag === 'breakpoint' ? ['branches', ...extras] : extras;
}

async function define(element: Element, tag: string): Promise<void> {
  const [exports] = await Promise.all([tag, ...extrasOf(element, tag)].map(load));
  (exports!.tag as { define(): void }).define();
}

function visit(element: Element): void {
  const tag = /^sinew-(press-hold|swipe|breakpoint|text|bind|request|frame)$/.exec(element.localName)?.[1];
  const isUndefined = /-/.test(element.localName) && !customElements.get(element.localName);
  if (element.shadowRoot) watch(element.shadowRoot);
  if (!isUndefined || requested.has(element.localName)) return;
  requested.add(element.localName);
  // Once it is defined, any other element may have a shadow root with tags in it.
  if (tag) void define(element, tag);
  else customElements.whenDefined(element.localName).then(() => scan(document), Boolean);
}

function scan(root: Node): void {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node: Node | null = root; node; node = walker.nextNode()) visit(node as Element);
}

function watch(root: Node): void {
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

watch(document);
