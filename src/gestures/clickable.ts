// What cannot be clicked cannot be held.
import { ancestry, documentOf, focusedElement, is, isElement, matches, styleOf, unshadowed } from '../core/dom.js';

const CONTROL = 'button, a, input, summary, [role=button]';
/** A disabled fieldset disables its controls, and not its links or its text. */
const DISABLED = ':disabled:not(fieldset), [aria-disabled=true]';
const UNCLICKABLE = `${DISABLED}, [inert]`;

interface Point {
  clientX: number;
  clientY: number;
}

function isHidden(control: Element): boolean {
  const { display, visibility } = styleOf(control);
  return visibility !== 'visible' || (display !== 'contents' && !control.getClientRects().length);
}

/** The control in `container` that can be seen at a point, whether or not the pointer passes through it. */
export function controlAt(container: Element, { clientX: x, clientY: y }: Point): Element | undefined {
  const { shadowRoot } = unshadowed(container);
  const controls = [unshadowed(container), shadowRoot].flatMap((root) => [...(root?.querySelectorAll(CONTROL) ?? [])]);
  return controls.find((control) => {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    if (!(x >= left && x < right && y >= top && y < bottom)) return false;
    return !isHidden(control) && control.checkVisibility?.({ opacityProperty: true }) !== false;
  });
}

/** The control in `element` that a press is meant for. The pointer passes through an inert one, and many a disabled one. */
export function pressedControl(element: HTMLElement, event?: Event): Element {
  const path = event?.composedPath() ?? [element];
  const hit = path.find((node) => matches(node, `${CONTROL}, label`)) as Element | undefined;
  if (is(hit, 'HTMLLabelElement') && hit.control && isDisabled(hit.control)) return hit.control;
  if (hit) return hit;
  const target = path.find(isElement) ?? element;
  const { children } = unshadowed(target);
  const passedThrough = is(event, 'PointerEvent') && controlAt(target, event);
  // The margin of a tag around one button is that button's.
  const only = target === element && children.length === 1 && matches(children[0]!, 'button, input') && children[0];
  return passedThrough || only || target;
}

export function isDisabled(control: Element): boolean {
  return ancestry(control).some((node) => matches(node, DISABLED));
}

/** The focus tells which of several is on top, and finds one in a shadow root. */
function topModalDialog(page: Document): EventTarget | undefined {
  return ancestry(focusedElement(page) ?? page).find((node) => matches(node, 'dialog:modal'));
}

export function isClickable(control: Element): boolean {
  const around = ancestry(control);
  // A modal dialog is not inert for being in something that is.
  const reach = around.findIndex((node) => matches(node, ':modal'));
  if (around.slice(0, reach < 0 ? undefined : reach + 1).some((node) => matches(node, UNCLICKABLE))) return false;
  if (!unshadowed(control).isConnected) return true;
  if (matches(control, CONTROL) && isHidden(control)) return false;
  const page = documentOf(control);
  const modal = topModalDialog(page);
  return modal ? around.includes(modal) : reach >= 0 || !page.querySelector('dialog:modal');
}
