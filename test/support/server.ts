import { executeServerCommand } from '@web/test-runner-commands';
import { until } from './wait.js';

const control = (action, details = {}) => executeServerCommand('endpoint', { action, ...details });

const typed = (type, body, rest) => ({ ...rest, body, headers: { 'content-type': type, ...rest?.headers } });

export const json = (value, rest?) => typed('application/json', JSON.stringify(value), rest);
export const markup = (body, rest?) => typed('text/html; charset=utf-8', body, rest);
export const plain = (body, rest?) => typed('text/plain', body, rest);

/**
 * A URL on the loopback server that gives these replies in order, and the last one from then on. A reply has
 * `status`, `headers` and `body` or `bytes`. It may `hold` until released, keep its `rest` until then, `stall` or
 * `drop` after its headers, and read the request at `readSpeed` bytes a millisecond.
 */
export async function endpoint(...replies) {
  const { id, secondPort } = await control('create');
  const self = {
    url: `/scripted/${id}`,
    foreignUrl: `http://127.0.0.1:${secondPort}/scripted/${id}`,
    reply: (...next) => control('reply', { id, replies: next }),
    route: (routes) => control('route', { id, routes }),
    release: () => control('release', { id }),
    requests: () => control('requests', { id }),
    count: async () => (await self.requests()).length,
    /** The nth request, once it has come. */
    request: (nth = 1) => until(async () => (await self.requests())[nth - 1], `request ${nth} to ${self.url}`),
  };
  await self.reply(...(replies.length ? replies : [{ status: 204 }]));
  return self;
}
