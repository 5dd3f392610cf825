import { BindingError } from '../errors.js';
import { toText } from './text.js';
import type { Expression } from './types.js';

/** A doubled brace, or a hole. A hole's strings may hold braces, and its default may hold quotes. */
const MARKUP = /{{|}}|{((?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^{}:'"])*(?::[^}]*)?|[^{}]*)}|{/gs;

/** Text with holes. There is one more of `texts` than of `holes`, and they alternate. */
export interface Format {
  texts: string[];
  holes: string[];
}

export function splitFormat(format: string): Format {
  const texts = [''];
  const holes: string[] = [];
  let end = 0;
  for (const { 0: markup, 1: hole, index } of format.matchAll(MARKUP)) {
    if (markup === '{') throw new BindingError('Expected a closing }, or {{ for a plain brace,', format, index + 1);
    texts[holes.length] += format.slice(end, index) + (hole === undefined ? markup[0]! : '');
    end = index + markup.length;
    if (hole === undefined) continue;
    holes.push(hole);
    texts.push('');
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
