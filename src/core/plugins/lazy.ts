import { AlreadyRegistered, CircularDependency, MissingDependency, NotFound } from './errors.js';
import { installed } from './members.js';
import { refuseOwnMethod, register } from './registry.js';
import type { Plugin } from './types.js';

/** Usually `() => import('./plugin.js')`, where the plugin is the default export. */
export type PluginLoader = () => Promise<Plugin | { default: Plugin }>;

const loaders = new Map<string, PluginLoader>();
const fetched = new Map<string, Promise<Plugin>>();

export function lazy(name: string, loader: PluginLoader): void {
  refuseOwnMethod(name);
  if (loaders.has(name) || installed.has(name)) throw new AlreadyRegistered(`A plugin is registered as "${name}".`);
  loaders.set(name, loader);
}

/** A failure is not kept, so that the next call tries again. */
function fetchPlugin(name: string, loader: PluginLoader): Promise<Plugin> {
  let plugin = fetched.get(name);
  if (!plugin) {
    plugin = loader().then((loaded) => ('default' in loaded ? loaded.default : loaded));
    fetched.set(name, plugin);
    plugin.catch(() => fetched.delete(name));
  }
  return plugin;
}

export async function load(name: string, dependents: string[] = []): Promise<void> {
  if (installed.has(name)) return;
  const chain = [...dependents, name];
  if (dependents.includes(name)) throw new CircularDependency(`Plugins require each other: ${chain.join(' → ')}.`);
  const loader = loaders.get(name);
  if (!loader) {
    const Failure = dependents.length ? MissingDependency : NotFound;
    throw new Failure(`Cannot load ${chain.join(' → ')}: declare "${name}" with plugins.lazy() first.`);
  }
  const plugin = await fetchPlugin(name, loader);
  await Promise.all(Object.keys(plugin.requires ?? {}).map((dependency) => load(dependency, chain)));
  if (!installed.has(name)) register(name, plugin);
}
