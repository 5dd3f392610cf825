// Browsers take the release of a press for a click outside whatever its gesture has opened, and close that.
import { focusedElement, is, matches } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';

/** The open shadow roots, whose popovers and dialogs the window does not hear. */
export function shadowRootsIn(root: ParentNode): ShadowRoot[] {
  const roots: ShadowRoot[] = [];
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    if (is(shadowRoot, 'ShadowRoot')) roots.push(shadowRoot, ...shadowRootsIn(shadowRoot));
  }
  return roots;
}

/** Keeps open the popovers and dialogs that are opened from now until `stop`. */
export class DismissGuard {
  /** Each with the element that it is anchored to. */
  readonly #popovers = new Map<HTMLElement, HTMLElement | undefined>();
  readonly #dialogs = new Set<Element>();
  readonly #lifetime = new AbortController();
  #focused?: Element | null;

  constructor(view: Window) {
    this.watch([view]);
    const options = { capture: true, signal: this.#lifetime.signal };
    listen(view, 'keydown', ({ key }) => key === 'Escape' && this.#popovers.clear(), options);
  }

  watch(roots: EventTarget[]): void {
    const options = { capture: true, signal: this.#lifetime.signal };
    for (const root of roots) listen(root, 'beforetoggle', (event) => this.#note(event), options);
  }

  /** A popover's dismissal cannot be prevented, only undone before anything is drawn. */
  reopen(): void {
    for (const [popover, source] of this.#popovers) {
      if (!popover.isConnected || matches(popover, ':popover-open')) continue;
      popover.showPopover({ source });
      if (this.#focused && popover.contains(this.#focused)) (this.#focused as HTMLElement).focus();
    }
    this.#focused = undefined;
  }

  stop(): void {
    this.#lifetime.abort();
    for (const dialog of this.#dialogs) {
      // Unless the page has set it since.
      if (dialog.getAttribute('closedby') === 'closerequest') dialog.setAttribute('closedby', 'any');
    }
  }

  #note(event: ToggleEvent): void {
    const layer = event.composedPath()[0] as HTMLElement;
    if (event.newState === 'open' && layer.popover) {
      this.#popovers.set(layer, (event.source as HTMLElement | null) ?? this.#popovers.get(layer));
    } else if (event.newState === 'open' && matches(layer, 'dialog[closedby=any i]')) {
      this.#dialogs.add(layer);
      layer.setAttribute('closedby', 'closerequest');
    } else if (this.#popovers.has(layer)) {
      this.#focused ??= focusedElement(layer);
      // When the browser closes it, this runs at once, with the popover still open. When a script does, and so means
      // it, this runs after that script.
      queueMicrotask(() => matches(layer, ':popover-open') || this.#popovers.delete(layer));
    }
  }
}
