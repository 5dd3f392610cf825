// One site of two pages, served plain, with Turbo, and in a frame with and without prefetching.
import { join } from 'node:path';
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveFolder } from '../../../scripts/static-server.mjs';
import { ROOT, scratchFolder } from '../../support/server/package.mjs';

const SERVER_TIME = 150;
const ROWS = 200;

const SINEW = '<script type="module" src="/sinew/auto.js"></script>';
const framed = (attributes) => (content) => `<sinew-frame id="content" history ${attributes}>${content}</sinew-frame>`;

const LAYOUTS = {
  browser: {},
  turbo: { script: '<script type="module" src="/turbo.js"></script>' },
  frame: { script: SINEW, wrap: framed('') },
  prefetching: { script: SINEW, wrap: framed('prefetch="hover"') },
};

function pageOf(name, other, { script = '', wrap = (content) => `<main>${content}</main>` }) {
  const rows = Array.from(
    { length: ROWS },
    (_, id) => `
  <tr id="${name}-${id}">
    <td>${id}</td>
    <td><a href="items/${id}">Row ${id} of ${name}</a></td>
    <td>${(id * 1.25).toFixed(2)}</td>
    <td><span class="badge">${id % 3 ? 'Open' : 'Closed'}</span></td>
  </tr>`,
  );
  const content = `<h1>${name}</h1>
<p><a id="next" href="${other}.html">To ${other}</a></p>
<form><input type="search" name="q" aria-label="Search"></form>
<table><tbody>${rows.join('')}</tbody></table>
<p id="end" data-page="${name}">That is all.</p>`;
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${name}</title><link rel="stylesheet" href="/site.css">${script}</head>
<body><header>Site</header>${wrap(content)}</body></html>`;
}

/** Pages are slow and may be stored but not reused, as most frameworks send them. All else is cached. */
export function serveSite() {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist/cdn'), join(folder, 'sinew'), { recursive: true });
  const turbo = join(import.meta.dirname, '../node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js');
  copyFileSync(turbo, join(folder, 'turbo.js'));
  writeFileSync(join(folder, 'site.css'), 'td { padding: 4px; border-bottom: 1px solid } .badge { color: green }');
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, 'first.html'), pageOf('first', 'second', layout));
    writeFileSync(join(folder, name, 'second.html'), pageOf('second', 'first', layout));
  }
  const isPage = (url) => url.includes('.html');
  return serveFolder(
    folder,
    (url) => ({ 'cache-control': isPage(url) ? 'private, no-cache' : 'max-age=3600' }),
    (url) => (isPage(url) ? sleep(SERVER_TIME) : undefined),
  );
}
