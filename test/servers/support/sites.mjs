// Starts a real framework's server on loopback, behind a front that serves Sinew as a web server would static files.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../../scripts/free-port.mjs';
import { ROOT, scratchFolder } from '../../support/server/package.mjs';

const HERE = join(import.meta.dirname, '..');
const SEED = ['Apples', 'Bread', 'Cheese', 'Dates', 'Eggs', 'Flour', 'Grapes'];

export function programThatRuns(candidates, args, packages) {
  const found = candidates.find((program) => spawnSync(program, args).status === 0);
  if (!found) throw new Error(`Install ${packages} (these are Debian's names).`);
  return found;
}

// Debian's packages are for its own Python, which need not be the first on the PATH.
export const python = () =>
  programThatRuns(
    ['python3', '/usr/bin/python3'],
    ['-c', 'import django, rest_framework'],
    'python3-django and python3-djangorestframework',
  );

export const FRAMEWORKS = {
  Django: {
    list: '/notes/',
    signInCookie: 'sessionid',
    error: 'Ensure this value has at least 3 characters',
    editPath: (id) => `/notes/${id}/edit/`,
    start(port, env) {
      const options = { cwd: join(HERE, 'django'), env: { ...env, PYTHONDONTWRITEBYTECODE: '1' } };
      const manage = (...args) => execFileSync(python(), ['manage.py', ...args], options);
      manage('migrate', '--run-syncdb');
      manage(
        'shell',
        '-c',
        'from django.contrib.auth.models import User; User.objects.create_user("reader", password="secret")',
      );
      return spawn(python(), ['manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`], options);
    },
  },
  Rails: {
    list: '/notes',
    signInCookie: 'user',
    error: 'Title is too short',
    editPath: (id) => `/notes/${id}/edit`,
    start(port, env) {
      const check = ['-e', 'require "rails"; require "active_record"; require "sqlite3"; require "webrick"'];
      programThatRuns(
        ['ruby'],
        check,
        'ruby-railties, ruby-actionpack, ruby-activerecord, ruby-sqlite3 and ruby-webrick',
      );
      return spawn('rackup', ['-q', '-o', '127.0.0.1', '-p', port], { cwd: join(HERE, 'rails'), env });
    },
  },
};

export async function waitFor(port, server) {
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log = (log + chunk).slice(-4000)));
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/`).catch(() => false)) return;
    await sleep(100);
  }
  server.kill();
  throw new Error(`The server did not start:\n${log}`);
}

/** `/sinew/…` is the built package, `/page?html=…` is a page that uses it, and all else goes to the framework. */
function front(port, writes) {
  return createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (type, body) => response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (/^\/sinew\/\w+\.js$/.test(pathname))
      return send('text/javascript', readFileSync(join(ROOT, 'dist/cdn', pathname.slice(7))));
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    if (pathname === '/page')
      return send(
        'text/html',
        `<!doctype html><title>Page</title><script type="module" src="/sinew/sinew.js"></script>${searchParams.get('html')}`,
      );

    const { method, url: path, headers } = request;
    if (method !== 'GET') writes.push(`${method} ${path}`);
    const upstream = forward({ host: '127.0.0.1', port, method, path, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders)),
    );
    request.pipe(upstream.on('error', () => response.destroy()));
  });
}

export async function startSite(framework) {
  const folder = scratchFolder();
  const port = await freePort();
  const server = framework.start(port, { ...process.env, DATA_FOLDER: folder });
  await waitFor(port, server);
  const writes = [];
  const proxy = front(port, writes).listen(0, '127.0.0.1');
  await once(proxy, 'listening');

  const media = join(folder, 'media');
  const sql = (script) => {
    const code = `import json, sqlite3, sys\ndb = sqlite3.connect(sys.argv[1])\ndb.executescript(sys.argv[2])\nprint(json.dumps(db.execute("select id, title, body, attachment from notes order by id").fetchall()))`;
    return JSON.parse(execFileSync(interpreter, ['-c', code, join(folder, 'db.sqlite3'), script]));
  };
  const interpreter = python();

  return {
    ...framework,
    url: `http://127.0.0.1:${proxy.address().port}`,
    /** Every request but a GET, since the last reset. */
    writes,
    /** The rows as `[id, title, body, attachment]`, read from the database and not through the app. */
    notes: () => sql(''),
    uploads: () =>
      existsSync(media) ? readdirSync(media).map((name) => [name, readFileSync(join(media, name), 'utf8')]) : [],
    reset() {
      const rows = SEED.map((title, index) => `(${index + 1}, '${title}', '', '')`).join();
      sql(
        `delete from notes; delete from sqlite_sequence where name = 'notes'; insert into notes (id, title, body, attachment) values ${rows};`,
      );
      rmSync(media, { recursive: true, force: true });
      writes.length = 0;
    },
    stop() {
      proxy.close().closeAllConnections();
      server.kill();
    },
  };
}
