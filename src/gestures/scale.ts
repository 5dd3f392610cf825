import { ancestry, isElement } from '../core/dom.js';

/** How many pixels of the viewport one pixel inside an element covers, after the transforms and zooms around it. */
export function scaleOf(element: Element): { x: number; y: number } {
  let [x, y] = [1, 1];
  for (const node of ancestry(element).filter(isElement)) {
    const { transform, scale, zoom } = getComputedStyle(node);
    const { a, b, c, d } = new DOMMatrix(transform);
    const [scaleX = 1, scaleY = scaleX] = scale === 'none' ? [] : scale.split(' ').map(Number);
    const zoomed = Number(zoom) || 1;
    x *= Math.hypot(a, b) * scaleX * zoomed;
    y *= Math.hypot(c, d) * scaleY * zoomed;
  }
  return { x: x || 1, y: y || 1 };
}
