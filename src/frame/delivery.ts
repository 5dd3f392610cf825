// Takes one answer of a frame's to the place that placement.ts has found for it.
import { unshadowed, windowOf } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { holdsUnsent } from '../fields/unsent.js';
import { HttpError, RequestError } from '../http/errors.js';
import { encodingNamed } from '../http/charset.js';
import { formAction } from '../http/form-encoding.js';
import type { Answer } from '../loading/answer.js';
import { download } from '../loading/download.js';
import { explanations, translatable } from '../loading/error-messages.js';
import type { Rendering } from '../loading/loader.js';
import { baseOf, FORM_URLS, giveActions, LINK_URLS, MEDIA_URLS, rebase } from '../loading/rebase.js';
import { inertDocument } from '../morph/mounted.js';
import { rememberHandOver } from './browser-first.js';
import { openInBrowser } from './hand-over.js';
import { addressOf, type CurrentPage } from './page/current-page.js';
import { exchangeNonces } from './page/policy.js';
import { scriptsIn } from './page/scripts.js';
import { tokenRenewal } from './page/tokens.js';
import { syncedPairs, updateSynced } from './part-updates.js';
import { encodingOf, ownPageOf, type Placement } from './placement.js';
import { TargetUpdate } from './targets.js';
import { isNavigation, type Visit } from './visit.js';

/** Makes the answer's URLs mean in this page what they meant in their own. */
export function resolveUrls(visit: Visit, answer: Answer, movesAddress = false): void {
  const { url } = answer.response;
  const page = answer.page!;
  const nodes = page.content.children;
  if (page.isWhole) {
    const base = baseOf(page, url);
    // Links need no help once the address bar says where they are from.
    const areLinksAtHome = movesAddress && base === url && !visit.host.ownerDocument.querySelector('base[href]');
    rebase(nodes, base, [FORM_URLS, MEDIA_URLS, areLinksAtHome ? {} : LINK_URLS]);
  }
  exchangeNonces(answer, visit.host.ownerDocument);
  // The browser would send its forms in its own encoding.
  const encoding = encodingOf(answer);
  if (encoding && encoding !== encodingNamed(visit.host.ownerDocument.characterSet))
    for (const form of page.content.querySelectorAll('form:not([accept-charset])'))
      unshadowed(form).setAttribute('accept-charset', encoding);
  // A form that was only checked on the way, by a `formaction`, is still bound for where it was.
  const checked = visit.cause === 'input' && visit.isWrite && visit.submission && formAction(visit.submission.form);
  giveActions(nodes, checked ? new URL(checked, url).href : url);
}

function missing({ host: frame, parts }: Visit, { request, response }: Answer): Rendering {
  const ids = parts.isWhole ? [frame.id] : [...parts.targets, ...parts.appends];
  const wanted = ids.map((id) => `#${id}`).join(' or ');
  const error = new RequestError(`The answer has no ${wanted} to show.`, request, { response });
  return { data: response.body, error: translatable(error, 'missing', { target: wanted }) };
}

/** The content stays, so the message is all that the person sees of the server's error page. */
function explained({ request, response, page, isHtml }: Answer): Rendering {
  const heading = isHtml ? page!.title?.trim() || page!.content.querySelector('h1, h2')?.textContent : undefined;
  const error = new HttpError(request, response);
  if (heading) explanations.set(error, heading.replace(/\s+/g, ' ').trim());
  return { data: response.body, error };
}

function toBrowser(visit: Visit, answer: Answer, isForScripts = false): Rendering {
  const view = windowOf(visit.host);
  const { response } = answer;
  // What nobody asked for leads away only if it was sent on to another page, as to sign in, and nothing would be lost.
  const isSentOn = response.redirected && new URL(response.url).pathname !== view.location.pathname;
  const mayLeave = isNavigation(visit) || (isSentOn && !holdsUnsent([view.document.body]));
  const commit = (): void => {
    const address = addressOf(visit, response);
    rememberHandOver(visit, address, isForScripts);
    openInBrowser(view, address, visit.replacesEntry);
  };
  if (mayLeave) return { data: response.body, commit };
  return visit.isWrite ? { data: response.body } : missing(visit, answer);
}

/** Updates what is kept in sync from an answer that is otherwise not shown. */
export function updateSyncedNow(visit: Visit, answer: Answer): Rendering {
  const page = ownPageOf(answer);
  const pairs = page ? syncedPairs(visit.host, page.content) : [];
  if (pairs.length) resolveUrls(visit, answer);
  updateSynced(visit.host, pairs);
  return { data: answer.response.body };
}

function toParts(current: CurrentPage, visit: Visit, answer: Answer): Rendering {
  const page = ownPageOf(answer);
  if (page) resolveUrls(visit, answer);
  const data = page?.content ?? new DocumentFragment();
  const targets = new TargetUpdate(visit, answer);
  if (targets.isEmpty) return updateSyncedNow(visit, answer);
  const commit = (): void => {
    const synced = syncedPairs(visit.host, data).filter(([live]) => !targets.covers(live));
    const shown = targets.render(current.renderer);
    updateSynced(visit.host, synced);
    visit.scripts = current.scripts.finish(visit, answer, [], scriptsIn(shown));
    current.noteCaching(answer.response);
    if (current.state === 'as-served') current.state = 'altered';
  };
  return { data, commit };
}

function toFrame(current: CurrentPage, visit: Visit, answer: Answer, nodes: Node[]): Rendering {
  const frame = visit.host;
  const page = answer.page!;
  visit.kind = current.kindOf(visit, answer.response);
  const scriptsAround = current.movesAddress(visit) ? current.scripts.newAround(answer, nodes) : [];
  const targets = new TargetUpdate(visit, answer, nodes);
  const synced = syncedPairs(frame, page.content).filter(([live]) => !contains(frame, live));
  const renewTokens = tokenRenewal(frame, page);
  const data = inertDocument().createDocumentFragment();
  for (const node of nodes) data.append(node);
  // A fragment brings them along beside its own content.
  for (const [, source] of synced) if (unshadowed(source).parentNode === data) unshadowed(source).remove();

  const commit = (): void => {
    renewTokens();
    if (!targets.isEmpty) targets.render(current.renderer);
    const scripts = current.show(visit, answer, [...data.childNodes]);
    updateSynced(frame, synced);
    visit.scripts = current.scripts.finish(visit, answer, scriptsAround, scripts);
  };
  return { data, commit };
}

export function renderingFor(current: CurrentPage, visit: Visit, answer: Answer, placement: Placement): Rendering {
  const { response } = answer;
  switch (placement.place) {
    case 'frame':
      return toFrame(current, visit, answer, placement.nodes);
    case 'parts':
      return toParts(current, visit, answer);
    case 'browser':
      return toBrowser(visit, answer, placement.isForScripts);
    case 'file':
      return { data: response.body, commit: () => download(response) };
    case 'nowhere': {
      if (!visit.parts.isWhole && visit.submission?.isForAdding) visit.submission.resetsWhenShown = true;
      const unshown = updateSyncedNow(visit, answer);
      if (visit.isWrite && response.status >= 400 && visit.outcome === 'failed') return explained(answer);
      return visit.outcome === 'loaded' && answer.page && response.text ? missing(visit, answer) : unshown;
    }
  }
}
