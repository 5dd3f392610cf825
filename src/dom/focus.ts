// Keeps the focus from falling to the body when nodes move or go.
import { attributeOf, documentOf, focusedElement, unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import { unnumbered } from './unnumbered.js';

/** An element around the focus, with its siblings as they were: those after it first, then those before, nearest first. */
interface Row {
  element: Element;
  parent: Element;
  index: number;
  neighbours: Element[];
}

export function focusedIn(container: Node): HTMLElement | undefined {
  const { activeElement } = unshadowed(container).getRootNode() as Partial<DocumentOrShadowRoot>;
  return contains(container, activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** Returns whether the element took the focus. */
export function tryFocus(element: Element, options?: FocusOptions): boolean {
  unshadowed(element as HTMLElement).focus(options);
  return focusedIn(element) === element;
}

/** Focuses an element that is no control, or the nearest one around it that has a box. */
export function focusArea(area: Element): void {
  for (let element: Element | null = area; element; element = unshadowed(element).parentElement) {
    const target = unshadowed(element);
    if (tryFocus(element, { preventScroll: true })) return;
    if (target.hasAttribute('tabindex')) continue;
    // Not -1, which on a shadow host would take all that is inside it out of the tab order.
    target.setAttribute('tabindex', '0');
    const restore = (): void => target.removeAttribute('tabindex');
    if (tryFocus(element, { preventScroll: true })) return target.addEventListener('blur', restore, { once: true });
    restore();
  }
}

function rowsAround(focused: Element, container: Element): Row[] {
  const rows: Row[] = [];
  for (let element = focused; element !== container;) {
    const parent = unshadowed(element).parentElement!;
    const siblings = [...unshadowed(parent).children];
    const index = siblings.indexOf(element);
    const neighbours = [...siblings.slice(index + 1), ...siblings.slice(0, index).reverse()];
    rows.push({ element, parent, index, neighbours });
    element = parent;
  }
  return rows;
}

const tagOf = (element: Element): string => unshadowed(element).localName;
const isInPage = (element: Element): boolean => unshadowed(element).isConnected;
const isShown = (element: Element): boolean => unshadowed(element).checkVisibility();
const nameOf = (element: Element): string => unnumbered(attributeOf(element, 'name') ?? '');
const labelOf = (element: Element): string => unshadowed(element).textContent.trim();

/** The controls in `area` that are of one kind with `control`. */
function controlsLike(control: Element, area: Element): Element[] {
  return selectAmong([area], CSS.escape(tagOf(control))).filter(
    (each) => attributeOf(each, 'type') === attributeOf(control, 'type') && nameOf(each) === nameOf(control),
  );
}

/** What stands in `area` as `control` stood in `row`: it says the same, or else has the same place in a like row. */
function counterpartOf(control: Element, row: Element, area: Element): Element | undefined {
  const [own, others] = [controlsLike(control, row), controlsLike(control, area)];
  const namesakes = others.filter((each) => labelOf(each) === labelOf(control) && isShown(each));
  if (namesakes.length === 1) return namesakes[0];
  // A lone button's neighbour is a different button, and may well be "Delete".
  const isLikeRow = tagOf(row) === tagOf(area) && (row !== control || nameOf(control) !== '');
  return isLikeRow && own.length === others.length ? others[own.indexOf(control)] : undefined;
}

function focusCounterpart(control: Element, rows: Row[], hasGone: (element: Element) => boolean): boolean {
  for (const { element, parent, index, neighbours } of rows) {
    if (!hasGone(element)) break;
    const atItsPlace = unshadowed(parent).children[index];
    const replacement = atItsPlace && !neighbours.includes(atItsPlace) && !hasGone(atItsPlace) ? [atItsPlace] : [];
    const likeRows = [...replacement, ...neighbours].filter((each) => tagOf(each) === tagOf(element));
    const areas = [...likeRows, parent].filter(isInPage);
    for (const area of areas) {
      const counterpart = counterpartOf(control, element, area);
      if (counterpart && tryFocus(counterpart, { preventScroll: true })) return true;
    }
  }
  return false;
}

/** Gives a function that puts the focus and the caret back, which a move takes away. */
function rememberCaret(container: Element): () => void {
  const element = focusedElement(container) as HTMLInputElement;
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction, value } = element;
  return () => {
    if (focusedElement(element) !== element) unshadowed(element).focus({ preventScroll: true });
    const hasCaretMoved = element.selectionStart !== start || element.selectionEnd !== end;
    if (typeof start === 'number' && element.selectionStart !== null && element.value === value && hasCaretMoved)
      element.setSelectionRange(start, end, direction ?? undefined);
  };
}

/**
 * Runs a change to the nodes in `container`. If the focused one goes, the focus goes to the same control in the next
 * row, or in the one before, or else to `fallback`.
 */
export function keepingFocus<Result>(container: Element, change: () => Result, fallback = () => container): Result {
  const focused = focusedIn(container);
  if (!focused || focused === container) return change();
  const rows = rowsAround(focused, container);
  const restoreCaret = rememberCaret(container);
  const result = change();
  // A custom element that the change brought in may have taken the focus for itself.
  const isFocusFree = focusedElement(container) === documentOf(container).body || focusedIn(focused) !== undefined;
  if (!isFocusFree) return result;
  if (isInPage(focused)) restoreCaret();
  else if (!focusCounterpart(focused, rows, (element) => !isInPage(element))) focusArea(fallback());
  return result;
}

/**
 * The same for a change that may hide the focused element, as a style does with a "more" button that has been used.
 * It has the browser work out the styles, which is too slow for every render of a template.
 */
export function keepingFocusInSight(container: Element, change: () => void): void {
  const focused = focusedIn(container);
  const rows = focused && isShown(focused) ? rowsAround(focused, container) : [];
  keepingFocus(container, change);
  if (!focused || !rows.length || focusedIn(container) !== focused || isShown(focused)) return;
  if (!focusCounterpart(focused, rows, (element) => !isShown(element))) focusArea(container);
}
