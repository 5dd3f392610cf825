import { UsageError } from '../errors.js';
import { isNativeType } from './native-types.js';
import type { ListenerOptions } from './types.js';

/** One entry of a types string: `type[#name][.namespace…]`. In a filter, the type may be empty. */
export interface TypeSpec {
  readonly type: string;
  readonly name?: string;
  readonly namespaces: readonly string[];
}

/** A loop that binds many elements asks for the same types each time. */
let latest: { types: string; specs: TypeSpec[] } | undefined;

/** A blank string gives one empty entry, which as a filter matches anything. */
export function parseTypes(types: string, options: ListenerOptions = {}): TypeSpec[] {
  if (options.literal || options.name || options.namespace) return parse(types, options);
  if (latest?.types !== types) latest = { types, specs: parse(types, options) };
  return latest.specs;
}

function parse(types: string, options: ListenerOptions): TypeSpec[] {
  return (types.match(/\S+/g) ?? ['']).map((entry) => {
    // As a filter it would say nothing, and so match everything.
    if (/^[#.]+$/.test(entry)) throw new UsageError(`Expected a name or a namespace after "${entry}".`);
    let type = options.literal ? entry : '';
    let { name } = options;
    const namespaces: string[] = options.namespace?.match(/[^\s.]+/g) ?? [];
    for (const part of (!type && entry.match(/[#.]?[^#.]+/g)) || []) {
      if (part[0] === '#') name = part.slice(1);
      else if (part[0] === '.') namespaces.push(part.slice(1));
      else type = part.startsWith('on') && isNativeType(part.slice(2)) ? part.slice(2) : part;
    }
    return { type, name, namespaces };
  });
}

export function fitsSpec(listener: TypeSpec, { type, name, namespaces }: TypeSpec): boolean {
  return (
    (!type || type === listener.type) &&
    (!name || name === listener.name) &&
    namespaces.every((namespace) => listener.namespaces.includes(namespace))
  );
}
