// The holes in a panel's announcement.
import { bindFormat } from '../binding/expression/evaluate.js';
import { splitFormat } from '../binding/expression/format.js';
import { languageAt } from '../binding/language.js';

/** A path, then any formatters with literal arguments, then any default. */
const PLAIN_HOLE = /^\s*[\p{L}\d_.]*\s*(\|\s*\w+(\(('[^']*'|"[^"]*"|[\d\s,])*\))?\s*)*(:.*)?$/su;

/**
 * An outer template or a server may have put a person's text into an announcement. So a hole can call no method and
 * reach no global, and a text with any other braces is said as it is written.
 */
export function fillHoles(text: string, data: unknown, host: Element): string {
  try {
    const isPlain = splitFormat(text).holes.every((hole) => PLAIN_HOLE.test(hole));
    return isPlain ? bindFormat(text, data, { locale: languageAt(host) }) : text;
  } catch {
    return text;
  }
}

/** Makes a text come out of `fillHoles` as it is. */
export function withoutHoles(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
