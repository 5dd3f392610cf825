import { request } from 'sinew-elements';
import { galleryUrl } from './addresses.js';
import { isStatic } from './catalog.js';

/** A file has `text`, a folder has `names`, and a path that leads nowhere has neither. */
export interface ProjectFile {
  text?: string;
  names?: string[];
}

/** Reads a file as it was written, by its path from the project's root. */
export async function readFile(path: string): Promise<ProjectFile> {
  // With no slash in it, a path from a link cannot lead out of the folder.
  const name = encodeURIComponent(path.replaceAll('/', '~'));
  const { body, status, error, ok } = await request.get<ProjectFile>(galleryUrl(`source/${name}.json`));
  if (status === 404) return {};
  if (!ok) throw error ?? new Error(`The server answered with status ${status}.`);
  return body;
}

/** The address of a picture, by its path from the project's root. The static site has a copy of each. */
export function imageUrl(path: string): string {
  return galleryUrl(isStatic ? path : `../${path}`);
}
