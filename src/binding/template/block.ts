import { arrange } from '../../dom/arrange.js';
import { Part } from './part.js';
import type { Scope } from '../scope.js';
import { chooseAwaitedOption } from './value-parts.js';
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

  protected show(views: View[]): void {
    for (const removed of arrange(this.views, views, this.node.parentNode!, this.node)) removed.pause();
    this.views = views;
    chooseAwaitedOption(this.node.parentNode!);
  }
}
