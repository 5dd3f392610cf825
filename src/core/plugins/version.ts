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

function compareIdentifiers(a: string, b: string): number {
  const [isNumber, isOtherNumber] = [a, b].map((identifier) => /^\d+$/.test(identifier));
  if (isNumber && isOtherNumber) return Number(a) - Number(b);
  if (isNumber !== isOtherNumber) return isNumber ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

/** Positive if `a` is the later one: `beta.10` follows `beta.2`, which follows `beta`. */
function comparePrereleases(a: string, b: string): number {
  const [own, other] = [a.slice(1).split('.'), b.slice(1).split('.')];
  const shared = own.slice(0, other.length);
  return (
    shared.map((each, place) => compareIdentifiers(each, other[place]!)).find(Boolean) ?? own.length - other.length
  );
}

/** Whether a version is in an exact, `^`, `~`, `>=` or `*` range, as npm reads them. */
export function satisfies(version: string, range: string): boolean {
  const [, operator, bound = ''] = /^(\^|~|>=)?(.*)$/s.exec(range.trim())!;
  if (bound === '*') return true;
  const actual = parseVersion(version);
  const wanted = parseVersion(bound);
  const gaps = [0, 1, 2].map((place) => (actual.numbers[place] ?? 0) - (wanted.numbers[place] ?? 0));
  const gap = gaps.find(Boolean) ?? 0;

  if (actual.prerelease) {
    // A range takes the prereleases of only the version whose prerelease it names.
    if (gap || !wanted.prerelease) return false;
    const order = comparePrereleases(actual.prerelease, wanted.prerelease);
    return operator ? order >= 0 : order === 0;
  }
  if (!operator && wanted.prerelease) return false;

  let fixedPlaces = wanted.numbers.length;
  if (operator === '>=') fixedPlaces = 0;
  if (operator === '~') fixedPlaces = Math.min(fixedPlaces, 2);
  if (operator === '^') fixedPlaces = wanted.numbers.findIndex(Boolean) + 1 || fixedPlaces;
  return gap >= 0 && !gaps.slice(0, fixedPlaces).some(Boolean);
}
