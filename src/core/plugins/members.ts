// Puts a plugin's members into the tables that capabilities read, and takes them out again.
import { contributions } from '../contributions.js';
import type { Plugin, PluginHook } from './types.js';

export interface Member {
  kind: string;
  name: string;
  value: unknown;
}

export interface Installation {
  readonly plugin: Plugin;
  readonly members: Member[];
  readonly lifetime: AbortController;
}

const NOT_CONTRIBUTIONS = ['version', 'description', 'author', 'licenses', 'requires', 'setup'];

export const installed = new Map<string, Installation>();
export const hooks = new Set<PluginHook>();

function hooked(plugin: string, kind: string, method: string, original: (...args: unknown[]) => unknown): unknown {
  return function (this: unknown, ...args: unknown[]) {
    if (!hooks.size) return original.apply(this, args);
    const call = { plugin, kind, method, args };
    for (const hook of hooks) hook.before?.(call);
    const result = original.apply(this, args);
    for (const hook of hooks) hook.after?.(call, result);
    return result;
  };
}

/** Every other key of a plugin is a kind: an object of named members, or a list of nameless ones. */
export function membersOf(pluginName: string, plugin: Plugin): Member[] {
  return Object.entries(plugin)
    .filter(([kind, members]) => typeof members === 'object' && members && !NOT_CONTRIBUTIONS.includes(kind))
    .flatMap(([kind, members]) =>
      Object.entries(members as Record<string, unknown>).map(([key, value]) => {
        const name = Array.isArray(members) ? `${pluginName}[${key}]` : key;
        return {
          kind,
          name,
          value: typeof value === 'function' ? hooked(pluginName, kind, name, value as () => unknown) : value,
        };
      }),
    );
}

/** The name of the plugin that has a member of this kind and name. */
export function ownerOf({ kind, name }: Omit<Member, 'value'>): string | undefined {
  for (const [owner, { members }] of installed) {
    if (members.some((member) => member.kind === kind && member.name === name)) return owner;
  }
  return undefined;
}

export function attach(name: string, plugin: Plugin): Installation {
  const installation = { plugin, members: membersOf(name, plugin), lifetime: new AbortController() };
  installed.set(name, installation);
  for (const member of installation.members) contributions(member.kind).members.set(member.name, member.value);
  return installation;
}

export function detach(name: string): void {
  const installation = installed.get(name);
  // First, so that the plugin's clean-up can still use its members.
  installation?.lifetime.abort();
  installed.delete(name);
  for (const member of installation?.members ?? []) contributions(member.kind).members.delete(member.name);
}

/** Tells the capabilities concerned that these members have come or gone. */
export function announce(members: Member[]): void {
  for (const kind of new Set(members.map((member) => member.kind))) contributions(kind).changed?.();
}
