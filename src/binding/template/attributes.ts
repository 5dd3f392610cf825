import { camelCase } from '../../core/camel-case.js';
import { unshadowed } from '../../core/dom.js';
import { BindingError } from '../errors.js';
import { toText } from '../expression/text.js';
import type { Expression } from '../expression/types.js';
import type { Compiler } from './compiler.js';
import { fieldPropertyWriter } from './field-parts.js';
import { isSafeUrl, isUrlName, refusalOf, urlExpression, urlKindOf } from './safety.js';
import { srcsetExpression } from './srcset.js';
import { attributeWriter, flagWriter, styleWriter, type Write } from './value-parts.js';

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

function isRefused(element: Element, { name, value }: Attr, compiler: Compiler, isSinew: boolean): boolean {
  const refusal = refusalOf(element, name.replace(/^\./, ''), name.startsWith('.'), isSinew);
  if (refusal)
    compiler.report(new BindingError(`Data is refused in ${name} of <${element.localName}> (${refusal})`, value));
  return refusal !== undefined;
}

/** Forgives the braces of `?disabled="{done}"`. */
export function withoutBraces(source: string): string {
  return source.replace(/^\s*{(.*)}\s*$/s, '$1');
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
  const kind = urlKindOf(element);

  if (/^[?.]./.test(name)) {
    const bareName = name.slice(1);
    const source = withoutBraces(value);
    element.removeAttributeNode(attribute);
    if (name.startsWith('?')) return [compiler.expression(source, Boolean), flagWriter(bareName)];
    if (isRefused(element, attribute, compiler, isSinew)) return undefined;
    const screenUrl = (url: unknown): string => (isSafeUrl(toText(url), kind) ? toText(url) : '');
    return [
      compiler.expression(source, isUrlName(element, bareName) ? screenUrl : undefined),
      fieldPropertyWriter(camelCase(bareName)),
    ];
  }

  const isStyle = name.startsWith('style.');
  if (!isStyle && (!/[{}]/.test(value) || isJsonObject(value))) return undefined;
  if (/^\s*{\s*"[^"]*"\s*:/.test(value)) {
    compiler.report(new BindingError("Expected {{ and }} for JSON's own braces beside a hole", value));
    return undefined;
  }
  // The braces in a handler of the author's are taken for holes too, as nothing tells them apart.
  const format = compiler.split(value);
  if (!isStyle && !format.holes.length) {
    if (format.texts[0] !== value) attribute.value = format.texts[0]!;
    return undefined;
  }

  element.removeAttributeNode(attribute);
  if (isStyle) return [compiler.text(format), styleWriter(name.slice('style.'.length))];
  if (isRefused(element, attribute, compiler, isSinew)) return undefined;
  if (FLAGS.test(name)) compiler.warn(`${name}="${value}" is on whatever its text. Write ?${name}="…".`);
  if (name.endsWith('srcset') && !compiler.require('expressions')) return undefined;
  const expression = isUrlName(element, name)
    ? (name.endsWith('srcset') ? srcsetExpression : urlExpression)(format, compiler.holes(format), kind)
    : compiler.text(format);
  return [expression, attributeWriter(attribute)];
}
