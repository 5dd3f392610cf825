// What cannot be clicked cannot be held.
import { ancestry, isElement, matches, unshadowed } from '../core/dom.js';

/** A disabled fieldset disables its controls, and not its links or its text. */
const DISABLED = ':disabled:not(fieldset), [aria-disabled=true]';
const UNCLICKABLE = `${DISABLED}, [inert]`;

/** The control in `element` that a press is meant for. The pointer passes through an inert one, and many a disabled one. */
export function pressedControl(element: HTMLElement, event?: Event): Element {
  const path = event?.composedPath() ?? [element];
  const isAtPointer = (each: Element): boolean => {
    const { left, right, top, bottom } = unshadowed(each).getBoundingClientRect();
    const { clientX: x, clientY: y } = event as PointerEvent;
    return x >= left && x < right && y >= top && y < bottom;
  };
  const hit = path.find((node) => matches(node, 'button, a, input, summary')) as Element | undefined;
  if (hit) return hit;
  const target = path.find(isElement) ?? element;
  const { children } = unshadowed(target);
  const passedThrough = event && [...unshadowed(target).querySelectorAll(UNCLICKABLE)].find(isAtPointer);
  // The margin of a tag around one button is that button's.
  const only = target === element && children.length === 1 && matches(children[0]!, 'button, input') && children[0];
  return passedThrough || only || target;
}

export function isDisabled(control: Element): boolean {
  return ancestry(control).some((node) => matches(node, DISABLED));
}

export function isClickable(control: Element): boolean {
  const around = ancestry(control);
  // A modal dialog is not inert for being in something that is.
  const reach = around.findIndex((node) => matches(node, ':modal'));
  if (around.slice(0, reach < 0 ? undefined : reach + 1).some((node) => matches(node, UNCLICKABLE))) return false;
  const isHidden = control instanceof HTMLButtonElement && control.isConnected && !control.getClientRects().length;
  const isBehindModal = reach < 0 && control.isConnected && document.querySelector('dialog:modal') !== null;
  return !isHidden && !isBehindModal;
}
