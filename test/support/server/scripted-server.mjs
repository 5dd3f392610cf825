// A real HTTP server whose answers each test writes, on the page's origin and on a second one.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

async function readBody(request, { readSpeed, discard }) {
  if (!readSpeed) return buffer(request);
  const chunks = [];
  for await (const chunk of request) {
    if (!discard) chunks.push(chunk);
    await sleep(chunk.length / readSpeed);
  }
  return Buffer.concat(chunks);
}

/** One URL. Its replies are given in order, and the last one again and again. */
class Endpoint {
  requests = [];
  replies = [];
  /** Replies of their own for requests such as `GET /a?b` or `POST /a`, below the URL. */
  routes = {};
  #held = [];

  release() {
    for (const resume of this.#held.splice(0)) resume();
  }

  async answer(request, response) {
    const { method, url, headers } = request;
    const route = `${method} ${url.replace(/^\/scripted\/\d+/, '')}`;
    const replies = this.routes[route] ?? this.routes[route.split('?')[0]] ?? this.replies;
    const reply = replies.length > 1 ? replies.shift() : replies[0];
    const record = { method, url, headers, time: Date.now(), wasCutOff: false };
    response.on('close', () => (record.wasCutOff = !response.writableEnded));
    // One character for each byte.
    record.body = (await readBody(request, reply)).toString('latin1');
    this.requests.push(record);

    const released = () => new Promise((resume) => this.#held.push(resume));
    if (reply.hold) await released();
    const body = reply.bytes ? Buffer.from(reply.bytes) : (reply.body ?? '');
    if (reply.drop) response.setHeader('content-length', body.length + 100);
    response.writeHead(reply.status ?? 200, { 'cache-control': 'no-store', ...reply.headers });
    if (reply.stall || reply.drop || reply.rest) response.write(body || ' ');
    else response.end(body);
    if (reply.rest) await released().then(() => response.end(reply.rest));
    // After the headers, or the browser would quietly send the request again.
    if (reply.drop) setTimeout(() => request.socket.destroy(), 20);
  }
}

export function scriptedServer() {
  const endpoints = [];
  const answer = (request, response) => {
    const endpoint = endpoints[/^\/scripted\/(\d+)/.exec(request.url)?.[1]];
    if (endpoint) endpoint.answer(request, response).catch(() => response.destroy());
    else response.writeHead(404).end();
  };

  const secondOrigin = createServer((request, response) => {
    if (request.method === 'OPTIONS' && request.url.includes('no-preflight')) return response.writeHead(405).end();
    response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
    response.setHeader('access-control-allow-credentials', 'true');
    if (!request.url.includes('no-headers'))
      response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '');
    if (request.headers['access-control-request-method']) response.writeHead(204).end();
    else answer(request, response);
  });

  const commands = {
    create: () => ({ id: endpoints.push(new Endpoint()) - 1, secondPort: secondOrigin.address().port }),
    reply: ({ id, replies }) => (endpoints[id].replies = replies),
    route: ({ id, routes }) => Object.assign(endpoints[id].routes, routes),
    release: ({ id }) => endpoints[id].release(),
    requests: ({ id }) => endpoints[id].requests,
  };

  return {
    middleware(context, next) {
      if (!context.path.startsWith('/scripted/')) return next();
      context.respond = false;
      // Or the runner would log it as missing.
      context.status = 200;
      answer(context.req, context.res);
    },
    plugin: {
      name: 'scripted-server',
      serverStart: () => once(secondOrigin.listen(0, '127.0.0.1'), 'listening'),
      serverStop: () => secondOrigin.close().closeAllConnections(),
      executeCommand: ({ command, payload }) =>
        command === 'endpoint' ? (commands[payload.action](payload) ?? true) : undefined,
    },
  };
}
