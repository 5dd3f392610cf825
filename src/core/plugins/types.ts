import type { On } from '../listeners/on.js';

export interface PluginMetadata {
  /** Such as `1.2.0`. */
  version: string;
  description?: string;
  author?: string;
  licenses?: readonly string[];
  /** Other plugins by name, each with an exact version or a `^`, `~`, `>=` or `*` range. */
  requires?: Readonly<Record<string, string>>;
}

export interface PluginContext {
  /** As `on`; its listeners go when the plugin does. */
  on: On;
  /** Aborts when the plugin is removed. */
  signal: AbortSignal;
}

/** Each capability adds its own kind of contribution to this interface. */
export interface Plugin extends PluginMetadata {
  /** Methods for `plugins.api`. */
  api?: Record<string, (...args: never[]) => unknown>;
  /** Runs once the plugin's members are in place. It may return its own clean-up. */
  setup?(context: PluginContext): (() => void) | void;
}

export interface PluginInfo extends Readonly<PluginMetadata> {
  readonly name: string;
  /** The names of its members, by kind. */
  readonly contributes: Readonly<Record<string, readonly string[]>>;
}

/** The methods of `plugins.api`. Augment it to type your own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PluginApi {}

export interface PluginCall {
  plugin: string;
  /** Such as `api` or `chain`. */
  kind: string;
  method: string;
  args: unknown[];
}

export interface PluginHook {
  before?(call: PluginCall): void;
  after?(call: PluginCall, result: unknown): void;
}
