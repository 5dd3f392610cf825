// Where a frame's answer belongs. Nothing here has an effect or keeps a state.
import { pageOrigin } from '../core/address.js';
import { childrenOf, selectAmong } from '../core/tree.js';
import { encodingNamed } from '../http/charset.js';
import { isSameOrigin } from '../http/encode.js';
import { mediaTypeOf } from '../http/media-type.js';
import type { Head } from '../http/types.js';
import { Answer } from '../loading/answer.js';
import type { Submission } from '../loading/forms/submission.js';
import { outermost, type Page } from '../loading/page.js';
import { isSuccessStatus } from '../loading/verdict.js';
import { takesInput } from '../morph/script-changes.js';
import type { FrameOptions } from './options.js';
import { partById, withId } from './parts.js';
import { isNavigation, isSamePath, type Visit } from './visit.js';

/**
 * - `frame`: these nodes become the frame's content. `own` is the answer's version of the frame, if it has one.
 * - `parts`: only the visit's targets are updated.
 * - `browser`: it is a page or a file for the browser to open.
 * - `file`: the same, but asking for it again would repeat a write, so it is saved.
 * - `nowhere`: the content stays.
 */
export type Placement =
  | { place: 'frame'; nodes: Node[]; own?: Element }
  | { place: 'browser'; isForScripts?: boolean }
  | { place: 'parts' | 'file' | 'nowhere' };

/** Such a response must not have the page's origin, as it would inside the frame. */
export function isSandboxed({ headers }: Head): boolean {
  return /(^|[;,])\s*sandbox\s*($|[\s;,])/i.test(headers.get('content-security-policy') ?? '');
}

/** The answer's HTML, if it may be shown as the page's own. */
export function ownPageOf(answer: Answer): Page | undefined {
  const { response } = answer;
  return isSameOrigin(response.url, pageOrigin()) && !isSandboxed(response) ? answer.page : undefined;
}

function contentIn({ content }: Page, id: string, select: string | undefined): Placement | undefined {
  const [own] = id ? withId(content, id) : [];
  if (!select) return own && { place: 'frame', nodes: childrenOf(own), own };
  const nodes = outermost(content, select).flatMap((match) => (match === own ? childrenOf(own) : [match]));
  return nodes.length ? { place: 'frame', nodes, own } : undefined;
}

/** A whole page's encoding, if it names one. */
export function encodingOf({ page, response }: Answer): string | undefined {
  const meta = page?.head?.querySelector('meta[charset], meta[http-equiv=content-type i]');
  const inMeta = meta?.getAttribute('charset') ?? /charset=([\w-]+)/i.exec(meta?.getAttribute('content') ?? '')?.[1];
  return page?.isWhole ? encodingNamed(mediaTypeOf(response.headers).charset ?? inMeta) : undefined;
}

/** A document has one encoding and one `<base target>` for all its links, so a page with others needs its own. */
export function fitsDocument(answer: Answer, shown: Document): boolean {
  const targetIn = (root: ParentNode): string => root.querySelector('base[target]')?.getAttribute('target') ?? '';
  const [encoding, head] = [encodingOf(answer), answer.page?.head];
  return (!encoding || encoding === encodingNamed(shown.characterSet)) && (!head || targetIn(head) === targetIn(shown));
}

/** Whether the browser could be sent to the answer, and would get the same. A rejection's errors are shown only once. */
export function hasAddress(visit: Visit, { response }: Answer): boolean {
  return isNavigation(visit) && (!visit.isWrite || (response.redirected && visit.outcome !== 'rejected'));
}

/** The browser shows the text or JSON that answers a form as a page of its own. */
export function withTextAsPage(visit: Visit, answer: Answer): Answer {
  const { request, response } = answer;
  const isText = !answer.isHtml && response.text.trim() !== '' && !response.redirected;
  if (!isText || visit.outcome !== 'saved' || visit.cause !== 'submit' || !visit.parts.isWhole) return answer;
  const text = `<pre>\n${response.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;
  return new Answer({ ...request, as: 'html' }, { ...response, text });
}

/** For an answer that is not the frame's to show. */
function elsewhere({ response }: Answer, visit: Visit): Placement {
  if (!isSuccessStatus(response.status)) return { place: 'nowhere' };
  if (!visit.isWrite || response.redirected) return { place: 'browser' };
  return { place: response.body instanceof Blob ? 'file' : 'nowhere' };
}

/** A DELETE, or a form with no field for the person. */
export function isForDeleting({ form, request, entries }: Submission): boolean {
  return (
    request.method === 'DELETE' ||
    selectAmong([form], '[name=_method][value=delete i]').length > 0 ||
    !(entries.size || takesInput(form))
  );
}

/** Whether a saved form has led to a whole page at another path, which says nothing of a target that it lacks. */
function hasLedAway({ host, cause, parts, submission }: Visit, answer: Answer, shownUrl: string): boolean {
  const page = ownPageOf(answer);
  if (cause !== 'submit' || !page?.isWhole || isSamePath(answer.response.url, shownUrl)) return false;
  const isLacking = (id: string): boolean => partById(host, id) !== undefined && !withId(page.content, id).length;
  return !(submission && isForDeleting(submission)) && parts.targets.some(isLacking);
}

export function placementOf(
  visit: Visit,
  answer: Answer,
  shownUrl: string,
  { select, history: hasHistory }: FrameOptions,
): Placement {
  const { status, redirected, text, body } = answer.response;
  const { host, parts, submission, outcome } = visit;
  const isOk = isSuccessStatus(status);
  const page = ownPageOf(answer);
  const isEmpty = !text.trim() && !(body instanceof Blob);

  if (!parts.isWhole && !(outcome === 'saved' && hasLedAway(visit, answer, shownUrl))) {
    if (outcome === 'saved') return page || isEmpty ? { place: 'parts' } : elsewhere(answer, visit);
    const hasParts = page && [...parts.targets, ...parts.appends].some((each) => withId(page.content, each).length);
    if (outcome === 'rejected' || (outcome === 'loaded' && hasParts)) return { place: page ? 'parts' : 'nowhere' };
    // A read that was sent on to some other page, as to sign in, is followed there.
    if (outcome !== 'loaded' || (page && !redirected)) return { place: 'nowhere' };
  }
  if (status === 204 || status === 205) return { place: 'nowhere' };
  if (!page) return elsewhere(answer, visit);

  const content = contentIn(page, host.id, select);
  if (content) return content;
  // The page that answers a write has no address of its own to go to.
  if (page.isWhole && isOk && (!visit.isWrite || redirected)) return { place: 'browser' };
  const isSitesOwnError = page.isWhole && status >= 400 && status < 500 && !visit.isWrite && isNavigation(visit);
  if (isSitesOwnError && hasHistory && !host.querySelector(':scope > [slot=error]')) return { place: 'browser' };
  const nodes = childrenOf(page.content);
  const isShown = outcome === 'rejected' ? submission?.hasVersionIn(nodes) : isOk;
  return isShown ? { place: 'frame', nodes } : { place: 'nowhere' };
}
