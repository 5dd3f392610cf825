import { styleOf } from '../core/dom.js';
import { UsageError } from '../core/errors.js';
import { toWords } from '../core/units.js';

export type SwipeDirection = 'left' | 'right' | 'up' | 'down';

/** `start` and `end` follow the writing direction. */
export type SwipeDirectionName = SwipeDirection | 'start' | 'end' | 'all';

export const DIRECTIONS: readonly SwipeDirection[] = ['left', 'right', 'up', 'down'];

export const DEFAULT_DIRECTIONS = 'left right';

export function isHorizontal(direction: SwipeDirection): boolean {
  return direction === 'left' || direction === 'right';
}

/** The part of a movement that goes in a direction, negative if it goes against it. */
export function along(direction: SwipeDirection, dx: number, dy: number): number {
  return { left: -dx, right: dx, up: -dy, down: dy }[direction];
}

export function across(direction: SwipeDirection, dx: number, dy: number): number {
  return Math.abs(isHorizontal(direction) ? dy : dx);
}

export function resolveDirections(names: string | readonly string[], element: Element): SwipeDirection[] {
  const directions: SwipeDirection[] = [];
  for (const name of toWords(String(names).toLowerCase())) {
    if (name === 'all') directions.push(...DIRECTIONS);
    else if (name === 'start' || name === 'end')
      directions.push((name === 'start') === (styleOf(element).direction === 'rtl') ? 'right' : 'left');
    else if (DIRECTIONS.includes(name as SwipeDirection)) directions.push(name as SwipeDirection);
    else throw new UsageError(`expected left, right, up, down, start, end or all, not "${name}"`);
  }
  return directions;
}
