import { link, linksFor, type Chunk, type Exports } from './linker.js';

/** Set by the build: its hash, which is the folder of its chunks, and for each tag or extra its chunks in the order to run. */
declare const BUILD: string;
declare const CHUNKS: Record<string, string>;

const FIRST_RETRY = 1000;
const LONGEST_RETRY = 30_000;

const links = linksFor(BUILD);
const fetched: Record<string, Promise<Chunk>> = {};

async function fetchChunk(name: string): Promise<Chunk> {
  const url = new URL(`${BUILD}/${name}.js`, import.meta.url).href;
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

/** Fetches all the chunks of a tag or an extra at once, and gives the exports of its own. */
export async function load(name: string): Promise<Exports> {
  const names = CHUNKS[name]!.split(' ');
  const chunks = await Promise.all(names.map((each) => (fetched[each] ??= fetchChunk(each))));
  chunks.forEach((chunk, index) => link(links, names[index]!, chunk));
  return links.exports[name]!;
}

links.exports.extras!.loadExtra = load;
