// Shows another page. Its nodes are new, so nothing of the old page can show through.
import { ancestry, attributeOf, is, isElement, unshadowed } from '../core/dom.js';
import { childrenOf, contains, selectAmong } from '../core/tree.js';
import { ENHANCED_MARK } from '../copies/output-mark.js';
import { moveNode, placeSpans, removeSpan } from '../dom/arrange.js';
import { sourceOf } from '../dom/sources.js';
import { Insertion, withAncestors } from './insertion.js';
import { Mounted } from './mounted.js';
import { takesInput } from './script-changes.js';
import { declaresShadowRoot } from './shadow-roots.js';

/** The elements with an id that the server has sent exactly alike on both pages, such as a player, by their new versions. */
function findLasting(previous: Mounted[], nodes: Node[], mayLast: (element: Element) => boolean): Map<Node, Mounted> {
  const oldNodes = previous.map(({ first }) => first);
  const byId = new Map(selectAmong(oldNodes, '[id]').map((live) => [attributeOf(live, 'id'), live]));
  const lasting = new Map<Node, Mounted>();
  let latest: Element | undefined;
  for (const source of byId.size ? selectAmong(nodes, '[id]') : []) {
    const live = byId.get(attributeOf(source, 'id'));
    const mounted = live && Mounted.of(live);
    if (!mounted || (latest && contains(latest, source)) || !mounted.isServedAs(source)) continue;
    if (takesInput(live) || !mayLast(live) || ancestry(source).slice(1).filter(isElement).some(declaresShadowRoot))
      continue;
    // Its data belongs to the page that is being left.
    if (selectAmong([live], `[${ENHANCED_MARK}]`).length) continue;
    byId.delete(attributeOf(source, 'id'));
    lasting.set((latest = source), mounted);
  }
  return lasting;
}

function closeOverlays(element: Node): void {
  for (const each of selectAmong<HTMLElement>([element], 'dialog[open], [popover]')) {
    if (is(each, 'HTMLDialogElement') && !sourceOf(each)?.hasAttribute('open')) each.close();
    // A browser without popovers does not know the selector.
    if (unshadowed(each).popover && unshadowed(each).matches(':popover-open')) unshadowed(each).hidePopover();
  }
}

/** Puts copies of `nodes` in the place of the `previous` ones, which stand in `parent` before `end`. */
export function replace(
  previous: Mounted[],
  nodes: Node[],
  parent: ParentNode,
  end: Node | null,
  mayLast: (element: Element) => boolean,
): Mounted[] {
  const lasting = findLasting(previous, nodes, mayLast);
  const aroundLasting = withAncestors(lasting.keys());
  const insertion = new Insertion(parent);
  /** A lasting element moves in once its new parent is in the page, so that it never leaves the page itself. */
  const placeholders = new Map<Mounted, Comment>();

  const mount = (node: Node): Mounted => {
    if (lasting.has(node)) return lasting.get(node)!;
    if (!aroundLasting.has(node)) return insertion.mount(node, true);
    const mounted = insertion.mount(node, false);
    mounted.source = node;
    mounted.children = childrenOf(node).map((child) => {
      const inner = mount(child);
      if (lasting.has(child)) placeholders.set(inner, new Comment());
      unshadowed(mounted.first).appendChild(placeholders.get(inner) ?? inner.first);
      return inner;
    });
    return mounted;
  };
  const next = nodes.map(mount);

  const stayers = new Set(lasting.values());
  for (const { first } of stayers) closeOverlays(first);
  // First, or the new page's radios and ids would meet the old one's.
  const oldHomes = withAncestors([...stayers].map(({ first }) => first));
  for (const mounted of previous) if (!oldHomes.has(mounted.first)) removeSpan(mounted);
  placeSpans(previous, next, parent, end, ({ first }) => insertion.beforeMoving(first));
  for (const [{ first }, placeholder] of placeholders) {
    insertion.beforeMoving(first);
    moveNode(first, placeholder.parentNode!, placeholder);
    placeholder.remove();
  }
  for (const mounted of previous) if (!stayers.has(mounted)) removeSpan(mounted);
  insertion.finish();
  return next;
}
