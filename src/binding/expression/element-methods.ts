// What an action may ask of an element. No attribute can move the focus or make a dialog modal.
import { isElement, unshadowed } from '../../core/dom.js';
import { screen } from './access.js';
import type { Frame } from './types.js';

const METHODS = /^(closest|querySelector|focus|showModal|close)$/;

export function isElementMethod(owner: unknown, name: string, frame: Frame): owner is Element {
  return frame.event !== undefined && METHODS.test(name) && isElement(owner);
}

export function callElementMethod(element: Element, name: string, args: unknown[], frame: Frame): unknown {
  const call = (): unknown => Reflect.apply(Reflect.get(unshadowed(element), name) as () => unknown, element, args);
  // The same action may be what shows the element, and a hidden one takes no focus.
  return name === 'focus' && frame.afterRender ? frame.afterRender(call) : screen(call());
}
