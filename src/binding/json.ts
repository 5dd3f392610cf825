import { parseExactly } from '../core/json.js';
import { BindingError } from './errors.js';

/** Far deeper than any data, and shallow enough for whatever walks it by recursion, as `JSON.stringify` does. */
const MAX_DEPTH = 1000;

/** Throws if JSON is nested too deeply to show. */
export function checkDepth(json: string): void {
  let depth = 0;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') {
      for (index++; index < json.length && json[index] !== '"'; index++) if (json[index] === '\\') index++;
    } else if (character === ']' || character === '}') {
      depth--;
    } else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH) {
      throw new BindingError(`The JSON is nested more than ${MAX_DEPTH} deep`, json.slice(0, index + 40), index + 1);
    }
  }
}

const TOKEN =
  /[ \t\r\n]*(?:("(?:(?!["\\])[ -\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|([^]|$))/y;

/** Where `JSON.parse` gave up. Only some engines say, and only for some mistakes. */
function faultPosition(json: string): number {
  let position = 0;
  let token = '';
  let end = 0;
  const advance = (): true => {
    TOKEN.lastIndex = end;
    const [, string, scalar, other = ''] = TOKEN.exec(json)!;
    end = TOKEN.lastIndex;
    position = end - (string ?? scalar ?? other).length;
    token = string ? 'string' : scalar ? 'scalar' : other;
    return true;
  };
  const take = (expected: string): boolean => token === expected && advance();
  const items = (item: () => boolean, close: string): boolean => {
    if (take(close)) return true;
    do if (!item()) return false;
    while (take(','));
    return take(close);
  };
  const member = (): boolean => take('string') && take(':') && value();
  const value = (): boolean =>
    take('{') ? items(member, '}') : take('[') ? items(value, ']') : take('string') || take('scalar');
  advance();
  value();
  return position;
}

/** Parses JSON that a person wrote into a page. A byte-order mark is forgiven, and nothing at all is no data. */
export function parseJson(text: string): unknown {
  const json = text.trim();
  checkDepth(json);
  try {
    return json ? parseExactly(json) : undefined;
  } catch {
    const position = faultPosition(json);
    const lines = json.slice(0, position).split('\n');
    const problem = `Broken JSON in data at position ${position}, on line ${lines.length}`;
    throw new BindingError(problem, json.split(/\r?\n/)[lines.length - 1]!, lines.at(-1)!.length + 1);
  }
}
