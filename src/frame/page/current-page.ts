import { markedSource, markSource } from '../../copies/source-mark.js';
import { ancestry, is, unshadowed } from '../../core/dom.js';
import { focusArea, tryFocus } from '../../dom/focus.js';
import { isPassword } from '../../fields/entries.js';
import { keyedByForm, restoreFields, snapshotOf, type FieldSnapshot } from '../../fields/pairing.js';
import { isSamePage } from '../../http/encode.js';
import type { RequestResult } from '../../http/types.js';
import type { Announcer } from '../../loading/announcements/announcer.js';
import type { Answer } from '../../loading/answer.js';
import { pageAround } from '../../loading/hosts.js';
import { Renderer } from '../../loading/renderer.js';
import { createUpdate, mayMoveFocus, type Update } from '../../loading/update.js';
import { isSuccess } from '../../loading/verdict.js';
import { FrameContent } from '../content.js';
import type { FrameOptions } from '../options.js';
import { isNavigation, kindOf, type Visit } from '../visit.js';
import { currentHeadOf, HeadUpdate, type PageHead } from './head.js';
import { FrameHistory, type PageSnapshot } from './history.js';
import { hasNestedDraft, restoreSourceMarks, sourceMarksIn, unstorable } from './nested-frames.js';
import { scheduleRefresh } from './refresh.js';
import { codeOf, PageScripts, scriptsIn } from './scripts.js';
import { fragmentTarget, rememberScroll, rememberView, scrollToStart, watchForNewText } from './scroll.js';
import { servedHeadOf } from './served-head.js';

/** `fetch` leaves out the `#fragment`, which the browser would carry through a redirect. */
export function addressOf(visit: Visit, { url }: RequestResult): string {
  return url.split('#')[0]! + new URL(visit.url).hash;
}

/** As the browser does, it keeps what was sent too, and no passwords. */
function draftsIn(nodes: Node[]): FieldSnapshot[] {
  const snapshots = keyedByForm(nodes).map(snapshotOf);
  const drafts = snapshots.filter(({ field, status }) => status !== 'default' && !isPassword(field));
  return drafts.map((draft) => ({ ...draft, status: 'unsent', hadFocus: false }));
}

/** After a redirect, a form that still holds what was sent may have been refused in words that `invalid` does not know. */
function mayBeRefusal(
  { outcome, submission, keepsScroll }: Visit,
  { redirected }: RequestResult,
  content: Node[],
): boolean {
  if (outcome === 'rejected' || !redirected) return true;
  const version = submission?.versionIn(content, false);
  return !keepsScroll && version !== undefined && submission!.isEchoedBy(version);
}

/** The page that a frame shows: its content and, with `history`, its address, title, scroll position and focus. */
export class CurrentPage {
  /** The URL to ask for this page again, once the frame has one of its own. The answer to a write has none. */
  url?: string;
  /**
   * - `as-served`: a GET of `url` gave this content.
   * - `altered`: parts of it have been updated since.
   * - `answer`: it is the answer to a write.
   */
  state: 'as-served' | 'altered' | 'answer' = 'as-served';
  readonly content: FrameContent;
  readonly renderer: Renderer;
  readonly history: FrameHistory;
  readonly scripts: PageScripts;
  readonly #frame: HTMLElement;
  readonly #announcer: Announcer;
  /** Whether the content is that of `src`, which the address bar does not name. */
  #isFromSrc = false;
  /** Whether a link or a form has led it to a page that the address bar does not name. */
  #hasLeftPage = false;
  #isTypedSearch = false;
  /** The URL that was asked for when it came to this page, if that is not the page around it. */
  #source?: string;
  /** Undefined for the first page. */
  #head?: PageHead;
  #cancelRefresh?: () => void;
  /** For the page that Back or Forward is fetching. */
  #awaited?: PageSnapshot;

  /** `travel` is to fetch the page of the entry that Back or Forward has led to, or else only to drop what is under way. */
  constructor(frame: HTMLElement, options: FrameOptions, announcer: Announcer, travel: (url?: string) => void) {
    this.#frame = frame;
    this.#announcer = announcer;
    this.content = new FrameContent(frame);
    this.scripts = new PageScripts(frame, options);
    this.renderer = new Renderer(options);
    this.history = new FrameHistory(
      frame,
      () => this.#snapshot(),
      (snapshot) => {
        if (snapshot === 'shown') return travel();
        this.#awaited = snapshot;
        travel(snapshot.copy ? undefined : (snapshot.url ?? frame.ownerDocument.URL));
        if (snapshot.copy) this.#showCopy(snapshot.copy);
      },
    );
  }

  get shownUrl(): string {
    return this.url ?? pageAround(this.#frame);
  }

  /** Whether the address bar will say where this visit's answer came from. */
  movesAddress(visit: Visit): boolean {
    if (!this.history.isOn || visit.cause === 'load') return false;
    if (visit.cause === 'input') return !visit.isWrite;
    if (visit.cause === 'history') return !this.#awaited?.isFromSrc;
    return isNavigation(visit) || !this.#isFromSrc;
  }

  kindOf(visit: Visit, response: RequestResult): Update['kind'] {
    // A copy of a frame has the original's page in it, which its first read may or may not ask for.
    const isFirstRead = this.url === undefined && !isNavigation(visit) && !visit.submission && visit.cause !== 'link';
    const marked = isFirstRead ? markedSource(this.#frame, visit.url) : 'unmarked';
    if (marked === 'unmarked') return kindOf(visit, this.shownUrl, response.url);
    return marked === 'same' ? 'same-page' : 'another-page';
  }

  start(): void {
    this.content.adoptOnceParsed();
    this.scripts.start();
    if (this.#frame.ownerDocument.body) servedHeadOf(this.#frame.ownerDocument);
  }

  stop(): void {
    this.history.stop();
    this.#cancelRefresh?.();
  }

  /** Returns the scripts in the content that a page load would now run. */
  show(visit: Visit, answer: Answer, nodes: Node[]): HTMLScriptElement[] {
    const frame = this.#frame;
    const { response, page } = answer;
    const movesAddress = this.movesAddress(visit);
    const isAnotherPage = visit.kind === 'another-page';
    const isRejection = visit.outcome === 'rejected';
    this.#takeAddress(visit, response, movesAddress);
    unstorable.delete(this.#frame);
    this.noteCaching(response);
    if (isAnotherPage || visit.cause === 'load') this.#markSource(visit.url);
    if (movesAddress) this.#followHead(visit, answer);
    this.#announcer.title = movesAddress && isAnotherPage ? page!.title : undefined;

    // Scripts that are to run again must find the elements as the server sent them.
    const restartsScripts =
      isNavigation(visit) && !isRejection && this.scripts.runFor(visit) && scriptsIn(nodes).length > 0;
    if (restartsScripts) visit.kind = 'another-page';
    const before = this.scripts.inFrame;
    const hasRun = new Set<unknown>(visit.kind === 'another-page' ? before : before.map(codeOf));

    const isFocusFree = mayMoveFocus(visit);
    const stopWatching = isFocusFree && visit.isWrite && !isAnotherPage && watchForNewText(frame);
    // A refusal or an error has to be seen, wherever it is.
    const restoreView = visit.keepsScroll && isSuccess(visit.outcome!) ? rememberView(frame) : undefined;
    const toFocus = this.#render(visit, nodes);
    const firstNewText = stopWatching && stopWatching();
    const newText = firstNewText && mayBeRefusal(visit, response, this.content.nodes) && firstNewText;
    if (visit.cause === 'history') {
      this.#restore();
    } else if (restoreView) {
      if (movesAddress) this.history.followFragment();
      restoreView();
    } else if (isFocusFree && isAnotherPage && movesAddress) {
      scrollToStart(frame);
      focusArea(frame);
    }
    const isFocusMoved = !restoreView && toFocus.some((element) => tryFocus(element));
    // A refusal that marks no field would go unseen from a button far down the page.
    const message = newText || (isFocusFree && isRejection && visit.submission?.form);
    if (message && !isFocusMoved) unshadowed(message).scrollIntoView({ block: newText ? 'nearest' : 'start' });
    if (isFocusFree && !isRejection && !restoreView && isNavigation(visit))
      this.#goToFragment(addressOf(visit, response), movesAddress);
    return this.scripts.inFrame.filter((script) => !hasRun.has(script) && !hasRun.has(codeOf(script)));
  }

  noteCaching({ headers }: RequestResult): void {
    if (/\bno-store\b/i.test(headers.get('cache-control') ?? '')) unstorable.add(this.#frame);
  }

  /** To be called as another library begins a morph. Content that is the page's own is that library's to update. */
  beforeMorph(): void {
    if (this.#showsOtherPage) this.content.beforeMorph();
  }

  /** To be called after another library has morphed the page. Unless it shows another page, its content is the morph's. */
  recover(): void {
    this.content.recover(this.#showsOtherPage);
    this.#markSource(this.#source);
    if (this.#showsOtherPage) return;
    this.url = undefined;
    this.state = 'as-served';
  }

  get #showsOtherPage(): boolean {
    return this.#isFromSrc || this.#hasLeftPage;
  }

  #render(update: Update, nodes: Node[]): Element[] {
    const { content } = this;
    return this.renderer.render(
      update,
      () => content.nodes,
      () => content.show(update, nodes),
    );
  }

  #followHead(visit: Visit, answer: Answer): void {
    const { title } = answer.page!;
    if (title !== undefined) this.#frame.ownerDocument.title = title;
    visit.head?.commit();
    this.#head = visit.head?.next ?? this.#head;
    this.#cancelRefresh?.();
    this.#cancelRefresh = scheduleRefresh(this.#frame, answer);
    if (isNavigation(visit)) this.scripts.warnOfLayoutScripts();
  }

  #goToFragment(address: string, isInAddressBar: boolean): void {
    const place = fragmentTarget(this.#frame, address);
    if (!place) return;
    if (isInAddressBar) this.history.followFragment();
    for (const around of ancestry(place).slice(1))
      if (is(around, 'HTMLDetailsElement') && unshadowed(place).closest('summary')?.parentNode !== around)
        around.open = true;
    unshadowed(place).scrollIntoView();
    focusArea(place);
  }

  #markSource(url: string | undefined): void {
    this.#source = this.#showsOtherPage ? url : undefined;
    markSource(this.#frame, this.#source);
  }

  #takeAddress(visit: Visit, response: RequestResult, movesAddress: boolean): void {
    const { cause, isWrite } = visit;
    const { shownUrl } = this;
    const address = addressOf(visit, response);
    const isAnswer = isWrite && !response.redirected;
    if (movesAddress) this.#moveAddress(visit, address);
    else if (cause === 'history') this.history.replace(this.#frame.ownerDocument.URL);
    this.url = isAnswer ? shownUrl : address;
    this.#hasLeftPage = !isSamePage(this.url, pageAround(this.#frame));
    if (cause === 'load' || cause === 'history' || movesAddress) this.#isFromSrc = !movesAddress;
    if (cause !== 'input' || !isWrite) this.state = isAnswer ? 'answer' : 'as-served';
  }

  /** What the person went to adds an entry, unless it is a link to the present address, or a search that they have typed. */
  #moveAddress(visit: Visit, address: string): void {
    const { cause } = visit;
    const isRepeat = cause === 'link' || (this.#isTypedSearch && !visit.isWrite);
    const isStaying = cause === 'history' || (isRepeat && isSamePage(visit.url, this.#frame.ownerDocument.URL));
    if (isNavigation(visit) && !isStaying)
      this.history.enter(address, visit.replacesEntry ? 'replaceState' : 'pushState');
    else this.history.replace(address);
    this.#isTypedSearch = cause === 'input';
  }

  #snapshot(): PageSnapshot {
    const { state, url, content } = this;
    const { title } = this.#frame.ownerDocument;
    const drafts = draftsIn(content.nodes);
    const hasCopy = (state !== 'as-served' || hasNestedDraft(drafts, content.nodes)) && !unstorable.has(this.#frame);
    return {
      restoreScroll: rememberScroll(this.#frame),
      drafts,
      isFromSrc: this.#isFromSrc,
      url: this.#isFromSrc || state === 'answer' ? url : undefined,
      copy: hasCopy
        ? {
            nodes: content.snapshot(),
            sourceMarks: sourceMarksIn(content.nodes),
            title,
            head: this.#head ?? currentHeadOf(this.#frame.ownerDocument),
            isAnswer: state === 'answer',
          }
        : undefined,
    };
  }

  #showCopy({ nodes, sourceMarks, title, head, isAnswer }: NonNullable<PageSnapshot['copy']>): void {
    const page = this.#frame.ownerDocument;
    this.history.replace(page.URL);
    this.url = this.#awaited?.url ?? page.URL;
    this.#announcer.title = page.title = title;
    this.#cancelRefresh?.();
    new HeadUpdate(page, (this.#head = head)).commit();
    this.#hasLeftPage = false;
    unstorable.delete(this.#frame);
    this.#markSource(undefined);
    this.state = isAnswer ? 'answer' : 'altered';
    this.#render({ ...createUpdate(this.#frame, 'history'), kind: 'another-page' }, nodes);
    restoreSourceMarks(sourceMarks, this.content.nodes);
    this.#restore();
    this.scripts.runAgain();
  }

  #restore(): void {
    const { drafts, restoreScroll } = this.#awaited ?? {};
    this.#awaited = undefined;
    if (drafts?.length) restoreFields(drafts, keyedByForm(this.content.nodes));
    if (restoreScroll && this.history.isOn) this.history.followFragment();
    restoreScroll?.();
    focusArea(this.#frame);
  }
}
