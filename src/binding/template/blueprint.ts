// Reads a `<template>` once: what is static stays in a copy to clone, and the rest becomes plans for parts.
import { unshadowed } from '../../core/dom.js';
import { SinewElement } from '../../elements/sinew-element.js';
import { BindingError } from '../errors.js';
import type { Expression } from '../expression/types.js';
import { actingPart, isActing } from './acting.js';
import { adviceOnAlpine } from './alpine-names.js';
import { bindAttribute } from './attributes.js';
import { Choice } from './choice.js';
import type { Compiler } from './compiler.js';
import { fieldAttributePart, fieldTextPart } from './field-parts.js';
import { List } from './list.js';
import { needsPlaceMark, placeMarkPart } from './place-mark.js';
import { isExpressionName, targetOf } from './safety.js';
import { valuePart, writeText } from './value-parts.js';
import type { Blueprint, PartOwner, PartPlan } from './view.js';

const ALWAYS: Expression = { evaluate: () => true, usesLocale: false, usesIndex: false };

export function isTemplate(node: Node | null): node is HTMLTemplateElement {
  return (node as Element | null)?.localName === 'template';
}

export function isBlock(template: Element): boolean {
  return ['if', 'each', 'else'].some((name) => template.hasAttribute(name));
}

/** Frameworks append children to the element itself, and in SVG a template has no `content` at all. */
export function contentOf(template: HTMLTemplateElement): Node[] {
  return [...(template.content?.childNodes ?? []), ...template.childNodes];
}

/** A template and the `<template else>`s that follow it. */
export function branchesFrom(template: HTMLTemplateElement): HTMLTemplateElement[] {
  const next = template.nextElementSibling;
  return isTemplate(next) && next.hasAttribute('else') ? [template, ...branchesFrom(next)] : [template];
}

/** By name too, as the tag may not be defined yet. */
export function sinewClassOf(localName: string): Pick<typeof SinewElement, 'rendersTemplates'> | undefined {
  const Class = customElements.get(localName);
  if (Class?.prototype instanceof SinewElement) return Class as unknown as typeof SinewElement;
  return localName.startsWith('sinew-')
    ? { rendersTemplates: /^sinew-(bind|request|breakpoint)$/.test(localName) }
    : undefined;
}

export function warnOfAlpine(name: string, compiler: Compiler): void {
  if (/^(@|:|x-(?!webkit-|moz-|height$))./.test(name)) compiler.warn(adviceOnAlpine(name));
}

/** Whether it is in a `<sinew-bind enhance>`, to which its expression attributes and its templates are left. */
function isLeftToEnhancer(node: Element): boolean {
  const parent = unshadowed(node).parentElement;
  const enhancer = parent && unshadowed(parent).closest('[enhance]');
  return Boolean(enhancer && sinewClassOf(enhancer.localName));
}

class Preparation {
  readonly parts: PartPlan[] = [];
  hasCustomElements = false;
  readonly #compiler: Compiler;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  children(parent: Node, path: number[], leavesTemplates = false): void {
    // The list is live, and shrinks as `else` branches are taken out of it.
    const { childNodes } = unshadowed(parent);
    for (let index = 0; index < childNodes.length; index++) {
      const node = childNodes[index]!;
      if (isTemplate(node)) for (const { name } of node.attributes) warnOfAlpine(name, this.#compiler);
      if (node instanceof Text) this.#text(node, [...path, index]);
      else if (isTemplate(node) && (leavesTemplates || !isBlock(node) || isLeftToEnhancer(node))) continue;
      else if (isTemplate(node)) this.#block(node, [...path, index]);
      else if (node instanceof Element) this.element(node, [...path, index]);
    }
  }

  element(element: Element, path: number[]): void {
    const { localName, attributes } = unshadowed(element);
    if (localName === 'script' || localName === 'style') return;
    const sinewClass = sinewClassOf(localName);
    this.hasCustomElements ||= localName.includes('-');
    // Children first, so that a `<select>` has its options by the time its value is set.
    this.children(element, path, sinewClass?.rendersTemplates);
    if (needsPlaceMark(element)) this.parts.push({ path, create: placeMarkPart(this.#compiler.places++) });
    const own = [...attributes].filter(({ name }) => !(isExpressionName(name) && isLeftToEnhancer(element)));
    const acting = own.filter(isActing);
    for (const attribute of own) {
      if (acting.includes(attribute)) continue;
      warnOfAlpine(attribute.name, this.#compiler);
      if (sinewClass && (attribute.name === 'expr' || attribute.name === 'format')) continue;
      const binding = bindAttribute(element, attribute, this.#compiler, Boolean(sinewClass));
      if (!binding) continue;
      const create = fieldAttributePart(element, attribute.name, binding);
      // But a language before everything, as the formatters inside read it.
      this.parts[targetOf(attribute.name) === 'lang' ? 'unshift' : 'push']({ path, create });
    }
    // Last, so that a checkbox has its own value by the time it is compared with the data.
    for (const attribute of acting) {
      unshadowed(element).removeAttributeNode(attribute);
      const create = actingPart(element, attribute, this.#compiler);
      if (create) this.parts.push({ path, create });
    }
  }

  #text(node: Text, path: number[]): void {
    const format = this.#compiler.split(node.data);
    node.data = format.holes.length ? '' : format.texts[0]!;
    if (!format.holes.length) return;
    const expression = this.#compiler.text(format);
    const holder = node.parentElement?.localName;
    const isInField = holder === 'textarea' || holder === 'option';
    this.parts.push({ path, create: isInField ? fieldTextPart(holder, expression) : valuePart(expression, writeText) });
  }

  #block(template: HTMLTemplateElement, path: number[]): void {
    const branches = branchesFrom(template);
    for (const branch of branches.slice(1)) branch.remove();
    template.replaceWith(template.ownerDocument.createComment(''));
    if (template.hasAttribute('else')) {
      this.#compiler.report(
        new BindingError('Expected a <template if> or <template each> before this', '<template else>'),
      );
      return;
    }
    const isPlainList = branches.length === 1 && template.hasAttribute('each');
    this.parts.push({ path, create: isPlainList ? this.#list(template) : this.#choice(branches) });
  }

  #list(template: HTMLTemplateElement): PartPlan['create'] {
    const compiler = this.#compiler;
    const each = template.getAttribute('each')!;
    // React and Vue keep `key` for themselves.
    const key = template.getAttribute('key') ?? template.getAttribute('data-key');
    let hasWarned = false;
    const plan = {
      items: compiler.list(each),
      key: key === null ? undefined : compiler.expression(key),
      // With `each`, an `if` is asked of every row.
      row: prepare(template.hasAttribute('if') ? [without(template, 'each')] : contentOf(template), compiler),
      usesIndex: compiler.usesIndex,
      warnOfDuplicate(duplicate: unknown): void {
        if (!hasWarned) compiler.warn(`each="${each}": more than one row has the key "${String(duplicate)}".`);
        hasWarned = true;
      },
    };
    return (view: PartOwner, anchor: Comment) => new List(view, anchor, plan);
  }

  /** A list among the branches is chosen when it has a row to show. */
  #choice(branches: HTMLTemplateElement[]): PartPlan['create'] {
    const compiler = this.#compiler;
    const tests = branches.map((branch) => {
      const [each, test] = [branch.getAttribute('each'), branch.getAttribute('if')];
      if (each === null) return test === null ? ALWAYS : compiler.expression(test);
      return hasRows(compiler.list(each), test === null ? ALWAYS : compiler.expression(test));
    });
    const blueprints = branches.map((branch) =>
      prepare(branch.hasAttribute('each') ? [without(branch, 'else')] : contentOf(branch), compiler),
    );
    const expression: Expression = {
      evaluate: (frame) => tests.findIndex((test) => test.evaluate(frame)),
      usesLocale: tests.some((test) => test.usesLocale),
      usesIndex: tests.some((test) => test.usesIndex),
    };
    return (view: PartOwner, anchor: Comment) => new Choice(view, anchor, expression, blueprints);
  }
}

function hasRows(list: Expression, filter: Expression): Expression {
  return {
    evaluate: (parent) =>
      (list.evaluate(parent) as unknown[]).some((data, index) =>
        filter.evaluate({ data, index, parent, locale: parent.locale }),
      ),
    usesLocale: list.usesLocale || filter.usesLocale,
    usesIndex: list.usesIndex,
  };
}

function without(template: HTMLTemplateElement, attribute: string): Node {
  const copy = template.cloneNode(true) as HTMLTemplateElement;
  copy.removeAttribute(attribute);
  return copy;
}

export function prepare(nodes: Node[], compiler: Compiler): Blueprint {
  // In a template's own document nothing loads or runs.
  const fragment = document.createElement('template').content;
  const inert = fragment.ownerDocument;
  for (const node of nodes) fragment.append(inert.importNode(node, true));
  // A framework may have split a hole over several text nodes.
  fragment.normalize();
  if (!fragment.firstChild || isTemplate(fragment.firstChild)) fragment.prepend(inert.createComment(''));

  const preparation = new Preparation(compiler);
  const only = fragment.childNodes.length === 1 ? fragment.firstElementChild : null;
  if (only) preparation.element(only, []);
  else preparation.children(fragment, []);
  return { root: only ?? fragment, parts: preparation.parts, hasCustomElements: preparation.hasCustomElements };
}
