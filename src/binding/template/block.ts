import { unshadowed } from '../../core/dom.js';
import type { Shuffle } from '../../core/places.js';
import { arrange } from '../../dom/arrange.js';
import { FieldChange, watchField } from '../../fields/field-update.js';
import { keepingFocus } from '../../dom/focus.js';
import type { Scope } from '../scope.js';
import { fieldAround } from './field-parts.js';
import { Part } from './part.js';
import { View, type Blueprint } from './view.js';

/** A part that renders views, just before its anchor comment. */
export abstract class Block extends Part<Comment> {
  protected views: View[] = [];

  override pause(): void {
    super.pause();
    for (const view of this.views) view.pause();
  }

  protected createView(blueprint: Blueprint, scope: Scope): View {
    return new View(blueprint, scope, this.view.renderer, this.node, this.view);
  }

  protected show(views: View[], shuffle?: Shuffle): void {
    const parent = this.node.parentNode!;
    // The views may be the options of a select.
    const select = /^(select|optgroup)$/i.test(unshadowed(parent).nodeName) && fieldAround(parent);
    if (select) watchField(select, FieldChange.Surroundings);

    const previous = this.views;
    const rearrange = (): View[] => {
      for (const view of previous) view.gather();
      return arrange(previous, views, parent, this.node, shuffle);
    };
    const removed = previous.length ? keepingFocus(this.view.renderer.host, rearrange) : rearrange();
    for (const view of removed) view.pause();
    this.views = views;
  }
}
