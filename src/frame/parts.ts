// Which frame a link or a form is for, and which parts of the page it updates.
import { attributeOf, unshadowed } from '../core/dom.js';
import { toWords } from '../core/units.js';
import { hostAround, ownerOf } from '../loading/hosts.js';

export interface Parts {
  /** Whether the frame's content as a whole is replaced. */
  isWhole: boolean;
  /** The ids of elements to update. */
  targets: string[];
  /** The ids of elements to add children to. */
  appends: string[];
}

export const WHOLE: Parts = { isWhole: true, targets: [], appends: [] };

export const frames = new WeakSet<object>();

/** Whether a frame may put its answers into an element. What is in a panel may come from sanitized HTML. */
export function isUpdatable(element: Element): boolean {
  const host = hostAround(element);
  return !host || frames.has(host);
}

export function withId(root: ParentNode, id: string): Element[] {
  return [...root.querySelectorAll(`#${CSS.escape(id)}`)];
}

/** The element with an id, in the same document or shadow root as `from`. */
export function partById(from: Node, id: string): Element | undefined {
  return withId(unshadowed(from).getRootNode() as ParentNode, id).find(isUpdatable);
}

/** A button's attribute comes before its form's. */
function idsIn(name: string, element: Element, submitter?: Element): string[] {
  const written = submitter?.getAttribute(name) ?? attributeOf(element, name);
  return toWords(written ?? '').map((id) => id.replace(/^#/, ''));
}

/** The frame that its target names, or else the nearest around it, or else the one around its target. */
export function frameFor(element: Element, submitter?: Element): Element | undefined {
  // A button in sanitized HTML could have the page's form fetch that HTML again, for a frame to show as it is.
  if (submitter && !isUpdatable(submitter)) return undefined;
  const owner = ownerOf(element);
  if (owner === 'ignored' || (owner && !frames.has(owner))) return undefined;
  const ids = [...idsIn('data-sinew-target', element, submitter), ...idsIn('data-sinew-append', element, submitter)];
  const named = ids.flatMap((id) => partById(element, id) ?? []);
  return named.find((each) => frames.has(each)) ?? owner ?? named.map(hostAround).find(Boolean);
}

export function partsFor(frame: Element, element: Element, submitter?: Element): Parts {
  const targets = idsIn('data-sinew-target', element, submitter);
  const appends = idsIn('data-sinew-append', element, submitter);
  const isWhole = targets.includes(frame.id) || targets.length + appends.length === 0;
  return { isWhole, targets: targets.filter((id) => id !== frame.id), appends };
}
