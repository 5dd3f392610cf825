import { isNativeType } from './custom-types.js';
import type { ListenerOptions } from './types.js';

/** One entry of a types string: `type[#name][.namespace…]`. In a filter, the type may be empty. */
export interface TypeSpec {
  type: string;
  name: string | undefined;
  namespaces: string[];
}

export function parseTypes(types: string, options: ListenerOptions = {}): TypeSpec[] {
  return types
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const parts = options.literal ? [entry] : entry.split(/(?=[#.])/);
      let type = '';
      let name = options.name;
      const namespaces: string[] = options.namespace?.match(/[^\s.]+/g) ?? [];
      for (const part of parts) {
        if (part[0] === '#') name = part.slice(1);
        else if (part[0] === '.') namespaces.push(part.slice(1));
        else type = !options.literal && part.startsWith('on') && isNativeType(part.slice(2)) ? part.slice(2) : part;
      }
      return { type, name, namespaces };
    });
}
