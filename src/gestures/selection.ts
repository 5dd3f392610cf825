import { unshadowed } from '../core/dom.js';

const PROPERTIES = ['user-select', '-webkit-user-select', '-webkit-touch-callout'];

const suppressions = new WeakMap<HTMLElement, { users: number; previous: string[] }>();

/** Keeps a gesture from selecting text or opening iOS's link preview. Returns how to undo that. */
export function suppressSelection(element: HTMLElement): () => void {
  const { style } = unshadowed(element);
  const suppression = suppressions.get(element) ?? {
    users: 0,
    previous: PROPERTIES.map((name) => style.getPropertyValue(name)),
  };
  suppressions.set(element, suppression);
  suppression.users++;
  for (const name of PROPERTIES) style.setProperty(name, 'none');
  return () => {
    if (--suppression.users) return;
    suppressions.delete(element);
    PROPERTIES.forEach((name, index) => style.setProperty(name, suppression.previous[index]!));
  };
}

/** iOS may start a selection this long after the finger has lifted. */
const IOS_DELAY = 300;

/** Where the pressed text cannot be selected, iOS selects the nearest that can, so for a long touch none may be. */
export function suppressPageSelection(view: Window): () => void {
  const restore = suppressSelection(view.document.documentElement);
  return CSS.supports('-webkit-touch-callout', 'none') ? () => void setTimeout(restore, IOS_DELAY) : restore;
}
