import { compile } from '../binding/expression/evaluate.js';
import { checkDepth } from '../binding/json.js';
import { kindOf } from '../http/media-type.js';
import type { ResponseKind } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import { outermost, type Page } from '../loading/page.js';
import { baseOf, FORM_URLS, giveActions, LINK_URLS, MEDIA_URLS, rebase } from '../loading/rebase.js';
import { PASSWORD } from '../loading/verdict.js';
import { sanitize, type HtmlOptions } from './sanitize.js';
import type { PanelUpdate } from './panel-update.js';
import type { Origin, Swap } from './source.js';

/** A response's body, ready to show. */
export interface Body {
  /** Undefined for a binary response. */
  kind: ResponseKind | undefined;
  /** For HTML, a `DocumentFragment`. */
  data: unknown;
  isEmpty: boolean;
}

export interface Content extends Body {
  /** How it joins what is shown already. */
  swap: Swap;
  /** The update that brought it. */
  update: PanelUpdate;
  origin: Origin;
  /** The URL that was asked for. */
  url: string;
  /** What was asked for, so that a panel inside can tell that it would ask the same. */
  requestKey: string;
}

export interface BodyOptions extends HtmlOptions {
  as?: ResponseKind;
  /** Where the forms of a fragment go that have no action, if not to `src`. */
  fallbackAction?: string;
  onNoMatch?(select: string): void;
}

function keepAddress(answer: Answer, page: Page, nodes: Node[], fallbackAction: string | undefined): void {
  const { url } = answer.response;
  if (page.isWhole && url) rebase(nodes, baseOf(page, url), [LINK_URLS, FORM_URLS, MEDIA_URLS]);
  // A password must not go to `src`, even from a sign-in form that is only a fragment.
  const isSignIn = answer.response.redirected && page.content.querySelector(PASSWORD) !== null;
  const action = page.isWhole || isSignIn ? url : fallbackAction;
  if (action) giveActions(nodes, action);
}

async function htmlOf(answer: Answer, page: Page, options: BodyOptions): Promise<DocumentFragment> {
  const { content } = page;
  const { select, trusted, allow } = options;
  const nodes = select ? outermost(content, select) : [...content.childNodes];
  if (select && !nodes.length) options.onNoMatch?.(select);
  keepAddress(answer, page, nodes, options.fallbackAction);

  if (select) {
    content.replaceChildren();
    for (const node of nodes) content.append(node);
  }
  if (!trusted) {
    const container = content.ownerDocument.createElement('div');
    container.append(content);
    await sanitize(container, allow);
    for (const node of [...container.childNodes]) content.append(node);
  }
  // A template at the top would become the panel's own, and the response its expressions.
  for (const child of [...content.children]) if (child instanceof HTMLTemplateElement) child.remove();
  return content;
}

export async function bodyOf(answer: Answer, options: BodyOptions): Promise<Body> {
  const { response } = answer;
  const kind = options.as ?? kindOf(response.headers);
  if (kind === 'html' && response.text.trim()) {
    const data = await htmlOf(answer, answer.page!, options);
    return { kind, data, isEmpty: !data.firstElementChild && !data.textContent.trim() };
  }
  if (kind === 'json') checkDepth(response.text);
  const { select } = options;
  const data = kind === 'json' && select ? compile(select).evaluate({ data: response.body }) : response.body;
  const isBlank = kind !== 'json' && typeof data === 'string' && !data.trim();
  return {
    kind,
    data: isBlank ? undefined : data,
    isEmpty: isBlank || data == null || (Array.isArray(data) && !data.length),
  };
}

/** Lists join into one, so that a template shows them as one. Anything else is left for the panel to add. */
export function joined(shown: Content | undefined, next: Content): Content {
  if (next.swap === 'replace' || !shown || shown.isEmpty) return { ...next, swap: 'replace' };
  if (next.isEmpty) return shown;
  if (!Array.isArray(shown.data) || !Array.isArray(next.data)) return next;
  const lists: unknown[][] = next.swap === 'append' ? [shown.data, next.data] : [next.data, shown.data];
  return { ...next, data: lists.flat(), swap: 'replace' };
}
