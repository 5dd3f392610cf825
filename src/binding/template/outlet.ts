import type { ReactiveController } from '@lit/reactive-element';
import { ancestry, unshadowed } from '../../core/dom.js';
import { findChild } from '../../core/tree.js';
import { afterFields, ASSIGNMENT, updateFields } from '../../fields/field-update.js';
import { keepingFocus } from '../../dom/focus.js';
import { isSanitized, spanOf } from '../../copies/output.js';
import { RenderedRange, type OutsideChange } from '../../copies/rendered-range.js';
import { warn, type Host } from '../../elements/host.js';
import { scopeProvidedBy } from '../context.js';
import { reporterFor, type ErrorReporter } from '../errors.js';
import type { Scope } from '../scope.js';
import { tracker } from '../tracking.js';
import { arrange, nodesOf } from '../../dom/arrange.js';
import { branchesFrom, contentOf, isBlock, isTemplate, prepare } from './blueprint.js';
import { Compiler } from './compiler.js';
import type { Part } from './part.js';
import { RowListeners } from './row-listeners.js';
import { warnOfStrayTemplate } from './stray.js';
import { View, type Blueprint, type Renderer } from './view.js';

const ANY_CHANGE = { childList: true, subtree: true, characterData: true, attributes: true };

const outletsByHost = new WeakMap<EventTarget, TemplateOutlet[]>();

/** Renders a host's child template into its light DOM, just after the template, once for each scope. */
export class TemplateOutlet implements ReactiveController, Renderer {
  readonly report: ErrorReporter;
  readonly host: Host;
  /** Whether the host's `<template if>`s and `<template each>`s are its enhancer's to render. */
  leavesBlocks = false;
  readonly #warnings = new Set<string>();
  readonly #slot: string;
  readonly #pending = new Set<Part>();
  /** With the version of its scope that each shows, or none for a view that has been paused. */
  #views = new Map<View, number | undefined>();
  #template?: HTMLTemplateElement;
  #blueprint?: Blueprint;
  /** The one that the views were made from. */
  #shownBlueprint?: Blueprint;
  #listeners?: RowListeners;
  readonly #range: RenderedRange;
  /** Text cannot name a slot, so a slotted template renders into an element that does. */
  #wrapper?: HTMLElement;
  /** Held until there is data to render in its place. */
  #outsideChange?: OutsideChange;
  #observer?: MutationObserver;
  #hasLookedForStrays = false;

  /** With `slot`, it renders the template that has that `slot` attribute, into that slot. */
  constructor(host: Host, slot = '') {
    this.host = host;
    this.#slot = slot;
    this.report = reporterFor(host);
    outletsByHost.set(host, [...(outletsByHost.get(host) ?? []), this]);
    this.#range = new RenderedRange(host, slot || 'template', () => {
      if (this.#outsideChange) return this.#outsideChange.copy.map(spanOf);
      return this.#wrapper ? [spanOf(this.#wrapper)] : [...this.#views.keys()];
    });
    host.addController(this);
  }

  get listeners(): RowListeners {
    return (this.#listeners ??= new RowListeners(this.host));
  }

  get childTemplate(): HTMLTemplateElement | undefined {
    return findChild(
      this.host,
      (child): child is HTMLTemplateElement =>
        isTemplate(child) && child.slot === this.#slot && !(this.leavesBlocks && isBlock(child)),
    );
  }

  /** The top-level nodes that it has rendered. */
  get nodes(): ChildNode[] {
    return [...this.#views.keys()].flatMap(nodesOf);
  }

  /**
   * Brings the DOM up to date. Returns whether there was anything to do. With `scopes` undefined there is no data yet,
   * and a copy of a tag goes on showing what the original had rendered. What was typed in that is kept, with `keepsTyping`.
   */
  render(scopes: readonly Scope[] | undefined, template = this.childTemplate, keepsTyping = true): boolean {
    this.#startOverIfChanged();
    if (!this.#observer) return false;
    if (template !== this.#template) this.#adopt(template);
    if (template && scopes?.length) this.#blueprint ??= this.#prepare(template);

    const change = scopes && this.#outsideChange;
    const snapshot = change && keepsTyping && change.takeSnapshot();
    if (change) {
      this.#outsideChange = undefined;
      for (const node of change.copy) unshadowed(node).remove();
    }
    const hasChanged = updateFields(ASSIGNMENT, () => this.#render(scopes ?? [], template));
    if (snapshot) afterFields(() => snapshot.restore(this.nodes));
    return hasChanged;
  }

  #startOverIfChanged(): void {
    const change = this.#range.takeOutsideChange();
    if (!change) return;
    for (const view of this.#views.keys()) view.pause();
    this.#views.clear();
    this.#wrapper = undefined;
    this.#outsideChange = change;
  }

  #render(scopes: readonly Scope[], template: HTMLTemplateElement | undefined): boolean {
    if (scopes.length && !this.#slot && !this.leavesBlocks && !this.#hasLookedForStrays) {
      this.#hasLookedForStrays = true;
      warnOfStrayTemplate(this.host, template);
    }
    const previous = [...this.#views.keys()];
    const isReusable = this.#blueprint === this.#shownBlueprint;
    this.#shownBlueprint = this.#blueprint;

    let hasChanged = false;
    const views = (template ? scopes : []).map((scope) => {
      const view = isReusable ? previous.find((each) => each.scope === scope) : undefined;
      if (view && this.#views.get(view) === scope.version) return view;
      hasChanged = true;
      view?.refresh();
      return view ?? new View(this.#blueprint!, scope, this, this.#placeEnd());
    });
    this.#views = new Map(views.map((view) => [view, view.scope.version]));
    if (hasChanged || views.length !== previous.length) this.#show(previous, views);

    hasChanged ||= this.#pending.size > 0 || views.length !== previous.length;
    for (const part of this.#pending) {
      this.#pending.delete(part);
      part.catchUp();
    }
    // What was just rendered is no news.
    if (this.#observer?.takeRecords().some(({ target }) => target !== this.host)) this.#templateChanged();
    return hasChanged;
  }

  /** The tags around this one too, whose data this one's may be a part of. */
  renderAgain(): void {
    for (const node of ancestry(this.host)) {
      const outlets = outletsByHost.get(node);
      if (outlets) for (const outlet of outlets) outlet.#reassignPlainData();
    }
  }

  #reassignPlainData(): void {
    const provided = scopeProvidedBy(this.host);
    if (provided) this.#reassign(provided);
    for (const { scope } of this.#views.keys()) if (scope !== provided) this.#reassign(scope);
  }

  #reassign(scope: Scope): void {
    if (scope.data === undefined || tracker?.isStore(scope.data)) return;
    scope.assign(scope.data);
    this.host.requestUpdate();
  }

  createCompiler(): Compiler {
    const warnOnce = (message: string): void => {
      if (!this.#warnings.has(message)) warn(this.host, message);
      this.#warnings.add(message);
    };
    return new Compiler(this.report, warnOnce, !isSanitized(this.host));
  }

  schedule(part: Part): void {
    this.#pending.add(part);
    this.host.requestUpdate();
  }

  unschedule(part: Part): void {
    this.#pending.delete(part);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver((records) => {
      if (records.some(({ target }) => target !== this.host)) this.#templateChanged();
      else this.host.requestUpdate();
    });
    this.#observe();
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    for (const view of this.#views.keys()) {
      view.pause();
      // It will have missed changes, and may come back under another `lang`.
      this.#views.set(view, undefined);
    }
  }

  /** The template may arrive after the host, and its content after the template. */
  #observe(): void {
    const observer = this.#observer!;
    observer.disconnect();
    observer.observe(this.host, { childList: true });
    if (!this.#template) return;
    observer.observe(this.#template, ANY_CHANGE);
    observer.observe(this.#template.content, ANY_CHANGE);
  }

  #adopt(template: HTMLTemplateElement | undefined): void {
    this.#template = template;
    this.#blueprint = undefined;
    this.#observe();
  }

  #templateChanged(): void {
    this.#blueprint = undefined;
    this.host.requestUpdate();
  }

  #prepare(template: HTMLTemplateElement): Blueprint {
    return prepare(isBlock(template) ? branchesFrom(template) : contentOf(template), this.createCompiler());
  }

  /** The views come before this. */
  get #end(): ChildNode {
    return this.#wrapper?.lastChild ?? this.#range.end;
  }

  #placeEnd(): ChildNode {
    const [host, range, template] = [this.host, this.#range, this.#template!];
    const before = template.parentNode === host ? branchesFrom(template).at(-1)!.nextSibling : null;
    if (!range.isInPlace) host.insertBefore(range.end, before);
    if (this.#slot && !this.#wrapper) {
      this.#wrapper = Object.assign(document.createElement('div'), { slot: this.#slot });
      this.#wrapper.style.display = 'contents';
      this.#wrapper.append(new Comment());
      range.end.before(this.#wrapper);
    }
    return this.#end;
  }

  #show(previous: View[], views: View[]): void {
    const end = this.#end;
    const removed = keepingFocus(this.host, () => arrange(previous, views, end.parentNode!, end));
    for (const view of removed) view.pause();
  }
}
