import type { ReactiveElement } from '@lit/reactive-element';
import { listen } from '../core/listeners/held.js';
import type { Decorator } from './attribute.js';
import { SinewElement } from './sinew-element.js';

let contentLoaded: Promise<unknown> | undefined;

/** A promise while the page's deferred and module scripts are still running, one after another. */
function pageScripts(): Promise<unknown> | undefined {
  if (document.readyState !== 'interactive') return undefined;
  // The state is the same before `DOMContentLoaded` and after it. A page's own `var performance` has no such method.
  const [navigation] = (window.performance?.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  if (navigation?.domContentLoadedEventStart !== 0) return undefined;
  return (contentLoaded ??= new Promise((resolve) => listen(document, 'DOMContentLoaded', resolve, { once: true })));
}

/** Declares a property without an attribute. Assigning the same object again counts, as it may have changed inside. */
export const dataProperty: Decorator = (prototype, property) => {
  (prototype.constructor as typeof ReactiveElement).createProperty(property, {
    attribute: false,
    hasChanged: () => true,
  });
};

/** The base of the tags that show data. */
export abstract class DataElement extends SinewElement {
  /** A later script of the page may register the formatter or the middleware that the first update needs. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const scripts = pageScripts();
    return scripts ? scripts.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }
}
