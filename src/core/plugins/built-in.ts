// The toolkit's own plugins are ordinary ones, but a page that never uses the registry need not ship it:
// their members go straight into the tables, and the registry takes them over when it is first used.
import { contributions } from '../contributions.js';
import type { Plugin } from './types.js';

type Adopt = (name: string, plugin: Plugin) => void;

const waiting = new Map<string, Plugin>();
let adopt: Adopt | undefined;

export function registerBuiltIn(name: string, plugin: Plugin): void {
  if (adopt) return adopt(name, plugin);
  waiting.set(name, plugin);
  for (const [kind, members] of Object.entries(plugin)) {
    if (kind === 'version') continue;
    const table = contributions(kind);
    for (const [key, member] of Object.entries(members as object)) table.members.set(key, member);
    table.changed?.();
  }
}

/** Hands over the built-in plugins so far, and all later ones. */
export function handOverBuiltIns(to: Adopt): void {
  adopt = to;
  for (const [name, plugin] of waiting) to(name, plugin);
  waiting.clear();
}
