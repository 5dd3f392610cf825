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

/** Parses JSON that a person wrote into a page. A byte-order mark is forgiven, and nothing at all is no data. */
export function parseJson(text: string): unknown {
  const json = text.trim();
  checkDepth(json);
  return json ? parseExactly(json) : undefined;
}
