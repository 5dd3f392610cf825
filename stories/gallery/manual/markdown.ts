// Turns a page of the manual into HTML whose links stay within the gallery.
import Slugger from 'github-slugger';
import { Marked, Renderer, type Token } from 'marked';
import { highlight } from '../code.js';
import { imageUrl } from '../files.js';
import { linkToPage } from '../route.js';

/** A cell with this much text is given more width, or a phone would show it one word to a line. */
const SENTENCE_LENGTH = 50;

const isExternal = (href: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(href);

const escapeHtml = (text: string): string => highlight(text);

/** A heading's words without its markup, which is what GitHub makes an anchor from. */
function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? String(token.text) : '';
    })
    .join('');
}

/** `path` is that of the page from the project's root, which its links and images are relative to. */
export function renderMarkdown(markdown: string, path: string): string {
  const slugger = new Slugger();
  const resolve = (href: string): URL => new URL(href, `${location.origin}/${path}`);

  const marked = new Marked<string, string>({
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || isExternal(token.href)) return;
      const { pathname, hash } = resolve(token.href);
      const target = pathname.replace(/^\/|\/$/g, '');
      token.href = token.type === 'image' ? imageUrl(target) : linkToPage(target + hash);
    },
    renderer: {
      heading({ tokens, depth }) {
        const id = slugger.slug(plainText(tokens));
        const words = this.parser.parseInline(tokens);
        const content = depth === 1 ? words : `<a class="anchor" href="#${id}">${words}</a>`;
        return `<h${depth} id="${id}" tabindex="-1">${content}</h${depth}>`;
      },
      // Code and tables may scroll sideways, which takes the focus to do by keyboard.
      code: ({ text, lang }) => `<pre tabindex="0"><code>${highlight(text, lang)}</code></pre>`,
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      tablecell(cell) {
        // An empty corner heads nothing, and screen readers would announce it as if it did.
        if (cell.header && !cell.text) return '<td></td>';
        if (cell.header || cell.text.length < SENTENCE_LENGTH) return Renderer.prototype.tablecell.call(this, cell);
        return `<td class="sentence">${this.parser.parseInline(cell.tokens)}</td>\n`;
      },
      // The manual is about tags, so one that is not in backticks is still meant to be read.
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
    },
  });
  return marked.parse(markdown, { async: false });
}
