import { contributions } from '../contributions.js';
import { guarded, report, UsageError } from '../errors.js';
import { onUntil } from '../listeners/on.js';
import { handOverBuiltIns } from './built-in.js';
import { AlreadyRegistered, InUse, MissingDependency, NotFound, Protected } from './errors.js';
import { announce, attach, detach, installed, membersOf, ownerOf, type Installation } from './members.js';
import type { Plugin } from './types.js';
import { parseVersion, satisfies } from './version.js';

const OWN_METHODS = ['register', 'override', 'remove', 'has', 'get', 'list', 'lazy', 'load', 'hook', 'api'];

export function refuseOwnMethod(name: string): void {
  if (OWN_METHODS.includes(name)) throw new Protected(`"${name}" belongs to the plugin registry. Choose another name.`);
}

function find(name: string): Installation {
  refuseOwnMethod(name);
  const installation = installed.get(name);
  if (!installation) throw new NotFound(`No plugin is registered as "${name}".`);
  return installation;
}

/** Throws if another plugin requires this one and would not accept `version` in its place. */
function refuseIfNeeded(name: string, version?: string): void {
  for (const [dependent, { plugin }] of installed) {
    const range = new Map(Object.entries(plugin.requires ?? {})).get(name);
    if (range !== undefined && !(version && satisfies(version, range))) {
      throw new InUse(`Plugin "${dependent}" requires "${name}" ${range}. Remove "${dependent}" first.`);
    }
  }
}

function validate(name: string, plugin: Plugin): void {
  if (typeof name !== 'string' || !name || typeof plugin?.version !== 'string') {
    throw new UsageError(`A plugin needs a name and a version: register('${name || 'name'}', { version: '1.0.0' }).`);
  }
  parseVersion(plugin.version);
  for (const [dependency, range] of Object.entries(plugin.requires ?? {})) {
    const version = installed.get(dependency)?.plugin.version;
    if (!version || !satisfies(version, range)) {
      const remedy = version ? `but ${version} is registered` : 'so register that first';
      throw new MissingDependency(`Plugin "${name}" requires "${dependency}" ${range}, ${remedy}.`);
    }
  }
  for (const member of membersOf(name, plugin)) {
    if (member.kind === 'api') refuseOwnMethod(member.name);
    const owner = ownerOf(member) ?? name;
    if (owner !== name || contributions(member.kind).isReserved?.(member.name)) {
      const holder = owner === name ? 'is built in' : `belongs to "${owner}"`;
      throw new AlreadyRegistered(`Plugin "${name}" cannot add ${member.kind}.${member.name}: that name ${holder}.`);
    }
  }
}

function setUp({ plugin, lifetime: { signal } }: Installation): void {
  const cleanUp = plugin.setup?.({ on: onUntil(signal), signal });
  if (typeof cleanUp === 'function') signal.addEventListener('abort', cleanUp);
}

/** Puts `plugin` in the place of `previous`, which is restored if the new one's `setup` throws. */
function install(name: string, plugin: Plugin, previous?: Installation): void {
  detach(name);
  const installation = attach(name, plugin);
  try {
    setUp(installation);
  } catch (error) {
    detach(name);
    if (previous) guarded(() => setUp(attach(name, previous.plugin)));
    throw error;
  } finally {
    announce([...(previous?.members ?? []), ...installation.members]);
  }
}

/** If another plugin came first and took one of its names, that one is refused now, as it would have been in the other order. */
function adoptBuiltIn(name: string, plugin: Plugin): void {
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

/** To be called before the registry is first used. */
export function openRegistry(): void {
  handOverBuiltIns(adoptBuiltIn);
}

export function register(name: string, plugin: Plugin): void {
  refuseOwnMethod(name);
  if (installed.has(name)) {
    throw new AlreadyRegistered(`A plugin is registered as "${name}". To replace it, use plugins.override().`);
  }
  validate(name, plugin);
  install(name, plugin);
}

export function override(name: string, plugin: Plugin): void {
  const previous = find(name);
  validate(name, plugin);
  refuseIfNeeded(name, plugin.version);
  install(name, plugin, previous);
}

export function remove(name: string): void {
  const { members } = find(name);
  refuseIfNeeded(name);
  detach(name);
  announce(members);
}
