import { entries } from '../../stories/gallery/catalog.js';
import { openFrame } from '../support/dom.js';
import { endpoint, markup } from '../support/server.js';
import { frames, until } from '../support/wait.js';

/** Opens a story's own page, with a script ahead of its others that keeps what goes wrong. */
export async function openStory(id, theme = 'light', width = 780) {
  const { parameters } = entries.find((entry) => entry.id === id);
  const path = parameters?.page ?? '/stories/frame.html';
  const html = (await (await fetch(path)).text())
    .replace('<html', `<html data-theme="${theme}"`)
    .replace('<head>', `<head><base href="${path}"><script src="/test/support/pages/watch-console.js"></script>`);
  const page = await openFrame(`${(await endpoint(markup(html))).url}?story=${id}`, width);
  await until(() => page.$('#canvas > *, .messages li') && !page.$('[state=loading]'), `${id} to render`);
  await frames();
  return page;
}

/** Opens the gallery, and waits for its view and for the story in that, if there is one. */
export async function openView(query, width = 1150, path = '/stories/') {
  const page = await openFrame(`${path}${query}`, width, 740);
  const inStory = (selector) => page.$('iframe')?.contentDocument?.querySelector(selector);
  const isReady = () => (page.$('story-view') ? inStory('#canvas > *, .messages li') : page.$('main h1'));
  await until(isReady, `the gallery to show "${query}"`);
  return Object.assign(page, { inStory, isReady });
}

/** Sets a select as its picker does, which no driver can work. */
export async function pick(select, value) {
  select.value = value;
  select.dispatchEvent(new Event('change'));
  await frames();
}
