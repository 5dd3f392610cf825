import type { Expression } from '../expression/types.js';
import { Block } from './block.js';
import type { Blueprint, PartOwner } from './view.js';

/** `<template if>` and the `<template else>`s after it. Its expression gives the index of the branch to show. */
export class Choice extends Block {
  readonly #branches: readonly Blueprint[];
  #shown?: Blueprint;

  constructor(view: PartOwner, anchor: Comment, expression: Expression, branches: readonly Blueprint[]) {
    super(view, anchor, expression);
    this.#branches = branches;
  }

  override renumber(): void {
    if (this.expression.usesIndex) this.catchUp();
    this.views[0]?.renumber();
  }

  protected commit(index: unknown, wasAssigned: boolean): void {
    const branch = this.#branches[index as number];
    if (branch !== this.#shown) this.show(branch ? [this.createView(branch, this.view.scope)] : []);
    else if (wasAssigned) this.views[0]?.refresh();
    this.#shown = branch;
  }
}
