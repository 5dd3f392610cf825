import { camelCase } from '../../core/camel-case.js';
import { unshadowed } from '../../core/dom.js';
import { BindingError } from '../errors.js';
import type { Format } from '../expression/format.js';
import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';
import type { Compiler } from './compiler.js';
import { fieldPropertyWriter } from './field-parts.js';
import { isExpressionName, isSafeUrl, isUrlName, refusalOf, targetOf, urlExpression, urlKindOf } from './safety.js';
import { srcsetExpression } from './srcset.js';
import { attributeWriter, classWriter, flagWriter, styleWriter, type Write } from './value-parts.js';

/** An attribute as its author wrote it. */
export type Written = Pick<Attr, 'name' | 'value'>;

export type AttributeBinding = [expression: Expression, write: Write<HTMLElement>];

const FLAGS = /^(checked|disabled|hidden|multiple|open|readonly|required|selected)$/;

/** `{"a": 1}` would read as the hole `"a"` with the default `1`. */
function isJsonObject(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

function isRefused(element: Element, { name, value }: Written, compiler: Compiler, isSinew: boolean): boolean {
  const refusal = refusalOf(element, targetOf(name), name.startsWith('.'), isSinew);
  if (refusal)
    compiler.report(new BindingError(`Data is refused in ${name} of <${element.localName}> (${refusal})`, value));
  return refusal !== undefined;
}

/** Forgives the braces of `?disabled="{done}"`. */
export function withoutBraces(source: string): string {
  return source.includes('{') ? source.replace(/^\s*{(.*)}\s*$/s, '$1') : source;
}

/** For a URL, it gives undefined in place of one that is not safe. */
function urlOrText(element: Element, name: string, format: Format, compiler: Compiler): Expression {
  if (!isUrlName(element, name)) return compiler.text(format);
  if (!name.endsWith('srcset')) return urlExpression(format, compiler.holes(format), urlKindOf(element));
  return srcsetExpression(format, compiler.holes(format), urlKindOf(element));
}

function warnIfFlag({ name, value }: Written, compiler: Compiler): void {
  const flag = targetOf(name);
  if (FLAGS.test(flag)) compiler.warn(`${name}="${value}" is on whatever its text. Write ?${flag}="…".`);
}

/** The parser puts `attr.viewBox` in lower case, and SVG minds. */
export function spelledFor(element: Element, name: string): string {
  if (!('ownerSVGElement' in element)) return name;
  for (const property in element)
    if (property.toLowerCase() === name && 'baseVal' in Object(Reflect.get(element, property))) return property;
  return name;
}

/** Says how to write `?flag`, `.property`, `class.name`, `attr.name` or `style.property`. */
export function bindExpressionAttribute(
  element: Element,
  attribute: Written,
  compiler: Compiler,
  isSinew: boolean,
): AttributeBinding | undefined {
  const { name, value } = attribute;
  const source = withoutBraces(value);
  const target = targetOf(name);
  if (name.startsWith('?')) return [compiler.expression(source, Boolean), flagWriter(target)];
  if (name.startsWith('class.'))
    return [compiler.expression(source, Boolean), classWriter(name.slice('class.'.length))];
  if (name.startsWith('style.'))
    return [compiler.text(compiler.split(value)), styleWriter(name.slice('style.'.length))];
  if (isRefused(element, attribute, compiler, isSinew)) return undefined;

  const isUrl = isUrlName(element, target);
  if (name.startsWith('.')) {
    const kind = urlKindOf(element);
    const screenUrl = (url: unknown): string => (isSafeUrl(toText(url), kind) ? toText(url) : '');
    return [compiler.expression(source, isUrl ? screenUrl : undefined), fieldPropertyWriter(camelCase(target))];
  }
  warnIfFlag(attribute, compiler);
  const expression = isUrl
    ? urlOrText(element, target, { texts: ['', ''], holes: [source] }, compiler)
    : compiler.expression(source, (text) => (text == null ? undefined : toText(text)));
  return [expression, attributeWriter({ namespaceURI: null, name: spelledFor(element, target) })];
}

/** Takes a bound attribute off the template's element, and says how to write it. */
export function bindAttribute(
  templateElement: Element,
  attribute: Attr,
  compiler: Compiler,
  isSinew: boolean,
): AttributeBinding | undefined {
  const { name, value } = attribute;
  const element = unshadowed(templateElement);
  if (isExpressionName(name)) {
    element.removeAttributeNode(attribute);
    return bindExpressionAttribute(element, attribute, compiler, isSinew);
  }

  if (!/[{}]/.test(value) || isJsonObject(value)) return undefined;
  if (/^\s*{\s*"[^"]*"\s*:/.test(value)) {
    compiler.report(new BindingError("Expected {{ and }} for JSON's own braces beside a placeholder", value));
    return undefined;
  }
  // The braces in a handler of the author's are taken for holes too, as nothing tells them apart.
  const format = compiler.split(value);
  if (!format.holes.length) {
    if (format.texts[0] !== value) attribute.value = format.texts[0]!;
    return undefined;
  }

  element.removeAttributeNode(attribute);
  if (isRefused(element, attribute, compiler, isSinew)) return undefined;
  warnIfFlag(attribute, compiler);
  return [urlOrText(element, name, format, compiler), attributeWriter(attribute)];
}
