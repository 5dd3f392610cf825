// Says in the markup what each field is for, so that what was typed in a copy of the page finds the same field again.
import { isField } from '../../fields/entries.js';
import { rendersContent } from '../../copies/nested-tags.js';
import { namesRecord } from '../../fields/records.js';
import { PLACE_MARK } from '../../fields/twins.js';
import { attributeWriter, ValuePart } from './value-parts.js';
import type { PartPlan, View } from './view.js';

const writeMark = /* @__PURE__ */ attributeWriter({ namespaceURI: null, name: PLACE_MARK });

const canBeSpelled = (value: unknown): boolean => /^(string|number|bigint|boolean)$/.test(typeof value);

function idsOf(data: unknown): string[] {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return [];
  const values = Object.keys(data)
    .filter(namesRecord)
    .map((name) => (data as Record<string, unknown>)[name]);
  return values.filter(canBeSpelled).map(String);
}

/** The ids of the template's data, and then the key of each row down to this view, with null for a row that has none. */
function recordOf({ scope, parent }: View): (string | null)[] {
  if (!parent) return idsOf(scope.data);
  // A branch shares the scope of the view around it.
  if (scope === parent.scope) return recordOf(parent);
  return [...recordOf(parent), !scope.goesByPosition && canBeSpelled(scope.key) ? String(scope.key) : null];
}

export function needsPlaceMark(element: Element): boolean {
  return isField(element) || rendersContent(element);
}

/** `place` numbers the element within its template, which tells one list's or branch's fields from another's. */
export function placeMarkPart(place: number): PartPlan['create'] {
  return (view, element: Element) => {
    const evaluate = (): string | undefined => {
      const record = recordOf(view);
      return view.parent || record.length ? JSON.stringify([place, ...record]) : undefined;
    };
    return new ValuePart(view, element, { evaluate, usesLocale: false, usesIndex: false }, writeMark);
  };
}
