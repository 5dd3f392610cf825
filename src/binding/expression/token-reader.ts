import { BindingError } from '../errors.js';
import { adviceAt } from './advice.js';
import { tokenize, type Token } from './tokenizer.js';
import type { Refuse } from './types.js';

const MAX_LENGTH = 10_000;

type Kinds = string | readonly string[];

const isOneOf = (kind: string, kinds: Kinds): boolean =>
  typeof kinds === 'string' ? kind === kinds : kinds.includes(kind);

/** The parser's place in the tokens of one expression. */
export class TokenReader {
  position = 0;
  readonly #source: string;
  readonly #tokens: Token[];
  /** The position of each `]` by that of its `[`, so that looking past an index takes one step. */
  readonly #closers = new Map<number, number>();

  constructor(source: string) {
    if (source.length > MAX_LENGTH)
      throw new BindingError(`Expected the end within ${MAX_LENGTH} characters`, source, MAX_LENGTH + 1);
    this.#source = source;
    this.#tokens = tokenize(source);
    const openers: number[] = [];
    this.#tokens.forEach(({ kind }, position) => {
      if (kind === '[') openers.push(position);
      else if (kind === ']' && openers.length) this.#closers.set(openers.pop()!, position);
    });
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.position + ahead] ?? this.#tokens.at(-1)!;
  }

  isAt(kinds: Kinds): boolean {
    return isOneOf(this.peek().kind, kinds);
  }

  take(kinds: Kinds): Token | undefined {
    return this.isAt(kinds) ? this.#tokens[this.position++] : undefined;
  }

  expect(kind: string, description: string): Token {
    return this.take(kind) ?? this.fail(description);
  }

  /** The first token of one of these kinds, anywhere. */
  find(kinds: Kinds): Token | undefined {
    return this.#tokens.find(({ kind }) => isOneOf(kind, kinds));
  }

  /** If a path of names and indexes starts here, the token after it. */
  afterPath(): Token | undefined {
    let ahead = this.isAt(['#', '*']) ? 1 : 0;
    if (this.peek(ahead).kind === 'name') ahead++;
    else if (!this.isAt('[')) return undefined;
    for (;;) {
      const closer = this.#closers.get(this.position + ahead);
      if (closer) ahead = closer + 1 - this.position;
      else if (this.peek(ahead).kind === '.') ahead += 2;
      else return this.peek(ahead);
    }
  }

  /** What has been read since `start`, without its spaces. */
  textFrom(start: number): string {
    return this.#tokens
      .slice(start, this.position)
      .map(({ text }) => text)
      .join('');
  }

  fail(expected: string): never {
    const token = this.peek();
    const advice = adviceAt(this.#source.slice(0, token.column - 1), this.#source.slice(token.column - 1));
    return this.refuser(token)(advice ?? `Expected ${expected}`);
  }

  refuser({ column }: Token): Refuse {
    // Only the source, so that a cached expression does not keep its tokens.
    const source = this.#source;
    return (problem) => {
      throw new BindingError(problem, source, column);
    };
  }
}
