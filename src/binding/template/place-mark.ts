// Names a field's row in the markup, so that what was typed in a copy of a list finds its row again.
import { isField } from '../../dom/entries.js';
import { rendersContent } from '../../dom/nested-tags.js';
import { ROW_MARK } from '../../dom/twins.js';
import type { Expression } from '../expression/types.js';
import { ValuePart } from './value-parts.js';
import type { Part } from './part.js';
import type { View } from './view.js';

/** A row keeps its key for life, so the mark is written once. */
const CONSTANT: Expression = { evaluate: () => true, usesLocale: false, usesIndex: false };

function keysOf({ scope, parent }: View): (string | null)[] {
  if (!parent) return [];
  // A branch shares the scope of the view around it.
  if (scope === parent.scope) return keysOf(parent);
  const { key, goesByPosition } = scope;
  const canBeSpelled = !goesByPosition && key !== undefined && typeof key !== 'object';
  return [...keysOf(parent), canBeSpelled ? String(key) : null];
}

export function holdsEntries(element: Element): boolean {
  return isField(element) || rendersContent(element);
}

export function rowMarkPart(view: View, element: Element): Part {
  return new ValuePart(view, element, CONSTANT, () => {
    const keys = keysOf(view);
    if (keys.length) element.setAttribute(ROW_MARK, JSON.stringify(keys));
  });
}
