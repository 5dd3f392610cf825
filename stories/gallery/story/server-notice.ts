// What the static site shows in place of a story whose pages a server renders.
import { html, type TemplateResult } from 'lit';
import { isStatic, linkTo, type Entry } from '../catalog.js';
import { codeBlock } from '../code.js';

/** The JSON API can run inside a page. The demo site cannot, as each of its pages needs a real address. */
export function lacksServer({ parameters: { files = [] } }: Entry): boolean {
  return isStatic && files.some(({ path }) => path.startsWith('stories/site/'));
}

export function serverNotice(entry: Entry): TemplateResult {
  return html`
    <article class="server-notice">
      <h2>This story needs the demo server</h2>
      <p>A server renders its pages, and this site is only static files. To try it, run this in a clone of Sinew:</p>
      ${codeBlock('npm start', 'sh')}
      <p>Then open <code>/stories/${linkTo(entry)}</code> there. The story's HTML and the server's code are under Source, below.</p>
    </article>`;
}
