// What to write in place of the JavaScript that people try first. Each message is followed by " at column …".

export const ONLY_IN_ACTIONS = 'is allowed only in on.…, such as on.click="count = 1". To compare, write ==,';

export const ADD_BRACKETS =
  'A formatter takes only the value just before it. Add brackets, as in (price * count)|currency,';

/** Operators that the language does not have. */
export const FOREIGN_SYNTAX = new Map([
  ['=>', 'There are no arrow functions. Filter rows with <template each if>, or call a method of the data,'],
  ['{', 'There are no objects. Put the object in the data, or for a class write class.name="test",'],
  ['`', "There are no template literals. Join text with +, as in 'Hello ' + name,"],
  ['?.', 'A path needs no "?.", as a missing step is no error. Write a plain dot'],
  ['??', 'There is no "??". Write a default, as in name:Guest, or ||,'],
  ['**', 'There is no "**". Multiply with *'],
  ['*=', 'There is no "*=". Write a = a * b'],
  ['/=', 'There is no "/=". Write a = a / b'],
  ['%=', 'There is no "%=". Write a = a % b'],
]);

/** For a source that does not parse at a token, which comes between `before` and `after`. */
export function adviceAt(before: string, after: string): string | undefined {
  if (/^(,[\w\s,]*\)\s*)?(in|of)\s/.test(after))
    return 'A row has no name for its item. Write each="items", and then its fields or #item,';
  if (/(^|[=(,])\s*\[$/.test(before.trimEnd().slice(-20)) && after.startsWith(']'))
    return 'There are no list literals. Put the list in the data, or empty one with list = list.slice(0, 0),';
  return undefined;
}
