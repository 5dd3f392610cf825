// Showing code: highlighted blocks, and the backticks in a sentence.
import highlighter from '@highlightjs/cdn-assets/es/core.min.js';
import bash from '@highlightjs/cdn-assets/es/languages/bash.min.js';
import css from '@highlightjs/cdn-assets/es/languages/css.min.js';
import django from '@highlightjs/cdn-assets/es/languages/django.min.js';
import erb from '@highlightjs/cdn-assets/es/languages/erb.min.js';
import javascript from '@highlightjs/cdn-assets/es/languages/javascript.min.js';
import json from '@highlightjs/cdn-assets/es/languages/json.min.js';
import plaintext from '@highlightjs/cdn-assets/es/languages/plaintext.min.js';
import python from '@highlightjs/cdn-assets/es/languages/python.min.js';
import ruby from '@highlightjs/cdn-assets/es/languages/ruby.min.js';
import typescript from '@highlightjs/cdn-assets/es/languages/typescript.min.js';
import xml from '@highlightjs/cdn-assets/es/languages/xml.min.js';
import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

const GRAMMARS = { bash, css, django, erb, javascript, json, plaintext, python, ruby, typescript, xml };

for (const [name, grammar] of Object.entries(GRAMMARS)) highlighter.registerLanguage(name, grammar);
highlighter.registerAliases(['angular', 'svelte', 'vue'], { languageName: 'xml' });

/** Gives HTML in which all of the code is escaped. `language` is a name or a file extension; an unknown one is plain. */
export function highlight(code: string, language = ''): string {
  return highlighter.highlight(code, { language: highlighter.getLanguage(language) ? language : 'plaintext' }).value;
}

export function languageOf(path: string): string {
  return path.split('.').at(-1)!;
}

export function codeBlock(code: string, language: string): TemplateResult {
  return html`<pre><code>${unsafeHTML(highlight(code, language))}</code></pre>`;
}

export function withInlineCode(sentence: string): (string | TemplateResult)[] {
  return sentence.split('`').map((text, index) => (index % 2 ? html`<code>${text}</code>` : text));
}
