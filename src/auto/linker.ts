// Puts the script-tag build's chunks together. Each is a module with no imports, whose default export is what AMD would
// pass to `define`: the list of what it needs, and a function that takes those. Most browsers never fetch a failed
// import a second time, so with imports between them, one lost file would disable all that depend on it until the page
// is reloaded.

export type Exports = Record<string, unknown>;
export type Chunk = [dependencies: string[], run: (...dependencies: unknown[]) => void];

export interface Links {
  /** The exports of each chunk that has run. */
  exports: Record<string, Exports>;
  /** Set by auto.js. With index.js alone, every chunk is there from the start. */
  load?: (name: string) => Promise<Exports>;
}

/** Kept on the window, so that auto.js and index.js run each chunk once between them, and there is one registry. */
export function linksFor(build: string): Links {
  const holder = globalThis as Record<symbol, Links | undefined>;
  return (holder[Symbol.for(`sinew.${build}`)] ??= { exports: {} });
}

/** The chunks that it needs must have been linked. */
export function link(links: Links, name: string, [dependencies, run]: Chunk): void {
  if (links.exports[name]) return;
  const exports = (links.exports[name] = {});
  // What an `import()` in the source becomes.
  const require = ([wanted]: [string], resolve: (exports: unknown) => void): void =>
    resolve(links.exports[wanted] ?? links.load!(wanted));
  const available: Record<string, unknown> = { ...links.exports, exports, require };
  run(...dependencies.map((each) => available[each]));
}
