// An attribute on a panel or a frame says what it shows, so that a copy of the tag can tell whether its first answer
// is for the same thing. Only then does what was typed in the copy belong in that answer.
import { digestOf } from '../core/digest.js';
import { attributeOf } from '../core/dom.js';

export const SOURCE_MARK = 'data-sinew-source';

/** As a hash, since a URL that was given as a property may hold what its author keeps out of the markup. */
export function markSource(host: Element, source: string | undefined): void {
  if (source === undefined) host.removeAttribute(SOURCE_MARK);
  else if (markedSource(host, source) !== 'same') host.setAttribute(SOURCE_MARK, digestOf(source));
}

/** How what a tag is marked for stands to `source`. */
export function markedSource(host: Element, source: string): 'same' | 'other' | 'unmarked' {
  const mark = attributeOf(host, SOURCE_MARK);
  if (mark === null) return 'unmarked';
  return mark === digestOf(source) ? 'same' : 'other';
}
