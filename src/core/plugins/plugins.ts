import * as errors from './errors.js';
import { lazy, load, type PluginLoader } from './lazy.js';
import { hooks, installed } from './members.js';
import { createApi, READ_ONLY } from './methods.js';
import { openRegistry, override, register, remove } from './registry.js';
import type { Plugin, PluginApi, PluginHook, PluginInfo } from './types.js';

export interface Plugins extends Readonly<typeof errors> {
  /** Adds all of a plugin or, if it throws, none of it. */
  readonly register: (name: string, plugin: Plugin) => void;
  /** Replaces a plugin. If the new one is refused or its `setup` throws, the old one stays. */
  readonly override: (name: string, plugin: Plugin) => void;
  /** Takes back everything that a plugin added, its listeners too. */
  readonly remove: (name: string) => void;
  readonly has: (name: string) => boolean;
  readonly get: (name: string) => PluginInfo | undefined;
  readonly list: () => PluginInfo[];
  /** Declares a plugin that `load` fetches on demand. */
  readonly lazy: (name: string, loader: PluginLoader) => void;
  /** Fetches and registers a lazy plugin, its dependencies first. */
  readonly load: (name: string) => Promise<void>;
  /** Wraps every plugin method, present and future. Returns its remover. */
  readonly hook: (hook: PluginHook) => () => void;
  /** The methods that plugins have added. */
  readonly api: Readonly<PluginApi>;
}

function get(name: string): PluginInfo | undefined {
  const installation = installed.get(name);
  if (!installation) return undefined;
  const { version, description, author, licenses, requires } = installation.plugin;
  const contributes: Record<string, string[]> = {};
  for (const member of installation.members) (contributes[member.kind] ??= []).push(member.name);
  return structuredClone({ name, version, description, author, licenses, requires, contributes });
}

function hook(callbacks: PluginHook): () => void {
  // A copy, so that the same object can be added twice and removed once.
  const entry = { ...callbacks };
  hooks.add(entry);
  return () => void hooks.delete(entry);
}

function createPlugins(): Plugins {
  openRegistry();
  const registry: Plugins = {
    ...errors,
    register,
    override,
    remove,
    has: (name) => installed.has(name),
    get,
    list: () => [...installed.keys()].map((name) => get(name)!),
    lazy,
    load: (name) => load(name),
    hook,
    api: createApi(),
  };
  return new Proxy<Plugins>(registry, READ_ONLY);
}

export const plugins: Plugins = /* @__PURE__ */ createPlugins();
