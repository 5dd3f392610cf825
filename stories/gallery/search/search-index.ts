// Finds the documents that match a query, and the passage of each that shows why.
import MiniSearch from 'minisearch';
import { loadDocuments, type SearchDocument } from './documents.js';

const WORD = /([\p{L}\p{N}$]+)/u;
/** Every word of a query must match, but not those that only make it a question. */
const STOP_WORDS = new Set(['a', 'an', 'can', 'do', 'does', 'how', 'i', 'is', 'my', 'the', 'to', 'what', 'why']);
/** In characters. */
const EXCERPT = { before: 40, length: 160 };

export interface Result extends Omit<SearchDocument, 'text' | 'code'> {
  /** A passage of the text, in parts that are or are not words which matched. */
  excerpt: { text: string; isMatch: boolean }[];
}

export type Search = (query: string) => Result[];

/** MiniSearch's own would keep `<`, `=` and `|` as part of a word, and the manual is full of code. */
function tokenize(text: string): string[] {
  return text.split(WORD).filter((part) => WORD.test(part));
}

function excerptOf(document: SearchDocument, phrase: string, terms: string[]): Result['excerpt'] {
  const text = document.text + document.code;
  const lowerCase = text.toLowerCase();
  const position = [phrase, ...terms].map((words) => lowerCase.indexOf(words)).find((index) => index >= 0) ?? 0;
  const start = position > EXCERPT.before ? text.lastIndexOf(' ', position - EXCERPT.before) + 1 : 0;
  const end = text.indexOf(' ', Math.max(start + EXCERPT.length, position));
  const passage = `${start ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  return passage.split(WORD).map((part) => ({ text: part, isMatch: terms.includes(part.toLowerCase()) }));
}

/** Words that stand together, as those of `data-sinew-target` do, come before the same words apart. */
function rankOf({ title, text, code }: SearchDocument, phrase: string): number {
  if (title.toLowerCase() === phrase) return 3;
  if (`${title} ${text}`.toLowerCase().includes(phrase)) return 2;
  return code.toLowerCase().includes(phrase) ? 1 : 0;
}

export async function loadSearch(): Promise<Search> {
  const documents = await loadDocuments();
  const index = new MiniSearch({ fields: ['title', 'parent', 'text', 'code'], tokenize });
  index.addAll(documents.map((document, id) => ({ ...document, id })));

  return (query) => {
    const phrase = query.trim().toLowerCase();
    const keywords = tokenize(phrase).filter((word) => !STOP_WORDS.has(word));
    const matches = index.search(keywords.join(' ') || phrase, {
      combineWith: 'AND',
      prefix: true,
      // A short word with one letter changed is another word.
      fuzzy: (term) => (term.length > 4 ? 0.2 : false),
      boost: { title: 3 },
    });
    // The sort is stable, so within a rank the order is that of MiniSearch's scores.
    return matches
      .map(({ id, terms }) => {
        const document = documents[id]!;
        return { ...document, rank: rankOf(document, phrase), excerpt: excerptOf(document, phrase, terms) };
      })
      .sort((a, b) => b.rank - a.rank);
  };
}
