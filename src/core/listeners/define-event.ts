import { UsageError } from '../errors.js';
import { installed } from '../plugins/members.js';
import { openRegistry, register, remove } from '../plugins/registry.js';
import type { EventDefinition } from './types.js';

declare module '../plugins/types.js' {
  interface Plugin {
    /** Event types that `on` accepts like native ones. */
    events?: Record<string, EventDefinition>;
  }
}

/** Adds a type that `on` accepts like a native one. Returns how to remove it, with its listeners. */
export function defineEvent(name: string, definition: EventDefinition): () => void {
  if (!/^[^\s#.]+$/.test(name) || typeof definition?.on !== 'function') {
    throw new UsageError(`defineEvent("${name}") needs a name without spaces, dots or #, and an on() function.`);
  }
  const pluginName = `event:${name}`;
  const plugin = { version: '1.0.0', events: { [name]: definition } };
  openRegistry();
  register(pluginName, plugin);
  return () => {
    if (installed.get(pluginName)?.plugin === plugin) remove(pluginName);
  };
}
