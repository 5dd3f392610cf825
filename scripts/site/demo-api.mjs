// Runs in each page of the static site, and answers Sinew's requests with the same routes as the demo server.
import { plugins } from 'sinew-elements';
import { demoApi } from '../../stories/api/index.mjs';

const CHUNK_SIZE = 256 * 1024;

const answer = demoApi({ latency: 120 });

/** Gives the body piece by piece, and reports as progress how much of it a route has read. */
async function* chunksOf({ body, progress, signal }) {
  const blob = await new Response(body).blob();
  for (let start = 0; start < blob.size && !signal?.aborted; start += CHUNK_SIZE) {
    const chunk = new Uint8Array(await blob.slice(start, start + CHUNK_SIZE).arrayBuffer());
    yield chunk;
    progress?.({ direction: 'upload', loaded: start + chunk.length, total: blob.size });
  }
}

/** The part of Koa's context that the routes use. */
function contextOf(request, responseHeaders) {
  const url = new URL(request.url);
  return {
    method: request.method,
    URL: url,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    headers: Object.fromEntries(request.headers),
    req: chunksOf(request),
    set: (name, value) => responseHeaders.set(name, value),
  };
}

async function answerInPage(request, next) {
  const headers = new Headers();
  const context = contextOf(request, headers);
  await answer(context, () => {});
  const { status, body } = context;
  if (!status) return next(request);

  const isJson = typeof body === 'object';
  const text = isJson ? JSON.stringify(body) : (body ?? '');
  headers.set('content-type', isJson ? 'application/json' : 'text/html');
  const ok = status >= 200 && status < 300;
  // Parsed again, so that the page gets what a network would bring, and none of the API's own objects.
  return { ok, status, headers, url: request.url, redirected: false, text, body: isJson ? JSON.parse(text) : body };
}

plugins.register('demo-api', { version: '1.0.0', middleware: [answerInPage] });
