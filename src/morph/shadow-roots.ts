// Only the parser of a page load turns a `<template shadowrootmode>` into a shadow root.
import { unshadowed } from '../core/dom.js';
import { selectAmong } from '../core/tree.js';

const DECLARED = 'template:is([shadowrootmode=open i], [shadowrootmode=closed i])';

export function declaresShadowRoot(element: Element): boolean {
  for (let child = unshadowed(element).firstElementChild; child; child = unshadowed(child).nextElementSibling)
    if (unshadowed(child).localName === 'template' && child.matches(DECLARED)) return true;
  return false;
}

export function declaredShadowRootsIn(nodes: Iterable<Node>): HTMLTemplateElement[] {
  return selectAmong(nodes, DECLARED);
}

export function attachShadowRoot(template: HTMLTemplateElement): void {
  const { content, parentElement: host } = template;
  const mode = template.getAttribute('shadowrootmode')!.toLowerCase() as ShadowRootMode;
  try {
    const root = unshadowed(host!).attachShadow({
      mode,
      delegatesFocus: template.hasAttribute('shadowrootdelegatesfocus'),
    });
    declaredShadowRootsIn(content.children).forEach(attachShadowRoot);
    // Unlike the rest of an answer's scripts, these would run on being put into the page.
    for (const script of content.querySelectorAll('script')) if (!/json/i.test(script.type)) script.remove();
    root.append(content);
    template.remove();
  } catch {
    // As in a page load, it stays a template if its parent can have no shadow root, or has one already.
  }
}
