import { BindingError } from '../errors.js';
import { FOREIGN_SYNTAX } from './advice.js';

export interface Token {
  /** For an operator, its own text. A `default` is the last token, and its value is the text after its colon. */
  kind: string;
  value: unknown;
  text: string;
  column: number;
}

const WORD_END = '(?![\\p{ID_Continue}$])';

/** Text in quotes. It is sticky, so set `lastIndex` before each use. */
export const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy;

/** Tried in this order. */
const PATTERNS: { kind: string; pattern: RegExp; read: (text: string) => unknown }[] = [
  {
    kind: 'literal',
    pattern: RegExp(`\\$(-?\\d+(\\.\\d+)?|true|false|null)${WORD_END}`, 'uy'),
    read: (text) => readLiteral(text.slice(1)),
  },
  // In `rows.0.1` the digits are two indexes, not one fraction.
  { kind: 'name', pattern: /(?<=\.\s*)\d+|[\p{ID_Start}_$][\p{ID_Continue}$]*/uy, read: String },
  { kind: 'number', pattern: /-?\d+(\.\d+)?/y, read: Number },
  {
    kind: '',
    pattern: /->|=>|[=!]==|[=!<>+\-*/%]=|&&|\|\||\+\+|--|\*\*|\?[?.]|[.,()[\]|@#*!<>+\-/%?=;{`]/y,
    read: String,
  },
  { kind: 'literal', pattern: STRING, read: (text) => text.slice(1, -1).replace(/\\(.)/gs, unescape) },
  { kind: 'default', pattern: /:.*/sy, read: (text) => text.slice(1).trim() },
];

const ENDS_VALUE = /^(name|number|literal|[)\]]|\+\+|--)$/;

function unescape(_: string, character: string): string {
  return { n: '\n', t: '\t' }[character] ?? character;
}

export function readLiteral(text: string): unknown {
  return /\d/.test(text) ? Number(text) : JSON.parse(text);
}

function tokenAt(source: string, position: number): Token {
  for (const { kind, pattern, read } of PATTERNS) {
    pattern.lastIndex = position;
    if (!pattern.test(source)) continue;
    const text = source.slice(position, pattern.lastIndex);
    if (!kind && FOREIGN_SYNTAX.has(text)) throw new BindingError(FOREIGN_SYNTAX.get(text)!, source, position + 1);
    return { kind: kind || text, value: read(text), text, column: position + 1 };
  }
  const character = String.fromCodePoint(source.codePointAt(position)!);
  const expected = /['"]/.test(character)
    ? `a closing ${character}`
    : `a name, a value or an operator, not "${character}"`;
  throw new BindingError(`Expected ${expected}`, source, position + 1);
}

function operatorAt(text: string, position: number): Token {
  return { kind: text, value: text, text, column: position + 1 };
}

/** The last token is always of the kind `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let openQuestions = 0;
  for (let position = 0; position < source.length;) {
    if (/\s/.test(source[position]!)) {
      position++;
      continue;
    }
    let token = source[position] === ':' && openQuestions ? operatorAt(':', position) : tokenAt(source, position);
    // In `a -1` the sign is not the number's.
    if (token.kind === 'number' && token.text.startsWith('-') && ENDS_VALUE.test(tokens.at(-1)?.kind ?? ''))
      token = operatorAt('-', position);
    if (token.kind === '?') openQuestions++;
    if (token.kind === ':') openQuestions--;
    tokens.push(token);
    position += token.text.length;
  }
  tokens.push({ kind: 'end', value: undefined, text: '', column: source.length + 1 });
  return tokens;
}
