import { NEW, placesIn, type Shuffle } from '../../core/places.js';
import { isUndisturbed } from '../../dom/arrange.js';
import type { Expression, Frame } from '../expression/types.js';
import { Scope } from '../scope.js';
import { tracker, type KeyMemo, type KeyReader } from '../tracking.js';
import { Block } from './block.js';
import type { Blueprint, View } from './view.js';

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

/** `<template each>`. */
export class List extends Block {
  readonly #plan: ListPlan;
  /** The key of each row. */
  #keys: unknown[] = [];
  #hasDuplicates = false;
  #keyMemo: KeyMemo | undefined = undefined;

  constructor(view: View, anchor: Comment, plan: ListPlan) {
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
    const readKey: KeyReader = (item, index) => {
      row.data = item;
      row.index = index;
      return key ? key.evaluate(row) : index;
    };
    if (key && !key.usesIndex) this.#keyMemo ??= tracker?.createKeyMemo(this);
    return { items, keys: this.#keyMemo?.keysOf(items, readKey) ?? items.map(readKey) };
  }

  protected commit(contents: unknown, wasAssigned: boolean): void {
    const { items, keys } = contents as Contents;
    const previous = this.views;
    const hasSameRows = keys.length === previous.length && this.#keys.every((key, index) => key === keys[index]);
    const shuffle = hasSameRows ? undefined : this.#match(keys);

    const views = items.map((item, index) => {
      const place = shuffle ? shuffle.places[index]! : index;
      if (place === NEW) return this.#createRow(item, index, keys[index]);
      this.#updateRow(previous[place]!, item, index, wasAssigned);
      return previous[place]!;
    });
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
