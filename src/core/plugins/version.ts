import { UsageError } from '../errors.js';

const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(-[\w.-]+)?(?:\+[\w.-]+)?$/;

interface Version {
  /** Major, and minor and patch as far as they were written. */
  numbers: number[];
  prerelease: string;
}

export function parseVersion(text: string): Version {
  const match = VERSION.exec(String(text).trim());
  if (!match) throw new UsageError(`Expected a version such as 1.2.0, or a ^, ~, >= or * range of one, not "${text}".`);
  return { numbers: match.slice(1, 4).filter(Boolean).map(Number), prerelease: match[4] ?? '' };
}

/** Whether a version is in an exact, `^`, `~`, `>=` or `*` range, as npm reads them. */
export function satisfies(version: string, range: string): boolean {
  const [, operator, bound = ''] = /^(\^|~|>=)?(.*)$/s.exec(range.trim())!;
  if (bound === '*') return true;
  const actual = parseVersion(version);
  const wanted = parseVersion(bound);
  const gaps = [0, 1, 2].map((place) => (actual.numbers[place] ?? 0) - (wanted.numbers[place] ?? 0));
  const gap = gaps.find(Boolean) ?? 0;

  if (actual.prerelease) return !gap && actual.prerelease === wanted.prerelease;
  if (!operator && wanted.prerelease) return false;

  let fixedPlaces = wanted.numbers.length;
  if (operator === '>=') fixedPlaces = 0;
  if (operator === '~') fixedPlaces = Math.min(fixedPlaces, 2);
  if (operator === '^') fixedPlaces = wanted.numbers.findIndex(Boolean) + 1 || fixedPlaces;
  return gap >= 0 && !gaps.slice(0, fixedPlaces).some(Boolean);
}
