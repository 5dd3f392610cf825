// Reads the manual's pages, so that tests run the very code that a reader copies.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { ROOT } from './package.mjs';

/**
 * A page's code blocks, as a map from each heading to those under it.
 * A block's `introduction` is the paragraph before it, on one line.
 */
export function codeByHeading(page) {
  const sections = new Map();
  let blocks = [];
  let introduction = '';
  for (const { type, text, lang } of marked.lexer(readFileSync(join(ROOT, page), 'utf8'))) {
    if (type === 'heading') sections.set(text, (blocks = []));
    if (type === 'paragraph') introduction = text.replaceAll('\n', ' ');
    if (type === 'code') blocks.push({ language: lang, code: text, introduction });
  }
  return sections;
}
