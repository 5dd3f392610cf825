import { picksAnotherRecord } from '../fields/records.js';
import { isSamePage } from '../http/encode.js';
import type { Outcome } from '../loading/exchange.js';
import { kindAfter, type Scene } from '../loading/stage.js';
import { isWrite, type Visit } from './visit.js';

/**
 * How an answer stands to the page that the frame shows.
 * - `same-page`: it is that page again, or its rejected form, or a search in it.
 * - `next-page`: a form has led to another path. Any other form that is the same there keeps its entries.
 * - `another-record`: a link, Back or a new `src` has led on, or a GET form has picked another record.
 */
export type Passage = 'same-page' | 'next-page' | 'another-record';

export function passageOf(visit: Visit, outcome: Outcome, from: string, to: string): Passage {
  const { cause, request, submission } = visit;
  if (outcome === 'rejected') return 'same-page';
  if (cause === 'link' || cause === 'history') return 'another-record';
  if (cause === 'load') return isSamePage(request.url, from) ? 'same-page' : 'another-record';
  if (cause !== 'submit' || !submission) return 'same-page';
  if (!isWrite(visit) && picksAnotherRecord(from, to)) return 'another-record';
  return new URL(from).pathname === new URL(to).pathname ? 'same-page' : 'next-page';
}

export function sceneKindOf(passage: Passage, { submission }: Visit, outcome: Outcome): Scene['kind'] {
  if (outcome === 'rejected') return 'rejection';
  if (passage === 'same-page') return kindAfter(submission);
  return passage === 'next-page' ? 'elsewhere' : 'another-record';
}
