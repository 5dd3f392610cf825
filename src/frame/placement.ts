// Where a frame's answer belongs. Nothing here has an effect or keeps a state.
import { pageOrigin } from '../core/address.js';
import { childrenOf } from '../core/tree.js';
import { isSameOrigin } from '../http/encode.js';
import type { Head } from '../http/types.js';
import type { Answer } from '../loading/answer.js';
import type { Outcome } from '../loading/exchange.js';
import { holdsForm } from '../fields/records.js';
import { outermost, type Page } from '../loading/page.js';
import { isSuccessStatus } from '../loading/verdict.js';
import { withId } from './parts.js';
import { isWrite, type Visit } from './visit.js';

/**
 * - `frame`: these nodes become the frame's content. `own` is the answer's version of the frame, if it has one.
 * - `parts`: only the visit's targets are updated.
 * - `browser`: it is a page or a file for the browser to open.
 * - `file`: the same, but asking for it again would repeat a write, so it is saved.
 * - `nowhere`: the content stays.
 */
export type Placement =
  { place: 'frame'; nodes: Node[]; own?: Element } | { place: 'parts' | 'browser' | 'file' | 'nowhere' };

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

/** For an answer that is not the frame's to show. */
function elsewhere({ response }: Answer, visit: Visit): Placement {
  if (!isSuccessStatus(response.status)) return { place: 'nowhere' };
  if (!isWrite(visit) || response.redirected) return { place: 'browser' };
  return { place: response.body instanceof Blob ? 'file' : 'nowhere' };
}

export function placementOf(answer: Answer, outcome: Outcome, visit: Visit, id: string, select?: string): Placement {
  const { status, redirected, text, body } = answer.response;
  const { parts, submission } = visit;
  const isOk = isSuccessStatus(status);
  const page = ownPageOf(answer);
  const isEmpty = !text.trim() && !(body instanceof Blob);

  if (!parts.isWhole) {
    if (outcome === 'saved') return page || isEmpty ? { place: 'parts' } : elsewhere(answer, visit);
    const hasParts = page && [...parts.targets, ...parts.appends].some((each) => withId(page.content, each).length);
    if (outcome === 'rejected' || (outcome === 'loaded' && hasParts)) return { place: page ? 'parts' : 'nowhere' };
    // A read that was sent on to some other page, as to sign in, is followed there.
    if (outcome !== 'loaded' || (page && !redirected)) return { place: 'nowhere' };
  }
  if (status === 204 || status === 205) return { place: 'nowhere' };
  if (!page) return elsewhere(answer, visit);

  const content = contentIn(page, id, select);
  if (content) return content;
  // The page that answers a write has no address of its own to go to.
  if (page.isWhole && isOk && (!isWrite(visit) || redirected)) return { place: 'browser' };
  const nodes = childrenOf(page.content);
  const isShown = outcome === 'rejected' ? submission && holdsForm(nodes, submission.marks) : isOk;
  return isShown ? { place: 'frame', nodes } : { place: 'nowhere' };
}
