// A page of the manual, or a file or folder of the project that the manual links to.
import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { entries, linkTo } from '../catalog.js';
import { codeBlock, languageOf } from '../code.js';
import { readFile, type ProjectFile } from '../files.js';
import { linkToPage } from '../route.js';

/** The way back from a page to the stories that link to it. */
function storiesOf(path: string): TemplateResult | undefined {
  const stories = entries.filter(({ parameters }) => `docs/${parameters.manual}`.split('#')[0] === path);
  if (!stories.length) return undefined;
  return html`
    <footer>
      <h2>Stories for this page</h2>
      <ul>${stories.map((entry) => html`<li><a class="button" href=${linkTo(entry)}>${entry.name}</a></li>`)}</ul>
    </footer>`;
}

function problem(title: string, explanation: string): TemplateResult {
  return html`<h1 tabindex="-1">${title}</h1><p>${explanation}</p><p><a href=${linkToPage('README.md')}>Go to the manual's first page</a></p>`;
}

async function contentOf(path: string, { text, names }: ProjectFile): Promise<TemplateResult> {
  const heading = html`<h1 class="path" tabindex="-1">${path}</h1>`;
  if (names) {
    return html`${heading}<ul>${names.map((name) => html`<li><a href=${linkToPage(`${path}/${name}`)}>${name}</a></li>`)}</ul>`;
  }
  if (text === undefined) return problem('Page not found', `The project has no page at “${path}”.`);
  if (!path.endsWith('.md')) return html`${heading}<div class="file">${codeBlock(text, languageOf(path))}</div>`;
  // The stories have no use for a Markdown parser, so it is loaded with the first page.
  const { renderMarkdown } = await import('./markdown.js');
  return html`${unsafeHTML(renderMarkdown(text, path))}${storiesOf(path)}`;
}

export async function loadPage(path: string): Promise<TemplateResult> {
  let content: TemplateResult;
  try {
    content = await contentOf(path, await readFile(path));
  } catch (error) {
    content = problem(
      'The page could not be loaded',
      `Check your connection, or that the server is running. ${String(error)}`,
    );
  }
  return html`<article class="manual">${content}</article>`;
}
