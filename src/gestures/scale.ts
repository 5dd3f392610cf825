import { ancestry, isElement, matches, styleOf } from '../core/dom.js';
import { FLOATING } from './origin.js';

/** How many pixels of the viewport one pixel of an element's own `translate` covers, under the scales around it. */
export function scaleOf(element: Element): { x: number; y: number } {
  const around = ancestry(element).filter(isElement);
  // The top layer escapes the transforms around it, though not the zooms.
  const layer = around.findIndex((node) => matches(node, FLOATING));
  let [x, y] = [1, 1];
  for (const node of around.slice(1, layer < 0 ? undefined : layer + 1)) {
    const { transform, scale } = styleOf(node);
    const { a, b, c, d } = new DOMMatrix(transform);
    const [scaleX = 1, scaleY = scaleX] = scale === 'none' ? [] : scale.split(' ').map(Number);
    x *= Math.hypot(a, b) * scaleX;
    y *= Math.hypot(c, d) * scaleY;
  }
  const zoom = around.reduce((product, node) => product * (Number(styleOf(node).zoom) || 1), 1);
  return { x: x * zoom || 1, y: y * zoom || 1 };
}
