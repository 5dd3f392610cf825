import { afterTest } from './dom.js';

/**
 * What is announced from now on, in order: by the tags in `root`, and by the regions that are then put in its page.
 * `regions` has the region that said each.
 */
export function listenTo(root) {
  const heard = Object.defineProperty([], 'regions', { value: [] });
  const page = root.ownerDocument;
  const earlier = [...page.querySelectorAll('[role=status]')];
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (target.getAttribute?.('role') !== 'status' || earlier.includes(target) || !addedNodes.length) continue;
      if (!target.textContent || !target.checkVisibility({ visibilityProperty: true })) continue;
      heard.push(addedNodes[0].textContent);
      heard.regions.push(target);
    }
  });
  const shadowRoots = [root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const tree of [page, ...shadowRoots]) observer.observe(tree, { childList: true, subtree: true });
  afterTest(() => observer.disconnect());
  return heard;
}
