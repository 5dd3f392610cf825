import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** The trimmed fields of a posted form. One that is absent is empty. */
export async function readForm(context, ...names) {
  const form = new URLSearchParams(await text(context.req));
  return Object.fromEntries(names.map((name) => [name, (form.get(name) ?? '').trim()]));
}

/**
 * Makes Koa middleware of a table such as `{ 'POST /api/pets/:id': handler }`. A handler gets the context
 * and the path's parameters, and gives `[status, body]`. `latency` makes the loading states visible.
 */
export function router(routes, latency) {
  const table = Object.entries(routes).map(([route, handle]) => [
    RegExp(`^${route.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`),
    handle,
  ]);
  return async (context, next) => {
    for (const [pattern, handle] of table) {
      const match = pattern.exec(`${context.method} ${context.path}`);
      if (!match) continue;
      const [status, body] = await handle(context, match.groups);
      await sleep(latency);
      context.body = body;
      context.status = status;
      context.set('cache-control', 'no-store');
      return;
    }
    await next();
  };
}
