// Says in the markup what an edited field is for, so that what was typed in a copy of the page finds the same field again.
import { rendersContent } from '../../copies/nested-tags.js';
import { digestOf } from '../../core/digest.js';
import { isField } from '../../fields/entries.js';
import { KEYLESS, markPlace, PLACE_MARK, places } from '../../fields/marks.js';
import type { Expression } from '../expression/types.js';
import { Part } from './part.js';
import { canBeSpelled, idsOf } from './record-ids.js';
import type { RowListener } from './row-listeners.js';
import type { PartOwner, PartPlan } from './view.js';

const NO_EXPRESSION: Expression = { evaluate: () => undefined, usesLocale: false, usesIndex: false };
const TYPES = ['input'];

/** The ids of the template's data, and then the key of each row down to this view, with null for a row that has none. */
function recordOf({ scope, parent }: PartOwner): (string | null)[] {
  if (!parent) return idsOf(scope.data);
  // A branch shares the scope of the view around it.
  if (scope === parent.scope) return recordOf(parent);
  return [...recordOf(parent), !scope.goesByPosition && canBeSpelled(scope.key) ? String(scope.key) : null];
}

/** Marks its element when something in it is edited, and keeps that mark true. */
class PlacePart extends Part<Element> implements RowListener {
  readonly types = TYPES;
  unbind: (() => void) | undefined = undefined;
  #isListening = false;

  constructor(view: PartOwner, element: Element, number: number) {
    super(view, element, NO_EXPRESSION);
    places.set(element, () => {
      const record = recordOf(view);
      if (!view.parent && !record.length) return undefined;
      return (record.includes(null) ? KEYLESS : '') + digestOf(JSON.stringify([number, record]));
    });
  }

  override pause(): void {
    super.pause();
    if (this.#isListening) this.view.renderer.listeners.delete(this);
    this.#isListening = false;
  }

  expect(): void {
    markPlace(this.node);
  }

  /** It has done its work before any listener could stop the event. */
  hear(): void {}

  protected commit(): void {
    if (!this.#isListening) this.view.renderer.listeners.add(this, false);
    this.#isListening = true;
    if (this.node.hasAttribute(PLACE_MARK)) markPlace(this.node);
  }
}

export function needsPlaceMark(element: Element): boolean {
  return isField(element) || rendersContent(element);
}

/** `number` counts the element within its template, which tells one list's or branch's fields from another's. */
export function placeMarkPart(number: number): PartPlan['create'] {
  return (view, element: Element) => new PlacePart(view, element, number);
}
