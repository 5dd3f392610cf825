// Says in a few words how a run with Sinew differs from the plain one.
const ASPECTS = ['address', 'title', 'text', 'fields', 'look', 'dialogs'];

/** The two texts around the place where they part. */
function contrast(aspect, plain, framed) {
  if (plain === framed) return [];
  let index = 0;
  while (plain[index] === framed[index]) index++;
  const excerpt = (text) => text.slice(Math.max(0, index - 30), index + 50);
  return [`${aspect} «${excerpt(framed)}» for «${excerpt(plain)}»`];
}

/** Only of the first step that differs, as all that follows is noise. */
function firstSeenDifferences(plain, framed) {
  for (const [index, seen] of framed.seen.entries()) {
    const found = ASPECTS.flatMap((aspect) => contrast(aspect, plain.seen[index][aspect], seen[aspect]));
    if (found.length) return [`after ${seen.after}: ${found.join(', ')}`];
  }
  return [];
}

export function differences(plain, framed) {
  return [
    ...contrast('STORED', JSON.stringify(plain.stored), JSON.stringify(framed.stored)),
    ...contrast('dialogs', plain.dialogs.join(' '), framed.dialogs.join(' ')),
    ...firstSeenDifferences(plain, framed),
    ...framed.failures.slice(0, 1),
  ];
}

export function changedAnything({ seen }) {
  return seen.some((each) => ASPECTS.some((aspect) => each[aspect] !== seen[0][aspect]));
}
