// Gathers the source of a story.
import * as sinew from 'sinew-elements';
import type { Entry, StoryLink } from '../catalog.js';
import { languageOf } from '../code.js';
import type { SourceFile } from '../csf.js';
import { readFile } from '../files.js';

export interface Listing {
  name: string;
  language: string;
  text: string;
  /** Text on the line that the listing opens at. */
  startsAt?: string;
}

/** A story's `play` as a script that can be pasted into a page. */
function scriptOf(play: NonNullable<Entry['play']>): string {
  const body = String(play)
    .split('\n')
    .slice(1, -1)
    .map((line) => line.slice(2))
    .join('\n');
  const isUsed = (name: string): boolean =>
    RegExp(`(?<![\\w.])${name.replace('$', '\\$')}[(.]`).test(body) || body.includes(`instanceof ${name}`);
  const used = Object.keys(sinew).filter(isUsed);
  const imports = used.length ? `  import { ${used.join(', ')} } from "sinew-elements";\n` : '';
  return `<script type="module">\n${imports}  const canvasElement = document.body;\n${body}\n</script>`;
}

/** The tags are what a story is about, and a long style sheet would push them out of view. */
function withStyleLast(markup: string): string {
  return markup.replace(/^(<style>.*?<\/style>)\n(.*)$/s, '$2\n\n$1');
}

async function fileListing({ path, startsAt }: SourceFile): Promise<Listing> {
  const { text } = await readFile(path);
  if (text === undefined) throw new Error(`There is no file at ${path}.`);
  return { name: path.split('/').at(-1)!, language: languageOf(path), text, startsAt };
}

async function htmlListing({ entry: { render, play, parameters }, args }: StoryLink): Promise<Listing> {
  const { page } = parameters;
  if (!page) {
    const markup = withStyleLast(render!(args).trim());
    return { name: 'HTML', language: 'html', text: play ? `${markup}\n\n${scriptOf(play)}` : markup };
  }
  if (page.startsWith('/stories/')) return fileListing({ path: `${page.slice(1)}index.html`, startsAt: '<sinew-' });
  const { text } = await sinew.request.get(page).expectOk();
  return { name: 'HTML', language: 'html', text, startsAt: '<div id="canvas"' };
}

export function listingsOf(link: StoryLink): Promise<Listing[]> {
  const { module, files = [] } = link.entry.parameters;
  const listings = [htmlListing(link), ...files.map(fileListing)];
  if (module) listings.unshift(fileListing({ path: module, startsAt: 'export class' }));
  return Promise.all(listings);
}
