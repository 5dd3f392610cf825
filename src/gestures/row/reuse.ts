// A list without keys adds or removes a record by moving the later ones along its elements. A row that is open, or is
// being dragged, would then offer Delete for its neighbour.
import { attributeOf } from '../../core/dom.js';

const TARGETS = ['action', 'formaction', 'href'];

/** Where the row's actions lead, which says whom they are for. */
function targetsOf(row: Element): string {
  const controls = [...row.querySelectorAll(':scope > [slot], :scope > [slot] *')];
  return String(controls.flatMap((control) => TARGETS.flatMap((name) => attributeOf(control, name) ?? [])));
}

function wordsByRow(row: Element): Map<Element, string> {
  const rows = [...(row.getRootNode() as ParentNode).querySelectorAll(CSS.escape(row.localName))];
  return new Map(rows.map((each) => [each, each.textContent]));
}

/** Whether the row has taken its words from another, or has passed its own on to one. */
function hasSwappedWords(row: Element, before: Map<Element, string>, after: Map<Element, string>): boolean {
  if (before.get(row) === after.get(row)) return false;
  const changed = [...before.keys(), ...after.keys()].filter((each) => before.get(each) !== after.get(each));
  return changed.some((other) => before.get(other) === after.get(row) || after.get(other) === before.get(row));
}

/** Calls back when an element has come to show another record. Returns how to stop. */
export function watchForReuse(row: Element, callback: () => void): () => void {
  const { id } = row;
  const targets = targetsOf(row);
  let words = wordsByRow(row);
  const observer = new MutationObserver(() => {
    const before = words;
    words = wordsByRow(row);
    const isAnother = row.id !== id || (!id && (targetsOf(row) !== targets || hasSwappedWords(row, before, words)));
    if (isAnother && row.isConnected) callback();
  });
  observer.observe(row, { subtree: true, childList: true, characterData: true, attributeFilter: ['id', ...TARGETS] });
  return () => observer.disconnect();
}
