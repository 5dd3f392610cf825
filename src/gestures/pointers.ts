import { UsageError } from '../core/errors.js';
import { toWords } from '../core/units.js';
import type { Reader } from '../elements/attribute.js';
import { someOf } from '../elements/readers.js';

export type PointerKind = 'mouse' | 'touch' | 'pen';

export const ALL_POINTERS = 'mouse touch pen';

const KINDS = ['mouse', 'touch', 'pen'];

export interface PointerOptions {
  /** The pointers that count, as a list or as words. The others are left alone. `mouse touch pen`. */
  pointers?: string | readonly PointerKind[];
}

export const pointerList: Reader = /* @__PURE__ */ someOf('mouse', 'touch', 'pen');

export function pointersOf({ pointers = ALL_POINTERS }: PointerOptions): string[] {
  const kinds = toWords(String(pointers).toLowerCase());
  const unknown = kinds.find((kind) => !KINDS.includes(kind));
  if (unknown) throw new UsageError(`expected mouse, touch or pen, not "${unknown}"`);
  return kinds;
}

/** Whether this event is the primary button of a pointer that counts. */
export function isWantedPress(event: PointerEvent, options: PointerOptions): boolean {
  return event.isPrimary && event.button === 0 && pointersOf(options).includes(event.pointerType || 'mouse');
}
