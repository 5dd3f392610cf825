// What a panel does with the answer to a read, and with the answer to a write.
import { holdsForm } from '../fields/records.js';
import { isSamePage } from '../http/encode.js';
import type { Answer } from '../loading/answer.js';
import type { Job, Outcome, Reception } from '../loading/exchange.js';
import type { Loader } from '../loading/loader.js';
import type { Scene } from '../loading/stage.js';
import type { Submission } from '../loading/forms/submission.js';
import type { Panel } from './panel.js';
import type { Arrival, Receiver } from './receiver.js';
import type { Searches } from './searches.js';
import { isReadable, type Source } from './source.js';

/** The panel as it stands. An answer comes long after its request, when any of this may have changed. */
export interface Situation {
  readonly loader: Loader;
  readonly receiver: Receiver;
  readonly searches: Searches;
  readonly source: Source;
  readonly sourceUrl: string;
  readonly panel?: Panel;
  /** Reads again after a saved write. */
  refresh(scene: Scene): void;
}

const unshown = ({ response }: Answer): Reception => ({ data: response.body });

export function readJob(now: Situation, arrival: Arrival): Job {
  const { loader, receiver } = now;
  const { request, cause, origin, scene } = arrival;
  const asked = request.url;

  const receive = (answer: Answer, outcome: Outcome): Reception | Promise<Reception> => {
    // An HTML 422 to a read is a search form with its errors.
    if (answer.isHtml && answer.response.status === 422) return receiver.receiveRejection(answer, arrival);
    if (outcome !== 'loaded') return unshown(answer);
    receiver.landing = { asked, url: answer.response.url };
    // A poll does not take away a form that someone is correcting.
    const isUnwanted = (cause === 'poll' && loader.failure?.isShown) || receiver.isRepeat(answer, arrival);
    return isUnwanted ? { data: receiver.content?.data } : receiver.receive(answer, arrival);
  };
  const guardsEntries = (): boolean =>
    origin.record === receiver.content?.origin.record && Boolean(now.panel?.holdsEntries);
  return { request, cause, ask: scene.ask, receive, guardsEntries };
}

/** Whether the answer to a saved write is the very page that the panel would now read. */
function standsForReload(
  { receiver, searches, sourceUrl }: Situation,
  answer: Answer,
  { marks, cause }: Submission,
): boolean {
  const { response, page } = answer;
  const afterSave = cause === 'submit' ? searches.requestAfterSave : searches.request;
  const search = receiver.addsPages ? undefined : afterSave;
  const asked = search?.url ?? sourceUrl;
  const urls = receiver.landing?.asked === asked ? [asked, receiver.landing.url] : [asked];
  if (!urls.some((url) => isSamePage(url, response.url))) return false;
  return response.redirected || holdsForm(page?.content.childNodes ?? [], marks);
}

/** Gives what brings the panel up to date after a saved form: a read, unless the answer is that page already. */
async function prepareRefresh(
  now: Situation,
  answer: Answer,
  arrival: Arrival,
  submission: Submission,
): Promise<() => void> {
  const { loader, receiver, searches } = now;
  const { request, origin, scene } = arrival;
  const isCurrent = (): boolean => origin.record === now.source.record && !submission.isSuperseded;
  const isThatPage = isCurrent() && standsForReload(now, answer, submission);
  const reception = isThatPage && (await receiver.receive(answer, { ...arrival, cause: 'refresh' }));

  return () => {
    // Pages that were added up are out of date, so it starts again from the first.
    if (receiver.addsPages) searches.clear();
    // An autosave leaves the person in their form.
    else if (submission.cause === 'submit' && !submission.isSuperseded) searches.endDetour();
    if (!reception || !isCurrent()) return now.refresh(scene);
    loader.abortReads();
    const response = { ...answer.response, redirected: false };
    loader.passOffAsRead({ request, cause: 'refresh', response, data: reception.data }, reception);
  };
}

export function writeJob(now: Situation, arrival: Arrival): Job {
  const { loader, receiver } = now;
  const { request, cause, origin, scene } = arrival;
  const { submission } = scene;
  const shownAtStart = receiver.content?.origin.record;
  let refresh: (() => void) | undefined;

  /** A read that is still under way began before this write, and would undo it. */
  const outrankingReads = ({ data, show }: Reception): Reception => ({
    data,
    show:
      show &&
      (() => {
        if (origin.record === now.source.record) loader.abortReads();
        show();
      }),
  });

  const receive = async (answer: Answer, outcome: Outcome): Promise<Reception> => {
    receiver.forgetLastRead();
    const isRejected = outcome === 'rejected';
    if (outcome === 'saved' && submission && isReadable(now.source)) {
      refresh = await prepareRefresh(now, answer, arrival, submission);
      return unshown(answer);
    }
    // The answer for one record must not take the place of another. A form that the author wrote is in neither.
    const hasMovedOn = shownAtStart !== undefined && receiver.content?.origin.record !== shownAtStart;
    if (submission?.isSuperseded || (isRejected && hasMovedOn)) return unshown(answer);
    if (isRejected) return outrankingReads(await receiver.receiveRejection(answer, arrival));
    return outcome === 'saved' ? outrankingReads(await receiver.receive(answer, arrival)) : unshown(answer);
  };

  const onEnd = (outcome: Outcome): void => {
    if (outcome !== 'saved') return;
    refresh?.();
    if (cause !== 'input') now.panel?.onCompleted();
  };
  return { request, cause, submission, ask: scene.ask, receive, onEnd };
}
