// Maps and sets keep their entries where a proxy cannot see them, so their methods are stood in for.
import { original } from './observations.js';
import { depend, KEYS } from './signals.js';

/** A set is treated as a map from each value to itself. */
type Collection = Map<unknown, unknown>;

function valueOf(collection: Collection, key: unknown): unknown {
  return collection instanceof Map ? collection.get(key) : key;
}

type Publish = (
  object: object,
  type: 'add' | 'remove' | 'change',
  key: unknown,
  value: unknown,
  previous?: unknown,
) => void;

/** `observe` gives the stand-in for a value that comes out of a collection, and `publish` tells of a change. */
export function createCollectionHandler(observe: <T>(value: T) => T, publish: Publish): ProxyHandler<Collection> {
  function remove(collection: Collection, key: unknown): boolean {
    const value = valueOf(collection, key);
    const wasThere = collection.delete(key);
    if (wasThere) publish(collection, 'remove', key, value);
    return wasThere;
  }

  function put(collection: Collection | Set<unknown>, key: unknown, value: unknown): unknown {
    const [isNew, previous] = [!collection.has(key), valueOf(collection as Collection, key)];
    if (collection instanceof Map) collection.set(key, value);
    else collection.add(key);
    if (isNew || !Object.is(previous, value)) publish(collection, isNew ? 'add' : 'change', key, value, previous);
    return observe(collection);
  }

  function getOrInsert(collection: Collection, key: unknown, compute: (key: unknown) => unknown): unknown {
    if (!collection.has(key)) put(collection, key, original(compute(key)));
    depend(collection, key);
    return observe(collection.get(key));
  }

  const METHODS: Record<PropertyKey, (collection: Collection, key: unknown, value: unknown) => unknown> = {
    get(collection, key) {
      depend(collection, key);
      return observe(collection.get(key));
    },
    has(collection, key) {
      depend(collection, key);
      return collection.has(key);
    },
    getOrInsert: (collection, key, value) => getOrInsert(collection, key, () => value),
    getOrInsertComputed: (collection, key, compute) =>
      getOrInsert(collection, key, compute as (key: unknown) => unknown),
    set: put,
    add: (collection, value) => put(collection, value, value),
    delete: remove,
    clear: (collection) => [...collection.keys()].forEach((key) => remove(collection, key)),
  };

  return {
    get(collection, name) {
      const member: unknown = Reflect.get(collection, name);
      if (typeof member === 'function' && Object.hasOwn(METHODS, name)) {
        return (key: unknown, value: unknown) => METHODS[name]!(collection, original(key), original(value));
      }
      depend(collection, KEYS);
      if (typeof member !== 'function' || name === 'constructor') return member;
      // Every other method reads it whole, and gets a copy whose values are observable.
      return (...args: unknown[]) => {
        const copy =
          collection instanceof Map
            ? new Map([...collection].map(([key, value]) => [key, observe(value)]))
            : new Set([...(collection as Set<unknown>)].map(observe));
        return Reflect.apply(member, copy, args) as unknown;
      };
    },
  };
}
