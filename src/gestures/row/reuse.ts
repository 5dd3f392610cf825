// A list without keys removes a record by moving every later one up an element. An open row would then offer Delete for
// its neighbour.

function wordsOfOthers(row: Element): Set<string> {
  const rows = [...(row.getRootNode() as ParentNode).querySelectorAll(CSS.escape(row.localName))];
  return new Set(rows.filter((each) => each !== row).map(({ textContent }) => textContent));
}

/** Calls back when an element has come to show another record: it has a new id, or the words that another row had. */
export function watchForReuse(row: Element, callback: () => void): () => void {
  const { id } = row;
  let words = row.textContent;
  let others = wordsOfOthers(row);
  const observer = new MutationObserver(() => {
    if (row.id !== id || (row.textContent !== words && others.has(row.textContent))) return callback();
    words = row.textContent;
    others = wordsOfOthers(row);
  });
  observer.observe(row, { subtree: true, childList: true, characterData: true, attributeFilter: ['id'] });
  return () => observer.disconnect();
}
