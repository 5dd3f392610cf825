// A template may include itself, to show a tree. Data that leads back to itself would have it do so for ever.
import { ancestry } from '../core/dom.js';
import { BindingError } from './errors.js';

const MAX_TEMPLATE_DEPTH = 256;

/** In a web of cycles the paths are too many to follow each to its end, so after this many the whole tree stops. */
const MOST_REFUSALS = 50;

interface Use {
  template: HTMLTemplateElement;
  /** Its data, or the JSON that it was read from, which gives a new object each time. */
  subject: unknown;
  /** Of those inside it. */
  refusals: number;
}

const uses = new WeakMap<EventTarget, Use>();

/** Notes that `host` is about to render a named template. Gives the reason why it must not, if there is one. */
export function recursionError(
  host: Element,
  template: HTMLTemplateElement,
  subject: unknown,
): BindingError | undefined {
  const around = ancestry(host)
    .slice(1)
    .flatMap((node) => uses.get(node) ?? [])
    .filter((use) => use.template === template);
  uses.set(host, { template, subject, refusals: 0 });
  const outermost = around.at(-1);
  if (!outermost) return undefined;

  const isCycle = outermost.refusals >= MOST_REFUSALS || around.some((use) => use.subject === subject);
  if (!isCycle && around.length < MAX_TEMPLATE_DEPTH) return undefined;
  outermost.refusals++;
  const problem = isCycle ? 'with data that leads back to itself' : `more than ${MAX_TEMPLATE_DEPTH} deep`;
  return new BindingError(`The template includes itself ${problem}`, `template="${template.id}"`);
}
