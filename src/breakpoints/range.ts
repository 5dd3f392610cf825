import { UsageError } from '../core/errors.js';
import { defaultScale, STANDARD_SCALE } from './default-scale.js';
import type { Scale, Step } from './scale.js';

/** Where a width is on a scale. `size` is the step's own, unless a stylesheet has set one. */
export interface Reading {
  readonly step: Step;
  readonly size: number;
}

export interface BreakpointChange<Name extends string = string> {
  name: Name;
  size: number;
  /** The previous size. */
  prev: number;
  /** 1 for larger, 0 for smaller. */
  dir: 0 | 1;
  /** True for the first evaluation, where `prev` equals `size`. */
  init: boolean;
}

/** Each bound is a size or a name, and is inclusive. */
export interface BreakpointRange<Name extends string = string> {
  size?: Name | number;
  min?: Name | number;
  max?: Name | number;
}

export function changeBetween(previous: Reading | undefined, { step, size }: Reading): BreakpointChange {
  const prev = previous?.size ?? size;
  return { name: step.name, size, prev, dir: size > prev ? 1 : 0, init: !previous };
}

export function stepNamed(scale: Scale, name: string): Step {
  // A step that was disabled can still be a bound.
  const steps = scale === defaultScale ? [...scale, ...STANDARD_SCALE] : scale;
  const step = steps.find((each) => each.name.toLowerCase() === name.trim().toLowerCase());
  if (!step)
    throw new UsageError(
      `expected one of ${scale.map((each) => each.name).join(', ')} or a step's number, not "${name}"`,
    );
  return step;
}

/** A number from here up was meant as pixels, and is refused like an unknown name. */
const SMALLEST_WIDTH = 100;

/** Positive if the reading is above the bound, and 0 if it is at it. */
export function compare(scale: Scale, { step, size }: Reading, bound: string | number): number {
  return Number(bound) < SMALLEST_WIDTH ? size - Number(bound) : step.size - stepNamed(scale, String(bound)).size;
}

/** Throws for a name that the scale lacks, whatever the reading. */
export function isWithin(scale: Scale, reading: Reading, { size, min, max }: BreakpointRange): boolean {
  const [toSize, toMin, toMax] = [size, min, max].map((bound) => (bound == null ? 0 : compare(scale, reading, bound)));
  return toSize === 0 && toMin! >= 0 && toMax! <= 0;
}
