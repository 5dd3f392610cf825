// What can be found: each section of the manual, and each story.
import { entries, linkTo, manualPages, type Entry, type ManualPage } from '../catalog.js';
import { readFile } from '../files.js';
import { renderMarkdown } from '../manual/markdown.js';
import { linkToPage } from '../route.js';

export interface SearchDocument {
  href: string;
  title: string;
  /** The page or the group of stories that it is in. */
  parent: string;
  kind: 'Manual' | 'Story';
  text: string;
  /** The examples are kept apart, as the sentence that explains a name is a better match than a use of it. */
  code: string;
}

/** The sections come from the page as it is rendered, so that their anchors are the ones that it has. */
async function sectionsOf({ path, title: parent }: ManualPage): Promise<SearchDocument[]> {
  const { text: markdown = '' } = await readFile(path);
  const { body } = new DOMParser().parseFromString(renderMarkdown(markdown, path), 'text/html');
  const empty = { parent, kind: 'Manual', text: '', code: '' } as const;
  const sections: SearchDocument[] = [{ ...empty, href: linkToPage(path), title: parent }];
  for (const block of body.children) {
    const words = block.textContent.replace(/\s+/g, ' ').trim();
    if (block.matches('h2, h3, h4')) {
      sections.push({ ...empty, href: linkToPage(`${path}#${block.id}`), title: words });
    } else if (block.matches('pre')) {
      sections.at(-1)!.code += `${words} `;
    } else if (!block.matches('h1')) {
      sections.at(-1)!.text += `${words} `;
    }
  }
  return sections;
}

function storyOf(entry: Entry): SearchDocument {
  const text = entry.parameters.description?.replaceAll('`', '') ?? '';
  return { href: linkTo(entry), title: entry.name, parent: entry.title, kind: 'Story', text, code: '' };
}

export async function loadDocuments(): Promise<SearchDocument[]> {
  const pages = await Promise.all(manualPages.map(sectionsOf));
  return [...pages.flat(), ...entries.map(storyOf)];
}
