import { isRecordId } from '../../fields/names.js';

export const canBeSpelled = (value: unknown): boolean => /^(string|number|bigint|boolean)$/.test(typeof value);

/** The values of the fields that say which record some data is. */
export function idsOf(data: unknown): string[] {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return [];
  const values = Object.keys(data)
    .filter(isRecordId)
    .map((name) => (data as Record<string, unknown>)[name]);
  return values.filter(canBeSpelled).map(String);
}

export function haveSameIds(a: unknown, b: unknown): boolean {
  return JSON.stringify(idsOf(a)) === JSON.stringify(idsOf(b));
}

/** A record that had no id, and has been given one by a save, is still the same. */
export function isAnotherRecord(before: unknown, after: unknown): boolean {
  return idsOf(before).length > 0 && !haveSameIds(before, after);
}
