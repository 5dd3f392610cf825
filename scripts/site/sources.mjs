// Finds the files of the project that the static site shows, so that it publishes no others.
import { posix } from 'node:path';
import { marked } from 'marked';
import { manualPages, readPath } from '../../stories/gallery/repository.mjs';

/** The introduction shows this, whether or not the manual does. */
const INTRODUCTION_IMAGE = 'docs/inbox.png';

/** The paths from the project's root that a page's links or images lead to. */
function targetsIn(page, markdown, type) {
  const targets = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== type) return;
    const url = new URL(token.href, `file:///${page}`);
    if (url.protocol === 'file:' && !url.host) targets.push(url.pathname.replace(/^\/|\/$/g, ''));
  });
  return targets;
}

/** Gives the `sources` of the stories, of the manual and of all that it links to, by path, and its `images`. */
export function findSources() {
  const paths = new Set(['stories', ...manualPages().map(({ path }) => path)]);
  const sources = new Map();
  const images = new Set([INTRODUCTION_IMAGE]);
  // The loop also reaches the paths that it adds.
  for (const path of paths) {
    const source = readPath(path) ?? {};
    sources.set(path, source);
    for (const name of source.names ?? []) paths.add(posix.join(path, name));
    if (!path.endsWith('.md') || !source.text) continue;
    for (const target of targetsIn(path, source.text, 'link')) paths.add(target);
    for (const target of targetsIn(path, source.text, 'image')) images.add(target);
  }
  return { sources, images };
}
