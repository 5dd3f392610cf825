// Fetches a table of 1,000 rows from the loopback server and shows it. Times run from the request to the end of layout.
import htmx from 'htmx.org';
import 'sinew-elements/define/frame';
import 'sinew-elements/define/request';
import { range, stage } from '../harness.js';

const FILE = 'table.html';

const comparison = {
  title: 'Fetched HTML, ms',
  peer: 'htmx',
  targets: { 'Trusted panel': 0.9, Frame: 0.9, 'Sanitized panel': 1.3 },
};

function tag(name, attributes = '') {
  return (root) => {
    root.innerHTML = `<${name} src="${FILE}" trigger="manual" ${attributes}></${name}>`;
    const element = root.firstChild;
    return async () => {
      await element.reload();
      await element.updateComplete;
    };
  };
}

/** Knows that only the links' text can change. What it takes is the network, the parser and layout. */
async function showByHand(root) {
  const html = await (await fetch(FILE)).text();
  const { content } = Object.assign(document.createElement('template'), { innerHTML: html });
  const shown = root.querySelectorAll('a');
  if (!shown.length) return root.append(content);
  content.querySelectorAll('a').forEach(({ textContent }, index) => {
    if (shown[index].textContent !== textContent) shown[index].firstChild.data = textContent;
  });
}

/** Each sets itself up in `root`, and gives a function that fetches the table and shows it there. */
const LOADERS = {
  'Trusted panel': tag('sinew-request', 'trusted'),
  Frame: tag('sinew-frame'),
  'Sanitized panel': tag('sinew-request'),
  htmx: (root) => () => htmx.ajax('GET', FILE, { source: root, target: root, swap: 'innerMorph' }),
  floor: (root) => () => showByHand(root),
};

function tableOf({ hasIds, mark = '' }) {
  const rows = range(1000).map(
    (id) => `
  <tr${hasIds ? ` id="row-${id}"` : ''}>
    <td class="id">${id}</td>
    <td class="label"><a href="/items/${id}">Row ${id}${id % 10 ? '' : mark}</a></td>
    <td class="price">${(id * 1.25).toFixed(2)}</td>
    <td class="state"><span class="badge">${id % 3 ? 'Open' : 'Closed'}</span></td>
  </tr>`,
  );
  return `<table><tbody>${rows.join('')}\n</tbody></table>`;
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Times the showing of the table `after`, in place of the table `before` if there is one. */
function fetching(title, { before, after }) {
  const setUp = (createLoader) => async () => {
    const root = Object.assign(stage(), { hidden: false });
    const load = createLoader(root);
    if (before) {
      await window.publish(FILE, before);
      await load();
    }
    await window.publish(FILE, after);
    await nextFrame();
    const rowsBefore = [...root.querySelectorAll('tr')];
    let height;
    return {
      async run() {
        await load();
        height = root.offsetHeight;
      },
      verify() {
        const rows = root.querySelectorAll('tr');
        const areRowsKept = rowsBefore.every((row, index) => row === rows[index]);
        return height > rows.length && areRowsKept && root.querySelector('table').outerHTML === after;
      },
      cleanUp: () => root.remove(),
    };
  };
  const contestants = Object.fromEntries(Object.entries(LOADERS).map(([name, create]) => [name, setUp(create)]));
  return { title, comparison, rounds: 11, contestants };
}

const first = (hasIds) => ({ after: tableOf({ hasIds }) });
const changed = (hasIds) => ({ before: tableOf({ hasIds }), after: tableOf({ hasIds, mark: ' !' }) });

export const firstWithIds = fetching('First load, rows with ids', first(true));
export const firstWithoutIds = fetching('First load, rows without ids', first(false));
export const changedWithIds = fetching('A tenth changed, rows with ids', changed(true));
export const changedWithoutIds = fetching('A tenth changed, rows without ids', changed(false));
