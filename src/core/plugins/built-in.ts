import { report } from '../errors.js';
import { AlreadyRegistered } from './errors.js';
import { announce, attach, detach, installed, membersOf, ownerOf } from './members.js';
import type { Plugin } from './types.js';

/**
 * Registers one of the toolkit's own plugins, once. It is an ordinary plugin but for one thing: if another
 * came first and took one of its names, that one is refused now, as it would have been in the other order.
 */
export function registerBuiltIn(name: string, plugin: Plugin): void {
  if ([...installed.values()].some((installation) => installation.plugin === plugin)) return;
  const changed = membersOf(name, plugin);
  const rivals = new Set([name, ...changed.map(ownerOf)]);
  for (const [rival, { members }] of installed) {
    if (!rivals.has(rival)) continue;
    detach(rival);
    changed.push(...members);
    report(new AlreadyRegistered(`Plugin "${rival}" was removed: it took a name that belongs to "${name}".`));
  }
  attach(name, plugin);
  announce(changed);
}
