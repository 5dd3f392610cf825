// What the gallery's address means.
import { manualPages, readLink, type StoryLink } from './catalog.js';

export type Route = { view: 'introduction' } | { view: 'story'; link: StoryLink } | { view: 'page'; path: string };

export const INTRODUCTION_LINK = './';

export function readRoute(query: string): Route {
  const params = new URLSearchParams(query);
  if (params.has('story')) return { view: 'story', link: readLink(query) };
  const path = params.get('page');
  return path ? { view: 'page', path } : { view: 'introduction' };
}

/** Links to a file of the project. `target` is its path from the root, and may end in a heading's `#anchor`. */
export function linkToPage(target: string): string {
  return `?page=${target}`;
}

/** The title of the manual's page at a path. Any other file goes by its path. */
export function titleOfPage(path: string): string {
  return manualPages.find((page) => page.path === path)?.title ?? path;
}

export function titleOf(route: Route): string {
  if (route.view === 'introduction') return 'Sinew';
  return `${route.view === 'story' ? route.link.entry.name : titleOfPage(route.path)} · Sinew`;
}

/** The link within the gallery that a click follows. One that is meant for another tab is left to the browser. */
export function galleryLinkOf(event: MouseEvent): HTMLAnchorElement | undefined {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented) return undefined;
  const link = (event.target as Element).closest('a');
  if (link?.origin !== location.origin) return undefined;
  const folderOf = ({ pathname }: { pathname: string }): string => pathname.replace(/index\.html$/, '');
  return folderOf(link) === folderOf(location) ? link : undefined;
}
