import { UsageError } from '../core/errors.js';
import { toWords } from '../core/units.js';

export interface Step {
  readonly name: string;
  readonly size: number;
  /** The lower bound, in `unit`. */
  readonly from: number;
  readonly unit: string;
}

/** Steps in rising order. The first also takes every width below its bound. */
export type Scale = readonly Step[];

/** Lower bounds by name, in pixels or as a `px`, `em` or `rem` length. */
export type Bounds<Name extends string = string> = Readonly<Record<Name, number | string>>;

/** Only for putting `em` and `px` bounds in order. Widths are compared in the bound's own unit. */
const USUAL_FONT_SIZE = 16;

function inPixels({ from, unit }: Pick<Step, 'from' | 'unit'>): number {
  return unit === 'px' ? from : from * USUAL_FONT_SIZE;
}

function readBound(name: string, value: number | string | undefined): Pick<Step, 'from' | 'unit'> {
  const [, digits, unit = 'px'] = /^(\d*\.?\d+) *(px|r?em)?$/.exec(String(value).trim().toLowerCase()) ?? [];
  if (!name || !digits)
    throw new UsageError(`expected steps such as sm:0 md:600 lg:64em, not "${name}:${value ?? ''}"`);
  return { from: Number(digits), unit };
}

function checked(scale: Scale): Scale {
  if (!scale.length) throw new UsageError('expected at least one step, such as sm:0');
  scale.forEach((step, index) => {
    const below = scale[index - 1];
    if (below && inPixels(below) >= inPixels(step))
      throw new UsageError(`expected "${step.name}" to start above "${below.name}"`);
  });
  return scale;
}

function splitSteps(text: string): [name: string, bound?: string][] {
  const tidy = text
    .replace(/\s*:\s*/g, ':')
    .replace(/\s+(px|r?em)\b(?!:)/gi, '$1')
    .replaceAll(';', ' ');
  return toWords(tidy).map((step) => step.split(':') as [string, string?]);
}

/** Reads `'sm:0 md:600 lg:64em'` or `{ sm: 0, md: 600, lg: '64em' }`, in any order. */
export function createScale(bounds: string | Bounds): Scale {
  const entries = typeof bounds === 'string' ? splitSteps(bounds) : Object.entries(bounds);
  const steps = entries.map(([name, bound]) => ({ name, ...readBound(name, bound) }));
  return checked(steps.sort((a, b) => inPixels(a) - inPixels(b)).map((step, index) => ({ ...step, size: index + 1 })));
}

/**
 * Moves, adds and disables steps of `scale`. No step is renumbered: a new one gets the size halfway between
 * its neighbours, and one that is enabled again gets the size that it has in `original`.
 */
export function adjustScale(scale: Scale, changes: Record<string, number | string | false>, original: Scale): Scale {
  const steps = scale.filter(({ name }) => !Object.hasOwn(changes, name));
  const added: Omit<Step, 'size'>[] = [];
  for (const [name, bound] of Object.entries(changes)) {
    if (bound === false) continue;
    const known = [...scale, ...original].find((step) => step.name === name);
    if (known) steps.push({ ...known, ...readBound(name, bound) });
    else added.push({ name, ...readBound(name, bound) });
  }
  for (const step of added) {
    const below = Math.max(0, ...steps.filter((other) => inPixels(other) < inPixels(step)).map(({ size }) => size));
    const above = Math.min(...[...steps, ...original].map(({ size }) => size).filter((size) => size > below));
    steps.push({ ...step, size: above === Infinity ? below + 1 : (below + above) / 2 });
  }
  return checked(steps.sort((a, b) => a.size - b.size));
}

export function stepWhere(scale: Scale, isReached: (step: Step) => boolean): Step {
  return scale.findLast((step, index) => index === 0 || isReached(step))!;
}
