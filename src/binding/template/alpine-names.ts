// Alpine's attributes do nothing in Sinew, and are the first that people who know it will try.

const DIRECTIVES = new Map([
  ['data', '<sinew-bind data="…">'],
  ['show', '?hidden="!…"'],
  ['text', '<sinew-text expr="…">'],
  ['model', 'bind.value'],
  ['if', '<template if="…">'],
  ['for', '<template each="…">'],
  ['cloak', 'hidden beside ?hidden'],
]);

function boundSpellingOf(name: string): string {
  if (name === 'class') return 'class.name';
  if (name === 'style') return 'style.property';
  return name === 'key' ? 'key' : `attr.${name}, or ?${name} for a flag`;
}

function spellingOf(name: string): string | undefined {
  const event = /^(?:@|x-on:)(.+)/.exec(name)?.[1];
  const attribute = /^(?:x-bind)?:(.+)/.exec(name)?.[1];
  if (event) return `on.${event}`;
  return attribute ? boundSpellingOf(attribute) : DIRECTIVES.get(name.slice('x-'.length).split('.')[0]!);
}

export function adviceOnAlpine(name: string): string {
  const spelling = spellingOf(name);
  return `${name} is not Sinew's. ${spelling ? `Write ${spelling}.` : 'It has no counterpart.'}`;
}
