import { BindingError } from '../errors.js';

export interface Token {
  /** For an operator, its own text. `:` is the last token, and its value is the default. */
  kind: string;
  value: unknown;
  text: string;
  column: number;
}

const WORD_END = '(?![\\p{ID_Continue}$])';

/** Tried in this order. */
const PATTERNS: [kind: string, pattern: RegExp, read: (text: string) => unknown][] = [
  ['literal', RegExp(`\\$(-?\\d+(\\.\\d+)?|true|false|null)${WORD_END}`, 'uy'), (text) => readLiteral(text.slice(1))],
  ['literal', /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy, (text) => text.slice(1, -1).replace(/\\(.)/gs, unescape)],
  // In `rows.0.1` the digits are two indexes, not one fraction.
  ['name', /(?<=\.\s*)\d+|[\p{ID_Start}_$][\p{ID_Continue}$]*/uy, String],
  ['number', /-?\d+(\.\d+)?/y, Number],
  [':', /:.*/sy, (text) => text.slice(1).trim()],
  ['', /->|[=!<>]=|&&|\|\||[.,()[\]|@#*!<>]/y, String],
];

function unescape(_: string, character: string): string {
  return { n: '\n', t: '\t' }[character] ?? character;
}

export function readLiteral(text: string): unknown {
  return /\d/.test(text) ? Number(text) : JSON.parse(text);
}

function tokenAt(source: string, position: number): Token {
  for (const [kind, pattern, read] of PATTERNS) {
    pattern.lastIndex = position;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind: kind || text, value: read(text), text, column: position + 1 };
  }
  const character = String.fromCodePoint(source.codePointAt(position)!);
  const expected = /['"]/.test(character)
    ? `a closing ${character}`
    : `a name, a value or an operator, not "${character}"`;
  throw new BindingError(`Expected ${expected}`, source, position + 1);
}

/** The last token is always of the kind `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < source.length;) {
    const token = /\s/.test(source[position]!) ? undefined : tokenAt(source, position);
    if (token) tokens.push(token);
    position += token?.text.length ?? 1;
  }
  return [...tokens, { kind: 'end', value: undefined, text: '', column: source.length + 1 }];
}
