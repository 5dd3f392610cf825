import { NEW, placesIn, type Shuffle } from '../../core/places.js';
import { isUndisturbed } from '../../dom/arrange.js';
import type { Expression, Frame } from '../expression/types.js';
import { Scope } from '../scope.js';
import { tracker, type KeyMemo } from '../tracking.js';
import { Block } from './block.js';
import type { Blueprint, PartOwner, View } from './view.js';

export interface ListPlan {
  /** Gives an array. */
  readonly items: Expression;
  /** Without one, rows go by position. */
  readonly key: Expression | undefined;
  readonly row: Blueprint;
  /** False if nothing in a row reads `#index`. */
  readonly usesIndex: boolean;
  warnOfDuplicate(key: unknown): void;
}

interface Contents {
  items: unknown[];
  keys: unknown[];
}

function isSameList(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** `<template each>`. Its loops are plain ones, since a callback for every row slows a small update. */
export class List extends Block {
  readonly #plan: ListPlan;
  /** The key of each row. */
  #keys: unknown[] = [];
  #hasDuplicates = false;
  #keyMemo: KeyMemo | undefined = undefined;

  constructor(view: PartOwner, anchor: Comment, plan: ListPlan) {
    super(view, anchor, plan.items);
    this.#plan = plan;
  }

  override refresh(): void {
    this.#keyMemo?.stop();
    super.refresh();
  }

  override pause(): void {
    this.#keyMemo?.stop();
    super.pause();
  }

  /** The keys are read here too, so that a store's change to one reorders the list. */
  override read(frame: Frame): Contents {
    const items = this.expression.evaluate(frame) as unknown[];
    const { key } = this.#plan;
    const row = new Scope(undefined, this.view.scope);
    if (key && !key.usesIndex) this.#keyMemo ??= tracker?.createKeyMemo(this);
    const remembered = this.#keyMemo?.keysOf(items, (item, index) => this.#keyOf(row, item, index));
    if (remembered) return { items, keys: remembered };
    const keys: unknown[] = [];
    for (let index = 0; index < items.length; index++) keys.push(this.#keyOf(row, items[index], index));
    return { items, keys };
  }

  #keyOf(row: Scope, item: unknown, index: number): unknown {
    row.data = item;
    row.index = index;
    return this.#plan.key ? this.#plan.key.evaluate(row) : index;
  }

  protected commit(contents: unknown, wasAssigned: boolean): void {
    const { items, keys } = contents as Contents;
    const previous = this.views;
    const shuffle = isSameList(this.#keys, keys) ? undefined : this.#match(keys);

    const views: View[] = [];
    for (let index = 0; index < items.length; index++) {
      const place = shuffle ? shuffle.places[index]! : index;
      const view = place === NEW ? undefined : previous[place];
      if (view) this.#updateRow(view, items[index], index, wasAssigned);
      views.push(view ?? this.#createRow(items[index], index, keys[index]));
    }
    if (shuffle || this.#wasDragged) this.show(views, shuffle);
    this.#keys = keys;
  }

  /** Whether a script has moved rows about. */
  get #wasDragged(): boolean {
    return !isUndisturbed(this.views, this.node.parentNode!, this.node) || this.views.some((view) => view.isScattered);
  }

  /** Finds the existing row for each key. Rows that share a key are used in order. */
  #match(keys: unknown[]): Shuffle {
    const shuffle = placesIn(this.#keys, keys);
    const hadDuplicates = this.#hasDuplicates;
    // Only a new row can bring a duplicate.
    if (hadDuplicates || shuffle.places.includes(NEW)) this.#lookForDuplicates(keys);
    return hadDuplicates || this.#hasDuplicates ? placesIn(this.#keys, keys, 'in-order') : shuffle;
  }

  #lookForDuplicates(keys: unknown[]): void {
    const unmet = new Set(keys);
    this.#hasDuplicates = unmet.size < keys.length;
    if (!this.#hasDuplicates) return;
    for (const key of keys) {
      if (!unmet.has(key)) return this.#plan.warnOfDuplicate(key);
      unmet.delete(key);
    }
  }

  #createRow(item: unknown, index: number, key: unknown): View {
    const scope = new Scope(item, this.view.scope, index);
    scope.key = key;
    scope.goesByPosition = !this.#plan.key;
    return this.createView(this.#plan.row, scope);
  }

  #updateRow(view: View, item: unknown, index: number, wasAssigned: boolean): void {
    const { scope } = view;
    const isNew = wasAssigned || scope.data !== item;
    if (!isNew && scope.index === index) return;
    scope.index = index;
    scope.assign(item);
    if (isNew) view.refresh();
    else if (this.#plan.usesIndex) view.renumber();
  }
}
