import { BindingError } from './errors.js';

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

/** Says where JSON that `JSON.parse` has refused is broken. */
export function faultIn(json: string): BindingError {
  const position = faultPosition(json);
  const lines = json.slice(0, position).split('\n');
  const problem = `Broken JSON in data at position ${position}, on line ${lines.length}`;
  return new BindingError(problem, json.split(/\r?\n/)[lines.length - 1]!, lines.at(-1)!.length + 1);
}
