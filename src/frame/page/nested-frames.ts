// What Back needs of the frames inside a page. Fetching the page again would not bring back what they had loaded.
import { SOURCE_MARK } from '../../copies/source-mark.js';
import { selectAmong } from '../../core/tree.js';
import type { FieldSnapshot } from '../../fields/pairing.js';
import { Mounted } from '../../morph/mounted.js';

/** The frames whose content came, in whole or in part, with `no-store`. */
export const unstorable = new WeakSet<Element>();

function loadedFramesIn(nodes: Node[]): Element[] {
  return selectAmong(nodes, `[${SOURCE_MARK}]`).filter((tag) => Mounted.of(tag)?.hasOwnContent);
}

/** Whether a draft is in what a nested frame has loaded, and all that they have loaded may be kept. */
export function hasNestedDraft(drafts: FieldSnapshot[], nodes: Node[]): boolean {
  const frames = loadedFramesIn(nodes);
  if (frames.some((frame) => unstorable.has(frame))) return false;
  return frames.some((frame) => drafts.some(({ field }) => frame.contains(field)));
}

/** The source mark of each nested frame, by its id. */
export function sourceMarksIn(nodes: Node[]): Map<string, string> {
  const frames = loadedFramesIn(nodes).filter(({ id }) => id);
  return new Map(frames.map((frame) => [frame.id, frame.getAttribute(SOURCE_MARK)!]));
}

/** A frame in a copy of the page loads its `src` again, and keeps its drafts only if its mark says that they are for that. */
export function restoreSourceMarks(marks: Map<string, string>, nodes: Node[]): void {
  for (const [id, mark] of marks) selectAmong(nodes, `#${CSS.escape(id)}[src]`)[0]?.setAttribute(SOURCE_MARK, mark);
}
