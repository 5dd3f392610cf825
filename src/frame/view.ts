import { unshadowed } from '../core/dom.js';
import { restoreDrafts, takeDrafts } from '../fields/drafts.js';
import { fieldsIn } from '../fields/entries.js';
import { focusArea } from '../dom/focus.js';
import { markedSource, markSource } from '../copies/source-mark.js';
import { isSamePage } from '../http/encode.js';
import type { RequestResult } from '../http/types.js';
import { mayMoveFocus } from '../loading/attention.js';
import type { Outcome } from '../loading/exchange.js';
import { pageAround } from '../loading/hosts.js';
import type { Page } from '../loading/page.js';
import { Stage, type Scene } from '../loading/stage.js';
import { FrameContent } from './content.js';
import { FrameHistory, type Keepsake } from './page/history.js';
import type { FrameOptions } from './options.js';
import { passageOf, sceneKindOf, type Passage } from './passage.js';
import { fragmentTarget, rememberScroll, scrollToStart } from './page/scroll.js';
import { isNavigation, isWrite, type Visit } from './visit.js';

/** An answer that is to be the frame's content. */
export interface Arrival {
  visit: Visit;
  outcome: Outcome;
  response: RequestResult;
  page: Page;
  nodes: Node[];
}

/** `fetch` leaves out the `#fragment`, which the browser would carry through a redirect. */
export function addressOf({ request }: Visit, { url }: RequestResult): string {
  return url.split('#')[0]! + new URL(request.url).hash;
}

/** The page that a frame shows: its content and, with `history`, its address, title, scroll position and focus. */
export class FrameView {
  /** The URL to ask for this page again, once the frame has one of its own. The answer to a write has none. */
  url?: string;
  /**
   * - `as-served`: a GET of `url` gave this content.
   * - `altered`: parts of it have been updated since.
   * - `answer`: it is the answer to a write.
   */
  state: 'as-served' | 'altered' | 'answer' = 'as-served';
  /** The title of the page that a person has just gone to. */
  news?: string;
  readonly content: FrameContent;
  readonly stage: Stage;
  readonly history: FrameHistory;
  readonly #frame: HTMLElement;
  /** Whether the content is that of `src`, which the address bar does not name. */
  #isFromSrc = false;
  /** Whether a link or a form has led it to a page that the address bar does not name. */
  #hasLeftPage = false;
  #isTypedSearch = false;
  /** The URL that was asked for when it came to this page, if that is not the page around it. */
  #subject?: string;
  /** For the page that Back or Forward is fetching. */
  #awaited?: Keepsake;

  /** `travel` is to fetch the page of the entry that Back or Forward has led to, or else only to drop what is under way. */
  constructor(frame: HTMLElement, options: FrameOptions, travel: (url: string | undefined) => void) {
    this.#frame = frame;
    this.content = new FrameContent(frame);
    this.stage = new Stage(frame, options);
    this.history = new FrameHistory(
      frame,
      () => this.#remember(),
      (keepsake) => {
        const url = keepsake === 'shown' || keepsake.copy ? undefined : (keepsake.url ?? this.#frame.ownerDocument.URL);
        if (keepsake !== 'shown') this.#awaited = keepsake;
        travel(url);
        if (keepsake === 'shown') return;
        if (keepsake.copy) this.#showCopy(keepsake.copy);
      },
    );
  }

  get shownUrl(): string {
    return this.url ?? pageAround(this.#frame);
  }

  /** Whether the address bar will say where this visit's answer came from. */
  movesAddress(visit: Visit): boolean {
    if (!this.history.isOn || visit.cause === 'load') return false;
    if (visit.cause === 'input') return !isWrite(visit);
    if (visit.cause === 'history') return this.#awaited?.url === undefined;
    return isNavigation(visit) || !this.#isFromSrc;
  }

  /** To be called as a morph begins. Content that is the page's own is the morph's to update, and needs no rescue. */
  expectMorph(): void {
    if (this.#showsOtherPage) this.content.expectMorph();
  }

  /** To be called after another library has morphed the page. Unless it shows another page, its content is the morph's. */
  recover(): void {
    this.content.recover(this.#showsOtherPage);
    this.#markSubject(this.#subject);
    if (this.#showsOtherPage) return;
    this.url = undefined;
    this.state = 'as-served';
  }

  show({ visit, outcome, response, page, nodes }: Arrival): Passage {
    const { ask, submission } = visit;
    const address = addressOf(visit, response);
    const passage = this.#passageOfCopy(visit) ?? passageOf(visit, outcome, this.shownUrl, address);
    const isNewPage = passage !== 'same-page';
    const movesAddress = this.movesAddress(visit);
    this.#takeAddress(visit, response, movesAddress);
    if (isNewPage || visit.cause === 'load') this.#markSubject(visit.request.url);
    if (movesAddress && page.title !== undefined) this.#frame.ownerDocument.title = page.title;
    this.news = movesAddress && isNewPage ? page.title : undefined;

    // With no Back button to bring a form back after a sign-in or an error, its entries wait for it to return.
    const setsAside = !this.history.isOn && (outcome === 'signed-out' || outcome === 'failed');
    const scene: Scene = { kind: sceneKindOf(passage, visit, outcome), submission, ask, setsAside };
    const isFocusFree = mayMoveFocus(scene);
    this.#change(scene, nodes, isNewPage, () => {
      if (visit.cause === 'history') return this.#restore();
      if (!isFocusFree || !isNewPage || !movesAddress) return;
      scrollToStart(this.#frame);
      focusArea(this.#frame);
    });
    const place = isFocusFree && outcome !== 'rejected' && isNavigation(visit) && fragmentTarget(this.#frame, address);
    if (place) {
      unshadowed(place).scrollIntoView();
      focusArea(place);
    }
    return passage;
  }

  get #showsOtherPage(): boolean {
    return this.#isFromSrc || this.#hasLeftPage;
  }

  #markSubject(url: string | undefined): void {
    this.#subject = this.#showsOtherPage ? url : undefined;
    markSource(this.#frame, this.#subject);
  }

  /** A copy of a frame has the original's page in it, which its first read may or may not ask for. */
  #passageOfCopy({ cause, request, submission }: Visit): Passage | undefined {
    if (this.url !== undefined || submission || cause === 'link' || cause === 'history') return undefined;
    const marked = markedSource(this.#frame, request.url);
    if (marked === 'unmarked') return undefined;
    return marked === 'same' ? 'same-page' : 'another-record';
  }

  #takeAddress(visit: Visit, response: RequestResult, movesAddress: boolean): void {
    const { cause } = visit;
    const { shownUrl } = this;
    const address = addressOf(visit, response);
    const isAnswer = isWrite(visit) && !response.redirected;
    if (movesAddress) this.#moveAddress(visit, address);
    else if (cause === 'history') this.history.replace(this.#frame.ownerDocument.URL);
    this.url = isAnswer ? shownUrl : address;
    this.#hasLeftPage = !isSamePage(this.url, pageAround(this.#frame));
    if (cause === 'load' || cause === 'history' || movesAddress) this.#isFromSrc = !movesAddress;
    if (cause !== 'input' || !isWrite(visit)) this.state = isAnswer ? 'answer' : 'as-served';
  }

  /** What the person went to adds an entry, unless it is a link to the present address, or a search that they have typed. */
  #moveAddress(visit: Visit, address: string): void {
    const { cause, request } = visit;
    const isRepeat = cause === 'link' || (this.#isTypedSearch && !isWrite(visit));
    const isStaying = cause === 'history' || (isRepeat && isSamePage(request.url, this.#frame.ownerDocument.URL));
    if (isNavigation(visit) && !isStaying) this.history.push(address);
    else this.history.replace(address);
    this.#isTypedSearch = cause === 'input';
  }

  #change(scene: Scene, nodes: Node[], startsAfresh: boolean, afterwards: () => void): void {
    const { submission } = scene;
    const undoes = submission?.isSubmitted ? this.#frame : undefined;
    const change = (): void => this.content.show(nodes, { startsAfresh, form: submission?.form, undoes });
    this.stage.show(scene, () => this.content.nodes, change, afterwards);
  }

  #remember(): Keepsake {
    const { state, url, content } = this;
    // The browser keeps no passwords in its history either.
    const fields = fieldsIn(content.nodes).filter(({ type }) => type !== 'password');
    return {
      restoreScroll: rememberScroll(this.#frame),
      drafts: takeDrafts(fields),
      url: this.#isFromSrc || state === 'answer' ? url : undefined,
      copy:
        state === 'as-served'
          ? undefined
          : { nodes: content.snapshot(), title: this.#frame.ownerDocument.title, isAnswer: state === 'answer' },
    };
  }

  #showCopy({ nodes, title, isAnswer }: NonNullable<Keepsake['copy']>): void {
    this.history.replace(this.#frame.ownerDocument.URL);
    this.url = this.#awaited?.url ?? this.#frame.ownerDocument.URL;
    this.#frame.ownerDocument.title = title;
    this.#hasLeftPage = false;
    this.#markSubject(undefined);
    this.news = title;
    this.state = isAnswer ? 'answer' : 'altered';
    this.#change({ kind: 'another-record' }, nodes, true, () => this.#restore());
  }

  #restore(): void {
    const { drafts, restoreScroll } = this.#awaited ?? {};
    this.#awaited = undefined;
    if (drafts) restoreDrafts(drafts, fieldsIn(this.content.nodes));
    restoreScroll?.();
    focusArea(this.#frame);
  }
}
