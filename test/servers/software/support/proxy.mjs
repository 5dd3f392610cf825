// Stands in front of a program, and makes the only change that the manual asks of a site's owner.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ROOT } from '../../../support/server/package.mjs';

const DIST = resolve(process.env.SINEW_DIST ?? join(ROOT, 'dist/cdn'));

/** Adminer leaves out `</head>` and `</body>`, as HTML allows. */
function withFrame(html, nonce) {
  const script = `<script type="module" src="/sinew/auto.js"${nonce ? ` nonce="${nonce}"` : ''}></script>`;
  const [, head, opening, content] = /^(.*?)((?:<\/head>\s*)?<body\b[^>]*>)(.*)$/is.exec(html) ?? [];
  if (!opening) return html;
  const end = content.includes('</body>') ? content.lastIndexOf('</body>') : content.length;
  const frame = `<sinew-frame id="sinew-page" history>${content.slice(0, end)}</sinew-frame>`;
  return head + script + opening + frame + content.slice(end);
}

function sendScript(name, response) {
  if (!existsSync(join(DIST, name))) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': 'max-age=3600' });
  response.end(readFileSync(join(DIST, name)));
}

async function relay(answer, response, addsSinew) {
  const { statusCode, headers } = answer;
  const isPage = /^text\/html/.test(headers['content-type']) && !/^attachment/.test(headers['content-disposition']);
  if (!isPage) return answer.pipe(response.writeHead(statusCode, answer.rawHeaders));
  // Latin-1 gives back every byte as it came, whatever the page's encoding.
  const html = (await buffer(answer)).toString('latin1');
  const nonce = /'nonce-([^']+)'/.exec(headers['content-security-policy'])?.[1];
  delete headers['content-length'];
  response.writeHead(statusCode, headers).end(addsSinew ? withFrame(html, nonce) : html, 'latin1');
}

/** Both runs go through it, so that they have the same origin. Set `addsSinew` for the one with the frame. */
export async function startProxy(port) {
  if (!existsSync(join(DIST, 'auto.js'))) throw new Error(`There is no auto.js in ${DIST}. Run "npm run build".`);
  const server = createServer((request, response) => {
    const { method, url: path } = request;
    const script = /^\/sinew\/((?:[\w-]+\/)*[\w-]+\.js)(\?|$)/.exec(path)?.[1];
    if (script) return sendScript(script, response);
    if (path === '/favicon.ico') return response.writeHead(204).end();

    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const abandon = () => response.destroy();
    const upstream = forward({ host: '127.0.0.1', port, method, path, headers, agent: false }, (answer) =>
      relay(answer, response, proxy.addsSinew).catch(abandon),
    );
    request.pipe(upstream.on('error', abandon));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    url: `http://127.0.0.1:${server.address().port}`,
    addsSinew: false,
    stop: () => server.close().closeAllConnections(),
  };
  return proxy;
}
