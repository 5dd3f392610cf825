import { createLoader, type Build } from './loader.js';

const TAG = /^sinew-(press-hold|swipe|breakpoint|text|bind|request|frame)$/;

/** Watches the page, and loads each tag when it first appears. */
export function defineOnDemand(build: Build): void {
  const load = createLoader(build);
  const requested = new Set<string>();
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(scan);
  });

  function visit({ localName, shadowRoot }: Element): void {
    if (shadowRoot) watch(shadowRoot);
    if (!/-/.test(localName) || customElements.get(localName) || requested.has(localName)) return;
    requested.add(localName);
    const name = TAG.exec(localName)?.[1];
    if (name) void load(name).then(({ tag }) => (tag as { define(): void }).define());
    // Once it is defined, any other element may have a shadow root with tags in it.
    else customElements.whenDefined(localName).then(() => scan(document), Boolean);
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
}
