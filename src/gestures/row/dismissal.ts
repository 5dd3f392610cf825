// What closes an open row, apart from a swipe.
import { ancestry, focusedElement, is, matches, windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import { after } from '../../core/timers.js';
import { IGNORED } from '../origin.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** Returns whether the row has closed. */
type Close = (options?: { keepsFocus: boolean }) => boolean;

/** A click on a field only begins to use it, and one on a label is followed by another on its control. */
function isUse(path: EventTarget[]): boolean {
  const controlOf = (node: EventTarget): EventTarget | null => (is(node, 'HTMLLabelElement') ? node.control : null);
  return !path.some((node) => matches(node, IGNORED) || !path.includes(controlOf(node) ?? node));
}

/** Returns how to stop. */
export function watchForDismissal(
  host: HTMLElement,
  actions: HTMLElement,
  isAction: (element: Element) => boolean,
  close: Close,
): () => void {
  const isOnContent = (event: Event): boolean =>
    event.composedPath().includes(host) && !event.composedPath().includes(actions);
  /** False for the click that ends a drag, such as the one that has opened the row. */
  let isTap = false;

  function followPress(event: PointerEvent): void {
    isTap = event.composedPath().includes(host);
    if (!isTap) close();
  }

  /** The content is not to take the focus, open a select or begin a hold. */
  function guardContent(event: Event): void {
    if (isOnContent(event)) event.preventDefault();
  }

  /** Someone at the keyboard goes on from the action that they have used. */
  function followUse(): void {
    close({ keepsFocus: !isTap });
  }

  function followClick(event: MouseEvent): void {
    const path = event.composedPath();
    // A click with no count is from the keyboard or from code.
    const isPointer = event.detail > 0;
    if (isPointer && !isTap) return;
    if (isPointer && isOnContent(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      close();
    } else if (path.includes(actions) && isUse(path.slice(0, path.indexOf(actions)))) {
      // WebKit focuses a label's control after its click, which would open the row again.
      if (isTap && (path[0] as HTMLInputElement).labels?.length) after(view, 0, followUse);
      else followUse();
    }
  }

  function followKey(event: KeyboardEvent): void {
    isTap = false;
    if (event.key !== 'Escape' || event.isComposing) return;
    const focused = focusedElement(host);
    const hadFocus = focused !== null && isAction(focused);
    if (!close()) return;
    // A dialog around the row stays open.
    if (host.checkVisibility()) event.preventDefault();
    if (!hadFocus) return;
    const candidates = [host.shadowRoot, host].flatMap((root) => [...(root?.querySelectorAll(FOCUSABLE) ?? [])]);
    const first = candidates.find((each) => !isAction(each) && !matches(each, ':disabled') && each.checkVisibility());
    ((first ?? host) as HTMLElement).focus();
  }

  function followFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !ancestry(relatedTarget).includes(host)) close();
  }

  const stopper = new AbortController();
  const options = { capture: true, signal: stopper.signal };
  const view = windowOf(host);
  listen(view, 'pointerdown', followPress, options);
  listen(view, 'mousedown sinew-hold-start', guardContent, options);
  listen(view, 'click', followClick, options);
  listen(view, 'keydown', followKey, options);
  listen(host, 'sinew-swipe-start', () => (isTap = false), options);
  listen(host, 'focusout', followFocusOut, options);
  listen(actions, 'submit sinew-hold', followUse, options);
  return () => stopper.abort();
}
