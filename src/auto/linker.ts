// Puts the script-tag build's chunks together. Each is a module with no imports, whose default export is the list of
// what it needs and a function that takes those. Most browsers never fetch a failed import a second time, so with
// imports between them, one lost file would disable all that depend on it until the page is reloaded.

export type Exports = Record<string, unknown>;
export type Chunk = [dependencies: string[], run: (...exports: Exports[]) => void];

interface Links {
  /** A chunk's exports are there from its first mention, and are filled when it runs. */
  exports: Record<string, Exports>;
  linked: Set<string>;
}

/** Kept on the window, so that auto.js and index.js run each chunk once between them, and there is one registry. */
export function linksFor(build: string): Links {
  const holder = globalThis as Record<symbol, Links | undefined>;
  const linked = new Set<string>();
  const extras = { hasExtra: (name: string) => linked.has(name) };
  return (holder[Symbol.for(`sinew.${build}`)] ??= { exports: { extras }, linked });
}

export function link({ exports, linked }: Links, name: string, [dependencies, run]: Chunk): void {
  if (linked.has(name)) return;
  linked.add(name);
  run(...dependencies.map((each) => (exports[each === 'exports' ? name : each] ??= {})));
}
