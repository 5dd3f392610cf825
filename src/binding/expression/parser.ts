import { screen } from './access.js';
import { ADD_BRACKETS, ONLY_IN_ACTIONS } from './advice.js';
import { arithmetic, negated, type Term } from './arithmetic.js';
import { assignment, increment, reference } from './references.js';
import * as steps from './steps.js';
import { TokenReader } from './token-reader.js';
import { readLiteral, type Token } from './tokenizer.js';
import type { Expression, Frame, Reference, Step } from './types.js';

const MAX_DEPTH = 64;
const KEYWORD = /^(true|false|null)$/;
/** An equality of two paths, which may be read in either order. */
const EQUAL_PATHS = /^#?[\w.]+[=!]=#?[\w.]+$/;
const SHARED_PATH = /^#(root|parent)\./;

const ADDITIVE = ['+', '-'];
const MULTIPLICATIVE = ['*', '/', '%'];
const ASSIGNING = ['=', '+=', '-='];
const COUNTING = ['++', '--'];
const WRITING = [';', ...ASSIGNING, ...COUNTING];
const LINKS = ['.', '[', '->', '@', '|'];
const BINARY = ['?', '&&', '||', ...ADDITIVE, ...MULTIPLICATIVE];

/**
 * Recursive descent, one method for each rule. Only an action may have `";"`, an assignment or a count.
 *
 *     expression  = [statements] [":" text]
 *     statements  = conditional {";" [conditional]}
 *     conditional = or ["?" conditional ":" conditional]
 *     or          = and {"||" and}
 *     and         = test {"&&" test}
 *     test        = assignment | comparison
 *     assignment  = reference ("=" | "+=" | "-=") conditional
 *     comparison  = sum [("==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">=") sum]
 *     sum         = product {("+" | "-") product}
 *     product     = unary {("*" | "/" | "%") unary}
 *     unary       = ("!" | "-") unary | count | chain
 *     count       = ("++" | "--") reference | reference ("++" | "--")
 *     chain       = head {"." step | index | "->" name | "@" name | "|" name [arguments]}
 *     head        = literal | "(" statements ")" | index | step
 *     step        = "#" name | ["*"] name [arguments]
 *     index       = "[" conditional "]"
 *     arguments   = "(" [conditional {"," conditional}] ")"
 *     reference   = ("#" name | "*" name | name | index) {"." name | index}
 */
class Parser {
  readonly #tokens: TokenReader;
  readonly #isAction: boolean;
  readonly #usesIndex: boolean;
  #depth = 0;
  #argumentDepth = 0;
  /** The latest formatter, and the position after it. */
  #formatter?: { bar: Token; end: number };

  constructor(source: string, kind: 'value' | 'action') {
    this.#tokens = new TokenReader(source);
    this.#isAction = kind === 'action';
    this.#usesIndex = /#\s*index/.test(source);
  }

  wholeReference(): Reference {
    const path = this.#reference();
    if (!this.#tokens.isAt('end')) this.#failAsPath();
    return path;
  }

  expression(): Expression {
    const tokens = this.#tokens;
    const write = tokens.find(WRITING);
    if (write && !this.#isAction) tokens.refuser(write)(`"${write.text}" ${ONLY_IN_ACTIONS}`);

    const body = tokens.isAt(['default', 'end']) ? steps.variable('item') : this.#statements();
    if (write && tokens.isAt('default')) tokens.fail('|| and a value, as an assignment takes no default,');
    const fallback = tokens.take('default')?.value;
    tokens.expect('end', 'an operator or the end');

    const storesVariables = Boolean(tokens.find('->'));
    return {
      evaluate: (frame: Frame) =>
        body(screen(frame.data), storesVariables ? { ...frame, variables: new Map() } : frame) ?? fallback,
      usesLocale: Boolean(tokens.find('|')),
      usesIndex: this.#usesIndex,
    };
  }

  #statements(): Step {
    const all = [this.#conditional()];
    while (this.#tokens.take(';')) if (!this.#tokens.isAt([';', ')', 'end'])) all.push(this.#conditional());
    return steps.statements(all);
  }

  #conditional(): Step {
    const test = this.#or();
    if (!this.#tokens.take('?')) return test;
    const whenTrue = this.#nested(() => this.#conditional());
    this.#tokens.expect(':', 'a : and the value for when the test fails');
    const whenFalse = this.#nested(() => this.#conditional());
    return steps.conditional(test, whenTrue, whenFalse);
  }

  #or(): Step {
    return steps.logical(
      this.#separated('||', () => this.#and()),
      true,
    );
  }

  #and(): Step {
    return steps.logical(
      this.#separated('&&', () => (this.#isAtWrite(ASSIGNING) ? this.#assignment() : this.#comparison())),
      false,
    );
  }

  #assignment(): Step {
    const target = this.#target();
    const operator = this.#tokens.take(ASSIGNING)!;
    const value = this.#nested(() => this.#conditional());
    return assignment(target, operator.kind, value, this.#tokens.refuser(operator));
  }

  #comparison(): Step {
    const tokens = this.#tokens;
    const start = tokens.position;
    const left = this.#sum();
    const { kind } = tokens.peek();
    if (!steps.COMPARISONS.has(kind)) return left;
    tokens.take(kind);
    const right = this.#sum();

    const text = kind === '==' || kind === '!=' ? tokens.textFrom(start) : '';
    const sharedSide = EQUAL_PATHS.test(text) ? text.split(kind).findLastIndex((path) => SHARED_PATH.test(path)) : -1;
    if (sharedSide === 0) return steps.selection(kind, right, left);
    return sharedSide === 1 ? steps.selection(kind, left, right) : steps.comparison(kind, left, right);
  }

  #sum(): Step {
    const tokens = this.#tokens;
    const isAtText = (): boolean => tokens.isAt('literal') && typeof tokens.peek().value === 'string';
    // After text in quotes, `+` can only join, and what a formatter gives is fit for that.
    let joinsText = isAtText();
    const first = this.#product();
    const terms: Term[] = [];
    while (tokens.isAt(ADDITIVE)) {
      const operator = tokens.take(ADDITIVE)!.kind;
      joinsText = operator === '+' && (joinsText || isAtText());
      terms.push({ operator, operand: this.#product() });
      if (!joinsText) this.#refuseFormatter();
    }
    return arithmetic(first, terms);
  }

  #product(): Step {
    const first = this.#unary();
    const terms: Term[] = [];
    while (this.#tokens.isAt(MULTIPLICATIVE)) {
      terms.push({ operator: this.#tokens.take(MULTIPLICATIVE)!.kind, operand: this.#unary() });
      this.#refuseFormatter();
    }
    return arithmetic(first, terms);
  }

  /** It would format the last operand alone, where the result is surely meant. */
  #refuseFormatter(): void {
    if (this.#formatter?.end === this.#tokens.position) this.#tokens.refuser(this.#formatter.bar)(ADD_BRACKETS);
  }

  #unary(): Step {
    const tokens = this.#tokens;
    if (tokens.take('!')) return steps.not(this.#nested(() => this.#unary()));
    if (tokens.isAt(COUNTING) || this.#isAtWrite(COUNTING)) return this.#count();
    if (!tokens.take('-')) return this.#chain();
    const operand = this.#nested(() => this.#unary());
    this.#refuseFormatter();
    return negated(operand);
  }

  #count(): Step {
    const prefix = this.#tokens.take(COUNTING);
    const target = this.#target();
    const operator = prefix ?? this.#tokens.take(COUNTING)!;
    return increment(target, operator.kind, prefix ? 'new' : 'old', this.#tokens.refuser(operator));
  }

  #isAtWrite(operators: string[]): boolean {
    return this.#isAction && operators.includes(this.#tokens.afterPath()?.kind ?? '');
  }

  #target(): Reference {
    const tokens = this.#tokens;
    if (tokens.isAt('*') || (tokens.isAt('#') && !/^(item|parent|root)$/.test(tokens.peek(1).text)))
      tokens.fail('a field of the data, as no global, event or variable can be written,');
    return this.#reference();
  }

  #reference(): Reference {
    const tokens = this.#tokens;
    const start = tokens.isAt(['#', '*']) ? this.#step() : undefined;
    const keys: Step[] = start || tokens.isAt('[') ? [] : [steps.constant(this.#name())];
    while (tokens.isAt(['.', '['])) keys.push(tokens.take('.') ? steps.constant(this.#name()) : this.#key());
    if (!keys.length) this.#failAsPath();
    return reference(start ?? steps.variable('item'), keys, this.#usesIndex, tokens.refuser(tokens.peek(-1)));
  }

  #failAsPath(): never {
    return this.#tokens.fail('a path that ends in a field, such as user.name or #parent.tags[#index],');
  }

  #chain(): Step {
    const tokens = this.#tokens;
    const chain = [this.#head()];
    for (;;) {
      const link = tokens.peek();
      if (!tokens.isAt(LINKS)) return steps.sequence(chain);
      const refuse = tokens.refuser(tokens.peek(1));
      if (tokens.take('.')) chain.push(this.#step());
      else if (tokens.isAt('[')) chain.push(this.#index());
      else if (tokens.take('->')) chain.push(steps.stored(this.#name(), chain.pop()!));
      else if (tokens.take('@')) chain.push(steps.mapped(this.#name(), refuse));
      else if (tokens.take('|')) chain.push(steps.formatted(this.#name(), this.#arguments() ?? [], refuse));
      if (link.kind === '|') this.#formatter = { bar: link, end: tokens.position };
    }
  }

  #head(): Step {
    const token = this.#tokens.peek();
    if (this.#tokens.take('literal')) return steps.constant(token.value);
    if (this.#tokens.take('number')) return this.#number(token);
    if (KEYWORD.test(token.text) && this.#tokens.take('name')) return steps.constant(readLiteral(token.text));
    if (token.kind === '[') return this.#index();
    if (this.#tokens.take('(')) {
      const inner = this.#nested(() => this.#statements());
      this.#tokens.expect(')', 'a closing )');
      return inner;
    }
    if (!['name', '#', '*'].includes(token.kind)) this.#tokens.fail('a name or a value');
    return token.kind === 'name' ? this.#pathStart(token.text, this.#step()) : this.#step();
  }

  #pathStart(name: string, step: Step): Step {
    return this.#argumentDepth ? steps.onFocusElseData(name, step) : step;
  }

  /** As an argument or an operand a number is itself. Otherwise it indexes the data, as in `{0} of {1}`. */
  #number(token: Token): Step {
    const next = this.#tokens.peek().kind;
    const isOperand = this.#tokens.position > 1 || steps.COMPARISONS.has(next) || BINARY.includes(next);
    if (isOperand && next !== '.') return steps.constant(token.value);
    const indexes = token.text.split('.');
    const path = steps.sequence(indexes.map((index) => steps.member(index, undefined, this.#tokens.refuser(token))));
    return this.#pathStart(indexes[0]!, path);
  }

  #step(): Step {
    if (this.#tokens.take('#')) return steps.variable(this.#name());
    const create = this.#tokens.take('*') ? steps.global : steps.member;
    const refuse = this.#tokens.refuser(this.#tokens.peek());
    return create(this.#name(), this.#arguments(), refuse);
  }

  #index(): Step {
    const refuse = this.#tokens.refuser(this.#tokens.peek());
    return steps.indexed(this.#key(), refuse);
  }

  #key(): Step {
    this.#tokens.take('[');
    const key = this.#argument();
    this.#tokens.expect(']', 'a closing ]');
    return key;
  }

  #arguments(): Step[] | undefined {
    if (!this.#tokens.take('(')) return undefined;
    const args = this.#tokens.isAt(')') ? [] : this.#separated(',', () => this.#argument());
    this.#tokens.expect(')', 'a comma or a closing )');
    return args;
  }

  #argument(): Step {
    this.#argumentDepth++;
    const argument = this.#nested(() => this.#conditional());
    this.#argumentDepth--;
    return argument;
  }

  #name(): string {
    return this.#tokens.expect('name', 'a name').text;
  }

  #separated(separator: string, parse: () => Step): Step[] {
    const items = [parse()];
    while (this.#tokens.take(separator)) items.push(parse());
    return items;
  }

  #nested(parse: () => Step): Step {
    if (++this.#depth > MAX_DEPTH) this.#tokens.fail(`at most ${MAX_DEPTH} levels of nesting`);
    const step = parse();
    this.#depth--;
    return step;
  }
}

export function parse(source: string): Expression {
  return new Parser(source, 'value').expression();
}

/** The expression of an `on.…`, which may write. */
export function parseAction(source: string): Expression {
  return new Parser(source, 'action').expression();
}

/** The path of a `bind.…`. */
export function parseReference(source: string): Reference {
  return new Parser(source.trim(), 'value').wholeReference();
}
