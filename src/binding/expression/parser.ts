import { BindingError } from '../errors.js';
import { screen } from './access.js';
import { assign } from './assign.js';
import * as steps from './steps.js';
import { readLiteral, tokenize, type Token } from './tokenizer.js';
import type { Expression, Frame, Reference, Refuse, Step } from './types.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 64;
const KEYWORD = /^(true|false|null)$/;
/** An equality of two paths, which may be read in either order. */
const EQUAL_PATHS = /^#?[\w.]+[=!]=#?[\w.]+$/;
const SHARED_PATH = /^#(root|parent)\./;

/**
 * Recursive descent, one method for each rule:
 *
 *     expression = [or] [":" text]
 *     or         = and {"||" and}
 *     and        = comparison {"&&" comparison}
 *     comparison = unary [("==" | "!=" | "<" | "<=" | ">" | ">=") unary]
 *     unary      = "!" unary | chain
 *     chain      = head {"." step | index | "->" name | "@" name | "|" name [arguments]}
 *     head       = literal | "(" or ")" | index | step
 *     step       = "#" name | ["*"] name [arguments]
 *     index      = "[" or "]"
 *     arguments  = "(" [or {"," or}] ")"
 *
 *     reference  = ("#" name | "*" name | name | index) {"." name | index}
 */
class Parser {
  readonly #source: string;
  readonly #tokens: Token[];
  #position = 0;
  #depth = 0;
  #argumentDepth = 0;

  constructor(source: string) {
    if (source.length > MAX_LENGTH)
      throw new BindingError(`Expected the end within ${MAX_LENGTH} characters`, source, MAX_LENGTH + 1);
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  reference(): Reference {
    const start = ['#', '*'].includes(this.#peek().kind) ? this.#step() : undefined;
    const keys: Step[] = start || this.#peek().kind === '[' ? [] : [steps.constant(this.#name())];
    while (this.#peek().kind !== 'end' || !keys.length) {
      if (this.#take('.')) keys.push(steps.constant(this.#name()));
      else if (this.#peek().kind === '[') keys.push(this.#key());
      else this.#fail('a path that ends in a field, such as user.name or #parent.tags[#index],');
    }

    const refuse = this.#refuser(this.#tokens.at(-2)!);
    const last = keys.pop()!;
    const readLast = steps.indexed(last, refuse);
    const toOwner = steps.sequence([start ?? steps.variable('item'), ...keys.map((key) => steps.indexed(key, refuse))]);
    return {
      evaluate: (frame) => readLast(toOwner(frame.data, frame), frame),
      assign(frame, value) {
        const owner = toOwner(frame.data, frame);
        assign(owner, last(owner, frame), value, refuse);
        return true;
      },
      usesLocale: false,
      usesIndex: /#\s*index/.test(this.#source),
    };
  }

  expression(): Expression {
    const body = [':', 'end'].includes(this.#peek().kind) ? steps.variable('item') : this.#or();
    const fallback = this.#take(':')?.value;
    this.#expect('end', 'an operator or the end');

    const uses = (kind: string): boolean => this.#tokens.some((token) => token.kind === kind);
    const storesVariables = uses('->');
    return {
      evaluate: (frame: Frame) =>
        body(screen(frame.data), storesVariables ? { ...frame, variables: new Map() } : frame) ?? fallback,
      usesLocale: uses('|'),
      usesIndex: /#\s*index/.test(this.#source),
    };
  }

  #or(): Step {
    return steps.logical(
      this.#separated('||', () => this.#and()),
      true,
    );
  }

  #and(): Step {
    return steps.logical(
      this.#separated('&&', () => this.#comparison()),
      false,
    );
  }

  #comparison(): Step {
    const start = this.#position;
    const left = this.#unary();
    const { kind } = this.#peek();
    if (!steps.COMPARISONS.has(kind)) return left;
    this.#take(kind);
    const right = this.#unary();

    const text = this.#tokens
      .slice(start, this.#position)
      .map((token) => token.text)
      .join('');
    const sharedSide = EQUAL_PATHS.test(text) ? text.split(kind).findLastIndex((path) => SHARED_PATH.test(path)) : -1;
    if (sharedSide === 0) return steps.selection(kind, right, left);
    return sharedSide === 1 ? steps.selection(kind, left, right) : steps.comparison(kind, left, right);
  }

  #unary(): Step {
    return this.#take('!') ? steps.not(this.#nested(() => this.#unary())) : this.#chain();
  }

  #chain(): Step {
    const chain = [this.#head()];
    for (;;) {
      const refuse = this.#refuser(this.#peek(1));
      if (this.#take('.')) chain.push(this.#step());
      else if (this.#peek().kind === '[') chain.push(this.#index());
      else if (this.#take('->')) chain.push(steps.stored(this.#name(), chain.pop()!));
      else if (this.#take('@')) chain.push(steps.mapped(this.#name(), refuse));
      else if (this.#take('|')) chain.push(steps.formatted(this.#name(), this.#arguments() ?? [], refuse));
      else return steps.sequence(chain);
    }
  }

  #head(): Step {
    const token = this.#peek();
    if (this.#take('literal')) return steps.constant(token.value);
    if (this.#take('number')) return this.#number(token);
    if (KEYWORD.test(token.text) && this.#take('name')) return steps.constant(readLiteral(token.text));
    if (token.kind === '[') return this.#index();
    if (this.#take('(')) {
      const inner = this.#nested(() => this.#or());
      this.#expect(')', 'a closing )');
      return inner;
    }
    if (!['name', '#', '*'].includes(token.kind)) this.#fail('a name or a value');
    return token.kind === 'name' ? this.#pathStart(token.text, this.#step()) : this.#step();
  }

  #pathStart(name: string, step: Step): Step {
    return this.#argumentDepth ? steps.onFocusElseData(name, step) : step;
  }

  /** As an argument or an operand a number is itself. Otherwise it indexes the data, as in `{0} of {1}`. */
  #number(token: Token): Step {
    const next = this.#peek().kind;
    const isOperand = this.#position > 1 || steps.COMPARISONS.has(next) || next === '&&' || next === '||';
    if (isOperand && next !== '.') return steps.constant(token.value);
    const indexes = token.text.split('.');
    const path = steps.sequence(indexes.map((index) => steps.member(index, undefined, this.#refuser(token))));
    return this.#pathStart(indexes[0]!, path);
  }

  #step(): Step {
    if (this.#take('#')) return steps.variable(this.#name());
    const create = this.#take('*') ? steps.global : steps.member;
    const refuse = this.#refuser(this.#peek());
    return create(this.#name(), this.#arguments(), refuse);
  }

  #index(): Step {
    const refuse = this.#refuser(this.#peek());
    return steps.indexed(this.#key(), refuse);
  }

  #key(): Step {
    this.#take('[');
    const key = this.#argument();
    this.#expect(']', 'a closing ]');
    return key;
  }

  #arguments(): Step[] | undefined {
    if (!this.#take('(')) return undefined;
    const args = this.#peek().kind === ')' ? [] : this.#separated(',', () => this.#argument());
    this.#expect(')', 'a comma or a closing )');
    return args;
  }

  #argument(): Step {
    this.#argumentDepth++;
    const argument = this.#nested(() => this.#or());
    this.#argumentDepth--;
    return argument;
  }

  #name(): string {
    return this.#expect('name', 'a name').text;
  }

  #separated(separator: string, parse: () => Step): Step[] {
    const items = [parse()];
    while (this.#take(separator)) items.push(parse());
    return items;
  }

  #nested(parse: () => Step): Step {
    if (++this.#depth > MAX_DEPTH) this.#fail(`at most ${MAX_DEPTH} levels of nesting`);
    const step = parse();
    this.#depth--;
    return step;
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#position + ahead] ?? this.#tokens.at(-1)!;
  }

  #take(kind: string): Token | undefined {
    return this.#peek().kind === kind ? this.#tokens[this.#position++] : undefined;
  }

  #expect(kind: string, description: string): Token {
    return this.#take(kind) ?? this.#fail(description);
  }

  #fail(expected: string): never {
    return this.#refuser(this.#peek())(`Expected ${expected}`);
  }

  #refuser({ column }: Token): Refuse {
    const source = this.#source;
    return (problem) => {
      throw new BindingError(problem, source, column);
    };
  }
}

export function parse(source: string): Expression {
  return new Parser(source).expression();
}

export function parseReference(source: string): Reference {
  return new Parser(source.trim()).reference();
}
