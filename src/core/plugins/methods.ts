import { contributions } from '../contributions.js';
import { Protected } from './errors.js';
import { ownerOf } from './members.js';

export type Method = (...args: unknown[]) => unknown;

/** Finds a method of `plugins.api` by `'method'` or `'plugin:method'`. */
export function apiMethod(reference: string): Method | undefined {
  const colon = reference.lastIndexOf(':');
  const name = reference.slice(colon + 1);
  if (colon >= 0 && ownerOf({ kind: 'api', name }) !== reference.slice(0, colon)) return undefined;
  return contributions<Method>('api').members.get(name);
}

export function refuseAssignment(_target: object, name: string | symbol): never {
  throw new Protected(`"${String(name)}" cannot be assigned to or deleted. Use plugins.register, override or remove.`);
}

/** Proxy traps that throw a clear error, in sloppy mode too, where a frozen object would stay silent. */
export const READ_ONLY: ProxyHandler<object> = {
  set: refuseAssignment,
  defineProperty: refuseAssignment,
  deleteProperty: refuseAssignment,
};

/** A live, read-only view of the `api` members. */
export function createApi(): object {
  const find = (name: string | symbol): Method | undefined => (typeof name === 'string' ? apiMethod(name) : undefined);
  return new Proxy(
    {},
    {
      ...READ_ONLY,
      get: (_, name) => find(name),
      has: (_, name) => find(name) !== undefined,
      ownKeys: () => [...contributions('api').members.keys()],
      getOwnPropertyDescriptor: (_, name) => find(name) && { value: find(name), enumerable: true, configurable: true },
    },
  );
}
