const BUILT_IN = [
  'show-modal',
  'close',
  'request-close',
  'show-popover',
  'hide-popover',
  'toggle-popover',
  'click',
  'submit',
] as const;

export type BuiltInCommand = (typeof BUILT_IN)[number];

/** Reads a `command` attribute. Custom commands keep their case, as on the platform. */
export function commandName(value: unknown): string {
  const name = String(value).trim();
  if (name.startsWith('--')) return name;
  if (BUILT_IN.includes(name.toLowerCase() as BuiltInCommand)) return name.toLowerCase();
  throw new Error(`expected ${BUILT_IN.join(', ')} or a --custom command, not "${name}"`);
}
