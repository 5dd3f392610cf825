// Where the gallery's files are. They may be under any path, so each address is relative to this module's.

/** The address of a file, by its path from stories/. The static site is a build of that folder. */
export function galleryUrl(path: string): string {
  return new URL(`../${path}`, import.meta.url).href;
}
