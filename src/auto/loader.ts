import { link, linksFor, type Chunk, type Exports } from './linker.js';

/** What the build writes into auto.js. */
export interface Build {
  /** Also the folder of its chunks. */
  hash: string;
  /** The chunk that every tag needs. */
  base: Chunk;
  /** For each chunk that can be asked for, the files to fetch, in the order to run them. */
  files: Record<string, string[]>;
}

const FIRST_RETRY = 1000;
const LONGEST_RETRY = 30_000;

async function fetchChunk(url: string): Promise<Chunk> {
  for (let failures = 0; ; failures++) {
    try {
      // Under a new URL each time, as the browser may remember the failure of the old one.
      return ((await import(failures ? `${url}?${failures}` : url)) as { default: Chunk }).default;
    } catch (error) {
      if (!failures) console.error(`sinew: ${url} did not load. It will be tried again.`, error);
    }
    await new Promise((resolve) => setTimeout(resolve, Math.min(FIRST_RETRY * 2 ** failures, LONGEST_RETRY)));
  }
}

/** Gives a function that fetches a chunk and all that it needs at once, and resolves to its exports. */
export function createLoader({ hash, base, files }: Build): (name: string) => Promise<Exports> {
  const links = linksFor(hash);
  const fetched: Record<string, Promise<Chunk>> = {};
  const fetchOnce = (name: string): Promise<Chunk> =>
    (fetched[name] ??= fetchChunk(new URL(`${hash}/${name}.js`, import.meta.url).href));

  link(links, 'base', base);
  return (links.load = async (name) => {
    const names = files[name]!;
    const chunks = await Promise.all(names.map(fetchOnce));
    chunks.forEach((chunk, index) => link(links, names[index]!, chunk));
    return links.exports[name]!;
  });
}
