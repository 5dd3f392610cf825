import { entryOf, isBuiltInMethod, isInternalName, read, readOwn, screen } from './access.js';
import type { Refuse } from './types.js';

/** Reads by a key that may come from the data, which must never pick a built-in method to call. */
export function lookUp(owner: unknown, key: unknown, refuse: Refuse): unknown {
  if (owner == null || key == null) return undefined;
  if (owner instanceof Map) return screen(entryOf(owner, key));
  const name = String(key);
  if (isInternalName(name)) return readOwn(owner, name);
  return hasField(owner, name) ? read(owner, name, refuse) : undefined;
}

/** Built-in methods do not count, or the `search` in `title.includes(search)` would be the string's own. */
export function hasField(owner: unknown, key: string): boolean {
  if (owner == null) return false;
  if (owner instanceof Map && owner.has(key)) return true;
  return key in Object(owner) && !isBuiltInMethod(owner, key);
}
