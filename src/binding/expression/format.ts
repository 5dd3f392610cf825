import { BindingError } from '../errors.js';
import { toText } from './text.js';
import { STRING } from './tokenizer.js';
import type { Expression } from './types.js';

/** Text with holes. There is one more of `texts` than of `holes`, and they alternate. */
export interface Format {
  texts: string[];
  holes: string[];
}

/** Where the hole that starts at `start` ends, or -1. Its strings may hold braces, and its default may hold quotes. */
function endOfHole(format: string, start: number, unclosedQuotes: Set<string>): number {
  let openQuestions = 0;
  for (let index = start; index < format.length; index++) {
    const character = format[index]!;
    if (character === '}') return index;
    if (character === '?') openQuestions++;
    if (character === ':' && !openQuestions--) return format.indexOf('}', index);
    if (character === '{' || character === '\\' || unclosedQuotes.has(character)) break;
    if (character !== "'" && character !== '"') continue;
    STRING.lastIndex = index;
    if (!STRING.test(format)) {
      // Remembered, or each later hole would search the whole text again.
      unclosedQuotes.add(character);
      break;
    }
    index = STRING.lastIndex - 1;
  }
  // The expression is broken, and the parser is left to say how.
  const end = format.indexOf('}', start);
  return format.slice(start, end).includes('{') ? -1 : end;
}

export function splitFormat(format: string): Format {
  const texts = [''];
  const holes: string[] = [];
  const unclosedQuotes = new Set<string>();
  const braces = /{{|}}|{/g;
  let end = 0;
  for (let match; (match = braces.exec(format)); braces.lastIndex = end) {
    const { 0: markup, index } = match;
    texts[holes.length] += format.slice(end, index) + markup.slice(1);
    end = index + markup.length;
    if (markup !== '{') continue;
    const closer = endOfHole(format, end, unclosedQuotes);
    if (closer < 0) throw new BindingError('Expected a closing }, or {{ for a plain brace,', format, index + 1);
    holes.push(format.slice(end, closer));
    texts.push('');
    end = closer + 1;
  }
  texts[holes.length] += format.slice(end);
  return { texts, holes };
}

/** Makes one expression of texts and holes, which gives a string. */
export function joinFormat(texts: string[], holes: Expression[]): Expression {
  const start = texts[0]!;
  const pieces = holes.map(({ evaluate }, index) => ({ evaluate, after: texts[index + 1] || undefined }));
  return {
    evaluate(frame) {
      let result = start;
      for (let index = 0; index < pieces.length; index++) {
        const { evaluate, after } = pieces[index]!;
        const text = toText(evaluate(frame));
        // Joining to an empty string is not free.
        result = result === '' ? text : result + text;
        if (after !== undefined) result += after;
      }
      return result;
    },
    usesLocale: holes.some((hole) => hole.usesLocale),
    usesIndex: holes.some((hole) => hole.usesIndex),
  };
}
