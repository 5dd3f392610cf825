import { groupBy } from '../../core/group-by.js';
import { isUndisturbed } from '../../dom/arrange.js';
import type { Expression, Frame } from '../expression/types.js';
import { Scope } from '../scope.js';
import { Block } from './block.js';
import type { Blueprint, View } from './view.js';

export interface ListPlan {
  /** Gives an array. */
  readonly items: Expression;
  /** Without one, rows go by position. */
  readonly key: Expression | undefined;
  readonly row: Blueprint;
  warnOfDuplicate(key: unknown): void;
}

interface Contents {
  items: unknown[];
  keys: unknown[];
}

/** `<template each>`. */
export class List extends Block {
  readonly #plan: ListPlan;

  constructor(view: View, anchor: Comment, plan: ListPlan) {
    super(view, anchor, plan.items);
    this.#plan = plan;
  }

  /** The keys are read here too, so that a store's change to one reorders the list. */
  protected override read(frame: Frame): Contents {
    const items = this.expression.evaluate(frame) as unknown[];
    const { key } = this.#plan;
    const row = new Scope(undefined, this.view.scope);
    const keys = items.map((item, index) => {
      row.data = item;
      row.index = index;
      return key ? key.evaluate(row) : index;
    });
    return { items, keys };
  }

  protected commit(contents: unknown, wasAssigned: boolean): void {
    const { items, keys } = contents as Contents;
    const previous = this.views;
    const hasSameRows = keys.length === previous.length && previous.every((view, index) => view.key === keys[index]);
    const kept = hasSameRows ? previous : this.#match(keys);

    const views = items.map((item, index) => {
      const view = kept[index];
      if (view) updateRow(view, item, index, wasAssigned);
      return view ?? this.#createRow(item, index, keys[index]);
    });
    if (!hasSameRows || this.#wasDragged) this.show(views);
  }

  /** Whether a script has moved rows about. */
  get #wasDragged(): boolean {
    return !isUndisturbed(this.views, this.node) || this.views.some((view) => view.isScattered);
  }

  /** The existing row for each key, if there is one. Rows that share a key are used in order. */
  #match(keys: unknown[]): (View | undefined)[] {
    const rowsByKey = groupBy(this.views.toReversed(), ({ key }) => key);
    const seen = new Set<unknown>();
    return keys.map((key) => {
      if (seen.has(key)) this.#plan.warnOfDuplicate(key);
      seen.add(key);
      return rowsByKey.get(key)?.pop();
    });
  }

  #createRow(item: unknown, index: number, key: unknown): View {
    const view = this.createView(this.#plan.row, new Scope(item, this.view.scope, index));
    view.key = key;
    view.scope.goesByPosition = !this.#plan.key;
    return view;
  }
}

function updateRow(view: View, item: unknown, index: number, wasAssigned: boolean): void {
  const { scope } = view;
  const isNew = wasAssigned || scope.data !== item;
  if (!isNew && scope.index === index) return;
  scope.index = index;
  scope.assign(item);
  if (isNew) view.refresh();
  else view.renumber();
}
