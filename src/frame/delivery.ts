// Takes one answer of a frame's to where it belongs.
import { unshadowed, windowOf } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { inertDocument } from '../morph/mounted.js';
import { hasUnsent } from '../fields/unsent.js';
import { RequestError } from '../http/errors.js';
import type { OutgoingRequest } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import { download } from '../loading/download.js';
import { translatable } from '../loading/error-messages.js';
import type { Outcome, Reception } from '../loading/exchange.js';
import type { Page } from '../loading/page.js';
import { baseOf, FORM_URLS, giveActions, LINK_URLS, MEDIA_URLS, rebase } from '../loading/rebase.js';
import { openInBrowser } from './hand-over.js';
import { syncedPairs, updateSynced } from './part-updates.js';
import { ownPageOf, type Placement } from './placement.js';
import { TargetUpdate } from './targets.js';
import { tokenRenewal } from './page/tokens.js';
import { addressOf, type FrameView } from './view.js';
import { isNavigation, isWrite, type Visit } from './visit.js';

export interface Delivery {
  frame: HTMLElement;
  view: FrameView;
  visit: Visit;
  request: OutgoingRequest;
  answer: Answer;
  outcome: Outcome;
}

/** Makes the answer's URLs mean in this page what they meant in their own. */
function keepAddress({ frame, view, visit, answer }: Delivery, page: Page, isWhole: boolean): void {
  const { url } = answer.response;
  const nodes = page.content.children;
  if (page.isWhole) {
    const base = baseOf(page, url);
    // Links need no help once the address bar says where they are from.
    const areLinksAtHome =
      isWhole && view.movesAddress(visit) && base === url && !frame.ownerDocument.querySelector('base[href]');
    rebase(nodes, base, FORM_URLS, MEDIA_URLS, areLinksAtHome ? {} : LINK_URLS);
  }
  // A form that was only checked on the way, by a `formaction`, is still bound for where it was.
  const checked = visit.cause === 'input' && isWrite(visit) ? visit.submission?.marks.action : undefined;
  giveActions(nodes, checked ? new URL(checked, url).href : url);
}

function missing({ frame, visit, request, answer }: Delivery): Reception {
  const { parts } = visit;
  const ids = parts.isWhole ? [frame.id] : [...parts.targets, ...parts.appends];
  const { response } = answer;
  const wanted = ids.map((id) => `#${id}`).join(' or ');
  const error = new RequestError(`The answer has no ${wanted} to show.`, request, { response });
  return { data: response.body, error: translatable(error, 'missing', { target: wanted }) };
}

function toBrowser(delivery: Delivery): Reception {
  const { frame, visit, answer } = delivery;
  const view = windowOf(frame);
  const { response } = answer;
  // What nobody asked for leads away only if it was sent on to another page, as to sign in, and nothing would be lost.
  const isSentOn = response.redirected && new URL(response.url).pathname !== view.location.pathname;
  const mayLeave = isNavigation(visit) || (isSentOn && !hasUnsent(fieldsIn([view.document.body])));
  if (mayLeave) return { data: response.body, show: () => openInBrowser(view, addressOf(visit, response)) };
  return isWrite(visit) ? { data: response.body } : missing(delivery);
}

/** Updates what is kept in sync from an answer that is otherwise not shown. */
export function syncOnly({ frame, ...delivery }: Delivery): Reception {
  const page = ownPageOf(delivery.answer);
  const pairs = page ? syncedPairs(frame, page.content) : [];
  if (pairs.length) keepAddress({ frame, ...delivery }, page!, false);
  updateSynced(frame, pairs);
  return { data: delivery.answer.response.body };
}

function toParts(delivery: Delivery): Reception {
  const { frame, view, visit, answer, outcome } = delivery;
  const page = ownPageOf(answer);
  const content = page?.content ?? new DocumentFragment();
  const update = new TargetUpdate(frame, visit, outcome, content, answer.response.status);
  if (update.isEmpty) return syncOnly(delivery);
  if (page) keepAddress(delivery, page, false);
  const show = (): void => {
    const synced = syncedPairs(frame, content).filter(([live]) => !update.covers(live));
    update.show(view.stage);
    updateSynced(frame, synced);
    if (view.state === 'as-served') view.state = 'altered';
  };
  return { data: content, show };
}

function toFrame(delivery: Delivery, nodes: Node[], onShown: (isNewPage: boolean) => void): Reception {
  const { frame, view, visit, answer, outcome } = delivery;
  const { response } = answer;
  const page = answer.page!;
  keepAddress(delivery, page, true);
  const others = new TargetUpdate(frame, visit, outcome, page.content, response.status);
  const synced = syncedPairs(frame, page.content).filter(([live]) => !contains(frame, live));
  const renewTokens = tokenRenewal(frame, page);
  const data = inertDocument().createDocumentFragment();
  for (const node of nodes) data.append(node);
  // A fragment brings them along beside its own content.
  for (const [, source] of synced) if (unshadowed(source).parentNode === data) unshadowed(source).remove();

  const show = (): void => {
    renewTokens();
    if (!others.isEmpty) others.show(view.stage);
    if (visit.submission) visit.submission.resetsWhenShown = true;
    const passage = view.show({ visit, outcome, response, page, nodes: [...data.childNodes] });
    updateSynced(frame, synced);
    onShown(passage !== 'same-page');
  };
  return { data, show };
}

/** `onShown` hears when the frame's content as a whole has been replaced. */
export function deliver(delivery: Delivery, placement: Placement, onShown: (isNewPage: boolean) => void): Reception {
  const { response, page } = delivery.answer;
  switch (placement.place) {
    case 'frame':
      return toFrame(delivery, placement.nodes, onShown);
    case 'parts':
      return toParts(delivery);
    case 'browser':
      return toBrowser(delivery);
    case 'file':
      return { data: response.body, show: () => download(response) };
    case 'nowhere': {
      const unshown = syncOnly(delivery);
      return delivery.outcome === 'loaded' && page && response.text ? missing(delivery) : unshown;
    }
  }
}
