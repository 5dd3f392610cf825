// The gallery's first page: what Sinew is, how to install it, and where to go next.
import { html, type TemplateResult } from 'lit';
import { entries, linkTo, tarball } from './catalog.js';
import { codeBlock } from './code.js';
import { imageUrl } from './files.js';
import { linkToPage } from './route.js';

const INSTALL = `# In a clone of Sinew
npm install && npm pack
# In your project
npm install /path/to/${tarball}`;

const REGISTER = `import 'sinew-elements/define';`;

const EXAMPLE = `<sinew-request id="mail" src="/api/messages"
               select="messages" poll="30s">
  <p slot="empty">Nothing new.</p>
  <template each key="id">
    <p>{subject}, {sent|relative}</p>
  </template>
</sinew-request>

<sinew-press-hold commandfor="mail"
                  command="--reload">
  <button>Hold to refresh</button>
</sinew-press-hold>`;

/** By the title of each group of stories. */
const SUMMARIES = {
  'Press-hold': 'Confirm, repeat or open a menu by holding a pointer or a key.',
  Swipe: 'Move carousels, sheets and rows with a finger, a mouse or a trackpad.',
  Breakpoint: 'Render by the width of the viewport or of a container.',
  Binding: 'Put data into text, lists and fields with plain templates.',
  Request: 'Load JSON or HTML, send forms, poll, and show each state.',
  Patterns: 'Build menus, tabs and totals in the markup that your server sends, with no script.',
  Frame: 'Update a server-rendered site without reloading the page.',
  Controllers: 'Give your own Lit elements the behaviour of any of the tags.',
  Core: 'Find, pause and remove listeners, and add plugins of your own.',
};

function linkToGroup(title: string): string {
  return linkTo(entries.find((entry) => entry.title === title)!);
}

export function introduction(): TemplateResult {
  return html`
    <article class="introduction">
      <div class="hero">
        <div>
          <h1 tabindex="-1">Sinew gives a page behaviour through HTML tags.</h1>
          <p class="lead">
            It has tags for gestures, breakpoints, data binding, requests and server-rendered pages. They work in any
            framework or none, under a strict Content-Security-Policy, and each is also a Lit controller.
          </p>
          <p class="actions">
            <a class="button primary" href=${linkToPage('docs/tutorial.md')}>Start the tutorial</a>
            <a class="button" href=${linkToGroup('Inbox')}>Try the inbox</a>
            <a class="button" href=${linkToPage('README.md')}>Read the manual</a>
          </p>
        </div>
        <figure>
          <a href=${linkToGroup('Inbox')}><img src=${imageUrl('docs/inbox.png')} alt="The inbox, on a desktop and on a phone"></a>
          <figcaption>The inbox is one HTML file, built from these tags.</figcaption>
        </figure>
      </div>
      <div class="steps">
        <section>
          <h2>Install it</h2>
          <p>It is not on the npm registry, so pack it yourself.</p>
          ${codeBlock(INSTALL, 'sh')}
          <p>Then register the tags, with a bundler or <a href=${linkToPage('docs/loading.md')}>without one</a>.</p>
          ${codeBlock(REGISTER, 'js')}
        </section>
        <section>
          <h2>Write HTML</h2>
          <p>This list loads itself, and again when you hold the button.</p>
          ${codeBlock(EXAMPLE, 'html')}
        </section>
      </div>
      <h2>See it work</h2>
      <ul class="groups">
        ${Object.entries(SUMMARIES).map(([title, summary]) => html`<li><a href=${linkToGroup(title)}><b>${title}</b> ${summary}</a></li>`)}
      </ul>
    </article>`;
}
