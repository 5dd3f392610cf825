import type { ReactiveControllerHost } from '@lit/reactive-element';

/** What a controller attaches to: any Lit element. */
export type Host = ReactiveControllerHost & HTMLElement;

/** Sets a `:state()` on a Sinew element. Other hosts keep their internals to themselves, and re-render. */
export function setState(host: Host, name: string, isOn: boolean): void {
  const { internals } = host as { internals?: Partial<ElementInternals> };
  try {
    internals?.states?.[isOn ? 'add' : 'delete'](name);
  } catch {
    // Before version 125, Chromium takes only names with dashes, and has no `:state()` to match them by.
  }
  host.requestUpdate();
}

/** Tells the author about a mistake that has a safe way out. */
export function warn(element: Element, message: string): void {
  console.warn(`<${element.localName}> ${message}`, element);
}
