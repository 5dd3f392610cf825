// What closes an open row, apart from a swipe.
import { ancestry, focusedElement, matches, windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import { IGNORED } from '../origin.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** `close` returns whether the row has closed. Returns how to stop. */
export function watchForDismissal(host: HTMLElement, actions: HTMLElement, close: () => boolean): () => void {
  const isInActions = (target: EventTarget | null): boolean => target !== null && ancestry(target).includes(actions);
  const isOnContent = (event: Event): boolean =>
    event.composedPath().includes(host) && !event.composedPath().includes(actions);
  /** False for the click that ends a drag, such as the one that has opened the row. */
  let isTap = false;

  function followPress(event: PointerEvent): void {
    isTap = event.composedPath().includes(host);
    if (!isTap) close();
  }

  /** The content is not to take the focus, nor open a select. */
  function followMouseDown(event: MouseEvent): void {
    if (isOnContent(event)) event.preventDefault();
  }

  function followClick(event: MouseEvent): void {
    const path = event.composedPath();
    // A click with no count is from the keyboard or from code.
    if (event.detail === 0) {
      if (path.includes(actions)) close();
    } else if (isTap && isOnContent(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      closeForPointer();
    } else if (isTap && !path.slice(0, path.indexOf(actions)).some((node) => matches(node, `${IGNORED}, label`))) {
      closeForPointer();
    }
  }

  /** Or the focus would pass to the next row's action when this one is removed, and open that. */
  function closeForPointer(): void {
    const focused = focusedElement(host);
    if (close() && isInActions(focused)) (focused as HTMLElement).blur();
  }

  function followKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !close()) return;
    // A dialog around the row stays open.
    event.preventDefault();
    if (!isInActions(focusedElement(host))) return;
    const candidates = [host.shadowRoot, host].flatMap((root) => [...(root?.querySelectorAll(FOCUSABLE) ?? [])]);
    const first = [...candidates, host].find(
      (each) => !isInActions(each) && each.matches(':not(:disabled, [slot], [slot] *)'),
    );
    (first as HTMLElement | undefined)?.focus();
  }

  function followFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !ancestry(relatedTarget).includes(host)) close();
  }

  const stopper = new AbortController();
  const options = { capture: true, signal: stopper.signal };
  const view = windowOf(host);
  listen(view, 'pointerdown', followPress, options);
  listen(view, 'mousedown', followMouseDown, options);
  listen(view, 'click', followClick, options);
  listen(view, 'keydown', followKey, options);
  listen(host, 'sinew-swipe-start', () => (isTap = false), options);
  listen(actions, 'submit', close, options);
  listen(actions, 'focusout', followFocusOut, options);
  return () => stopper.abort();
}
