import { request } from 'sinew-elements';
import { galleryUrl } from './addresses.js';
import type { Args, Meta, Parameters, Story } from './csf.js';

export interface ManifestAttribute {
  name: string;
  fieldName?: string;
  description: string;
  default?: string;
  type?: { text: string };
}

interface ManifestElement {
  tagName: string;
  attributes: ManifestAttribute[];
  events: { name: string }[];
}

export interface ManualPage {
  /** From the project's root. */
  path: string;
  title: string;
}

export interface Entry extends Story, Meta {
  id: string;
  name: string;
  parameters: Parameters;
  /** The attributes that can be set. */
  controls: ManifestAttribute[];
}

interface Catalog {
  /** The files under stories/ that have stories. */
  files: string[];
  pages: ManualPage[];
  tarball: string;
  elements: ManifestElement[];
  isStatic: boolean;
}

const ORDER = [
  'Inbox',
  'Press-hold',
  'Swipe',
  'Breakpoint',
  'Binding',
  'Patterns',
  'Request',
  'Frame',
  'Controllers',
  'Core',
];

const { body } = await request.get<Catalog>(galleryUrl('catalog.json')).expectOk();

/** Whether this is the site that `npm run site` builds, with no server behind it. */
export const isStatic: boolean = body.isStatic;

/** Imports a module by its path from stories/. The dev server compiles it on request, and the static site has done so. */
export function importModule(path: string): Promise<unknown> {
  return import(galleryUrl(isStatic ? path.replace(/\.ts$/, '.js') : path));
}

async function entriesIn(file: string): Promise<Entry[]> {
  const { default: meta, ...stories } = (await importModule(file)) as { default: Meta } & Record<string, Story>;
  const controls =
    body.elements.find(({ tagName }) => tagName === meta.component)?.attributes.filter(({ fieldName }) => fieldName) ??
    [];
  return Object.entries(stories).map(([key, story]) => {
    const name = story.name ?? key.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const id = `${meta.title}--${name}`.toLowerCase().replaceAll(' ', '-');
    const parameters = { ...meta.parameters, ...story.parameters };
    return { ...meta, ...story, id, name, parameters, controls: story.args ? controls : [] };
  });
}

export const entries: Entry[] = (await Promise.all(body.files.map(entriesIn)))
  .flat()
  .sort((a, b) => ORDER.indexOf(a.title) - ORDER.indexOf(b.title));

export const manualPages: ManualPage[] = body.pages;

export const tarball: string = body.tarball;

export const eventNames: string[] = [...new Set(body.elements.flatMap(({ events }) => events.map(({ name }) => name)))];

export interface StoryLink {
  entry: Entry;
  args: Args;
}

/** The story that a link's query names, with its args. Only those that have a control can come from a link. */
export function readLink(query: string): StoryLink {
  const params = new URLSearchParams(query);
  const entry = entries.find(({ id }) => id === params.get('story')) ?? entries[0]!;
  const args = { ...entry.args };
  for (const { name, type } of entry.controls) {
    const value = params.get(name);
    if (value !== null) args[name] = type?.text === 'boolean' ? value === 'true' : value;
  }
  return { entry, args };
}

export function linkTo(entry: Entry, args: Args = {}): string {
  const changed = Object.entries(args).filter(([name, value]) => value !== entry.args?.[name]);
  return `?${new URLSearchParams([['story', entry.id], ...changed.map(([name, value]) => [name, String(value)])])}`;
}
