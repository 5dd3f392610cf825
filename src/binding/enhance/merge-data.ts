import { haveSameIds, isAnotherRecord } from '../template/record-ids.js';

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const ownField = (record: Fields, key: string): unknown => (Object.hasOwn(record, key) ? record[key] : undefined);

/** Applies to `current` the difference between two versions of a server's JSON, as a morph does with its markup. */
export function mergeData(before: unknown, after: unknown, current: unknown): unknown {
  if (JSON.stringify(before) === JSON.stringify(after)) return current;
  // With another id it is another record, to which nothing of this one belongs.
  if (!isRecord(before) || !isRecord(after) || !isRecord(current) || !haveSameIds(before, after)) return after;
  const keys = new Set([...Object.keys(after), ...Object.keys(current)]);
  return Object.fromEntries(
    [...keys]
      .map((key) => [key, mergeData(ownField(before, key), ownField(after, key), ownField(current, key))] as const)
      .filter(([, value]) => value !== undefined),
  );
}

/** Whether the JSON, or an object in it that is in no list, has come to stand for another record. */
export function swapsRecord(before: unknown, after: unknown): boolean {
  if (!isRecord(before) || !isRecord(after)) return false;
  return (
    isAnotherRecord(before, after) || Object.keys(before).some((key) => swapsRecord(before[key], ownField(after, key)))
  );
}
