import type { PropertyValues } from '@lit/reactive-element';
import { report, UsageError } from '../core/errors.js';
import { attribute, computed } from '../elements/attribute.js';
import { keyword, text } from '../elements/readers.js';
import { SinewElement } from '../elements/sinew-element.js';
import type { Branches } from './branches.js';
import { BreakpointController } from './breakpoint-controller.js';
import { createScale, type Bounds } from './scale.js';
import { templateSupport } from './template-support.js';

function scale(value: unknown): unknown {
  createScale(value as Bounds);
  return value;
}

function selector(value: unknown): string {
  if (globalThis.CSS?.supports(`selector(:is(${text(value)}))`) ?? true) return text(value);
  throw new UsageError(`expected a CSS selector, not "${String(value)}"`);
}

function container(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return ['', 'true', 'false'].includes(keyword(value)) ? keyword(value) !== 'false' : selector(value);
}

function bound(value: unknown): string | number | undefined {
  if (!text(value)) return undefined;
  return Number.isNaN(Number(value)) ? text(value) : Number(value);
}

function mediaQuery(value: unknown): string {
  // The parentheses around a lone feature are easily forgotten.
  const query = text(value).replace(/^[\w-]+\s*:[^()]*$/, '($&)');
  if (globalThis.matchMedia?.(query).media === 'not all') throw new Error(`expected a media query, not "${query}"`);
  return query;
}

/**
 * Names the width of the viewport or of a container, and shows its children only in a range of widths.
 *
 * @tag sinew-breakpoint
 * @slot - Shown while it is active. A `<template>` here exists in the page only then.
 * @slot else - Shown while it is not. A `<template>` here exists in the page only then.
 * @attr {string} current - Reflects the breakpoint's name.
 * @attr {boolean} active - Reflects whether it is in its range.
 * @fires {CustomEvent<BreakpointChange>} sinew-breakpoint-change - The breakpoint has changed, or is first known.
 * @fires {CustomEvent<BreakpointChange>} sinew-breakpoint-enter - It has become active.
 * @fires {CustomEvent<BreakpointChange>} sinew-breakpoint-leave - It is no longer active.
 */
export class SinewBreakpoint extends SinewElement {
  static override readonly tagName: string = 'sinew-breakpoint';
  /** @internal */
  static override readonly rendersTemplates = true;

  /** A scale of its own: `sm:0 md:600 lg:64em`. */
  @attribute(scale) breakpoints: string | Bounds | undefined = undefined;
  /** Measure this element's width or, with a selector, that ancestor's, in place of the viewport. */
  @attribute(container) container: boolean | string | HTMLElement | undefined = undefined;
  /** The smallest step, by name or number, at which it is active. */
  @attribute(bound) min: string | number | undefined = undefined;
  /** The largest step, by name or number, at which it is active. */
  @attribute(bound) max: string | number | undefined = undefined;
  /** The one step, by name or number, at which it is active. */
  @attribute(bound) size: string | number | undefined = undefined;
  /** A media query that must also hold, such as `(prefers-color-scheme: dark)`. */
  @attribute(mediaQuery) query: string | undefined = undefined;

  readonly #controller = new BreakpointController<string>(this, this);
  /** Made once it has a template. Until then, the observer looks out for one. */
  #branches?: Branches;
  #observer?: MutationObserver;

  /** The breakpoint's name. */
  @computed('reflected') get current(): string {
    return this.#controller.name;
  }

  /** Whether it is in its range, and its `query` holds. */
  @computed('reflected') get active(): boolean {
    return this.#controller.active;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#branches) return;
    this.#observer ??= new MutationObserver(() => this.requestUpdate());
    this.#observer.observe(this, { childList: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  /** An update waits for the code of its templates, so that its events find them in the page. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const { Branches, load } = templateSupport;
    if (Branches || !load || !this.querySelector(':scope > template')) return super.scheduleUpdate();
    this.#showState();
    // After a failure, the next update tries again.
    return load()
      .catch(report)
      .then(() => super.scheduleUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#branches || !templateSupport.Branches || !this.querySelector('template')) return;
    this.#observer?.disconnect();
    this.#branches = new templateSupport.Branches(this);
  }

  protected override update(changed: PropertyValues): void {
    this.#showState();
    this.#branches?.show(this.active);
    super.update(changed);
  }

  #showState(): void {
    const { active, current } = this;
    if (this.getAttribute('current') !== current) this.setAttribute('current', current);
    this.toggleAttribute('active', active);
    this.defaultSlot.name = active ? '' : 'else';
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-breakpoint': SinewBreakpoint;
  }
}
