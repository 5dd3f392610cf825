import { openFrame } from './dom.js';
import { endpoint, markup } from './server.js';
import { frames, until } from './wait.js';

export const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types sinew dompurify";

/** Serves a page of its own with Sinew in it, and opens it in a frame. */
export async function openPage(body, { width, policy, script = '/test/support/pages/sinew.ts' } = {}) {
  const html = `<!doctype html><html lang="en"><title>Page</title><script type="module" src="${script}"></script>${body}`;
  const server = await endpoint(markup(html, { headers: policy && { 'content-security-policy': policy } }));
  const page = await openFrame(server.url, width);
  await until(() => page.window.sinew, 'Sinew to load in the frame');
  await frames();
  return page;
}
