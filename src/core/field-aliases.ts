// A field named `parentNode` hangs any script that walks the tree through its form. In sanitized HTML such a field
// goes by an alias, and is sent under its own name.

const PREFIX = 'sinew:';

export function aliasOf(name: string): string {
  return PREFIX + name;
}

export function sentNameOf(name: string): string {
  return name.startsWith(PREFIX) && name.slice(PREFIX.length) in HTMLFormElement.prototype
    ? name.slice(PREFIX.length)
    : name;
}

export function restoreNames(data: FormData): void {
  const entries = [...data];
  if (entries.every(([name]) => sentNameOf(name) === name)) return;
  for (const [name] of entries) data.delete(name);
  for (const [name, value] of entries) data.append(sentNameOf(name), value);
}
