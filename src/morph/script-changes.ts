// What a script has done to fetched HTML is either all kept or all undone. To undo it, a new element takes the old
// one's place, so that whatever started the script's work starts it again.
import { is, isElement, matches, unshadowed } from '../core/dom.js';
import { ownTagOf } from '../core/own-tag.js';
import { childrenOf, contains } from '../core/tree.js';
import { outputOf } from '../copies/output.js';
import { boundAttributes } from '../dom/bound-attributes.js';
import { fieldsIn } from '../fields/entries.js';
import { holdsUnsent } from '../fields/unsent.js';
import { Mounted } from './mounted.js';

export const isCustom = (element: Element): boolean => unshadowed(element).localName.includes('-');

const isSinew = (element: Element): boolean =>
  isCustom(element) && ownTagOf(unshadowed(element).localName).startsWith('sinew-');

/** Attributes such as `data-controller` and `x-data`, by which a library finds an element and leaves its notes on it. */
const isForScripts = (attribute: string): boolean => /^(?!aria-|data-sinew-|accept-)\w+-/.test(attribute);

/** Whether a script may look after it together with all that is inside it. */
function isWidget(element: Element): boolean {
  return isCustom(element) || unshadowed(element).getAttributeNames().some(isForScripts);
}

/** Sinew and the person write these, and a frame resolves the URLs of the first page only in its copy of that. */
const NOT_BY_SCRIPTS = /^(data-sinew-.*|tabindex|src|srcset|poster|data|(xlink:)?href)$/;

function hasOtherAttributes(live: Element, source: Element): boolean {
  const [now, served] = [unshadowed(live), unshadowed(source)];
  return [...now.getAttributeNames(), ...served.getAttributeNames()].some(
    (name) =>
      now.getAttribute(name) !== served.getAttribute(name) &&
      !NOT_BY_SCRIPTS.test(name) &&
      !boundAttributes.get(live)?.has(name) &&
      !(name === 'open' && is(live, 'HTMLDetailsElement')),
  );
}

/** What a template has rendered among them is Sinew's own work. */
function withoutOutput(children: ChildNode[], parent: Node): ChildNode[] {
  const output = children.length ? outputOf(parent) : [];
  if (!output.length) return children;
  const rendered = new Set(output);
  return children.filter((child) => !rendered.has(child));
}

/** The children that a script or an editor has added. */
export function addedChildren({ first: live, children }: Mounted): ChildNode[] {
  const present = childrenOf(live);
  if (present.every((child, index) => child === children[index]?.first)) return [];
  const served = new Set(children.map(({ first }) => first));
  const added = present.filter((child) => !served.has(child));
  return withoutOutput(added, live);
}

/** Whether a script has put its own content in place of the server's, as `textContent` and `innerHTML` do. */
export function isRewritten(mounted: Mounted): boolean {
  if (isSinew(mounted.first as Element)) return false;
  const added = addedChildren(mounted);
  if (!added.length) return false;
  const hasOwnText = added.some((node) => is(node, 'Text') && node.data.trim());
  return hasOwnText || mounted.children.some(({ first }) => !unshadowed(first).parentNode);
}

/** Whether a widget has wrapped one of the children, and would break if that were pulled out again. */
export function hasWrappedChild({ first: live, children }: Mounted): boolean {
  return children.some(({ first }) => {
    const parent: Node | null = unshadowed(first).parentNode;
    return parent !== live && contains(live, parent) && !Mounted.of(parent!);
  });
}

/** Whether a script has changed the element, or with `isDeep` anything in it. A custom element's work is its own. */
function isChanged(mounted: Mounted, isDeep: boolean): boolean {
  const { first: live, source, children } = mounted;
  if (!isElement(live)) return live.nodeValue !== source.nodeValue;
  if (isCustom(live)) return false;
  const nodes = withoutOutput(childrenOf(live), live);
  return (
    hasOtherAttributes(live, source as Element) ||
    nodes.length !== children.length ||
    children.some((child, index) => child.first !== nodes[index]) ||
    children.some((child) => (isDeep || !child.isElement) && isChanged(child, isDeep))
  );
}

/**
 * For an element that came with the page, where scripts may have got to it before the frame did: whether it has what
 * scripts add and the server's version lacks. That is a library's attribute, or content where the server has none.
 */
function hasExtras(adopted: Element, served: Element, isInWidget: boolean): boolean {
  const [was, now] = [unshadowed(adopted), unshadowed(served)];
  const hasExtraAttribute = was
    .getAttributeNames()
    .some((name) => !now.hasAttribute(name) && (isForScripts(name) || isCustom(adopted)));
  const isFilled = !now.childElementCount && was.childElementCount > 0;
  if (hasExtraAttribute || isFilled) return true;
  if (!isInWidget) return false;
  if (!now.childElementCount) return was.textContent !== now.textContent;
  if (was.childElementCount !== now.childElementCount) return was.childElementCount > now.childElementCount;
  return [...was.children].some((child, index) => {
    const version = now.children[index]!;
    const isReworded = !unshadowed(version).childElementCount && unshadowed(version).textContent.trim() !== '';
    return !isSinew(child) && hasExtras(child, version, !isReworded);
  });
}

/** Whether the first answer must take its place, since it is not known what in it was the server's. */
export function mayHoldEarlierChanges({ source, isAdopted }: Mounted, served: Element): boolean {
  const adopted = source as Element;
  return isAdopted && !isSinew(adopted) && hasExtras(adopted, served, isWidget(served));
}

/**
 * A page's scripts count on a page load after a submit to undo their work: to put back a hidden field that a button
 * has set, to close a dialog, to show a message again. Gives a test for the elements in `area` where there is any.
 */
export function changedByScriptsIn(area: Node): (mounted: Mounted) => boolean {
  const unsentForms = new Set<Node | null>(
    fieldsIn([area]).flatMap((field) => (holdsUnsent([field]) && field.form) || []),
  );
  const isOutOfReach = (live: Node): boolean => {
    for (let node: Node | null = live; node; node = unshadowed(node).parentNode) {
      if (unsentForms.has(node)) return true;
      if (node === area) return false;
      if (node !== live && isElement(node) && isCustom(node) && !isSinew(node)) return true;
    }
    return true;
  };
  return (mounted) => {
    const live = mounted.first as Element;
    const hasWork = isCustom(live) ? mounted.hasOwnContent : isChanged(mounted, isWidget(live));
    return hasWork && !isOutOfReach(live);
  };
}

/** Whether a script added this node's fields, and the server's version of its parent now has them all. */
export function isNowServed(added: Node, parent: Node): boolean {
  const served = new Set(fieldsIn([parent]).map(({ name }) => name));
  const names = fieldsIn([added]).flatMap(({ name }) => name || []);
  return names.length > 0 && names.every((name) => served.has(name));
}

/** Whether a person can put input into it, or into anything in it. */
export function takesInput(element: Element): boolean {
  const isEditor = (each: Element): boolean => {
    const Class = customElements.get(unshadowed(each).localName) as { formAssociated?: boolean } | undefined;
    return Boolean(Class?.formAssociated) || matches(each, '[contenteditable]');
  };
  return fieldsIn([element]).length > 0 || [element, ...unshadowed(element).querySelectorAll('*')].some(isEditor);
}
