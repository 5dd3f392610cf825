import { joinFormat, type Format } from '../expression/format.js';
import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';
import { urlExpression } from './safety.js';

const HOLE = '\0';
/** A comma ends a candidate after a descriptor or before a space. Any other is part of a URL. */
const SEPARATOR = /(?<=[^\s,]\s+[^\s,]+)\s*,\s*|,\s+/;

/** Each candidate is a URL of its own. One that is missing or unsafe is left out, and the others stay. */
export function srcsetExpression({ texts, holes }: Format, expressions: Expression[], kind: string): Expression {
  let used = 0;
  const candidates = texts
    .join(HOLE)
    .trim()
    .split(SEPARATOR)
    .map((candidate) => {
      const take = (text: string): [Format, Expression[]] => {
        const own = text.split(HOLE);
        const from = used;
        used += own.length - 1;
        return [{ texts: own, holes: holes.slice(from, used) }, expressions.slice(from, used)];
      };
      const [, address = '', rest = ''] = /^(\S*)(.*)/s.exec(candidate)!;
      const url = urlExpression(...take(address), kind);
      const [format, inDescriptor] = take(rest);
      return { url, descriptor: joinFormat(format.texts, inDescriptor) };
    });

  // A lone hole may be a whole list already.
  const isLone = holes.length === 1 && !texts.join('').trim();
  return {
    ...joinFormat(texts, expressions),
    evaluate(frame) {
      const spelt = candidates.flatMap(({ url, descriptor }) => {
        const address = toText(url.evaluate(frame)).trim();
        return address ? (isLone ? address : address.replace(/\s/g, '%20')) + toText(descriptor.evaluate(frame)) : [];
      });
      return spelt.join(', ') || undefined;
    },
  };
}
