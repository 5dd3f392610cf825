// Which of an answer's scripts a page load would run and this document has not, and what a frame does about them.
import { digestOf } from '../../core/digest.js';
import { is, windowOf } from '../../core/dom.js';
import { report } from '../../core/errors.js';
import { contains, selectAmong } from '../../core/tree.js';
import { sourceOf } from '../../dom/sources.js';
import { warn } from '../../elements/host.js';
import type { Answer } from '../../loading/answer.js';
import { baseOf } from '../../loading/rebase.js';
import { Mounted } from '../../morph/mounted.js';
import { declaredShadowRootsIn } from '../../morph/shadow-roots.js';
import { openInBrowser } from '../hand-over.js';
import type { FrameOptions } from '../options.js';
import { isUpdatable } from '../parts.js';
import { hasAddress } from '../placement.js';
import { isNavigation, type Visit } from '../visit.js';
import { isAllowedBy } from './policy.js';
import { isModule, runScripts, type PendingScript } from './run-scripts.js';

const MANUAL = 'See "Starting widgets" in node_modules/sinew-elements/docs/frame.md#starting-widgets.';

const CLASSIC = /^((text|application)\/(x-)?(java|ecma|j|live)script[\d.]*)?$/i;

const isClassic = (script: HTMLScriptElement): boolean => CLASSIC.test(script.type.trim()) && !script.noModule;

/** Those that would run: no JSON, import map or other data. */
export function scriptsIn(nodes: Iterable<Node>): HTMLScriptElement[] {
  const hasCode = (script: HTMLScriptElement): boolean => (script.getAttribute('src') ?? script.text).trim() !== '';
  const own = selectAmong(nodes, 'script').filter((script) => is(script, 'HTMLScriptElement'));
  const shadowed = declaredShadowRootsIn(nodes).flatMap(({ content }) => scriptsIn(content.children));
  return [...own.filter((script) => (isClassic(script) || isModule(script)) && hasCode(script)), ...shadowed];
}

export const codeOf = (script: HTMLScriptElement): string => digestOf(script.getAttribute('src') ?? script.text);

function pending(inert: HTMLScriptElement, base: string): PendingScript {
  const src = inert.getAttribute('src');
  return { inert, url: src && URL.canParse(src, base) ? new URL(src, base).href : undefined };
}

const keyOf = ({ inert, url }: PendingScript): string => url ?? inert.text.trim();

function nameOf({ inert, url }: PendingScript): string {
  return url ?? `the inline script "${inert.text.trim().replace(/\s+/g, ' ').slice(0, 60)}"`;
}

interface DocumentScripts {
  /** What the URLs of its own scripts were relative to, whatever the address bar has come to say. */
  base: string;
  /** Those that a frame has run from outside its content. */
  ran: Set<string>;
  /** The scripts of one page wait for those of the page before, which may be loading a library that both have. */
  running: Promise<void>;
  warnings: Set<string>;
}

const documents = new WeakMap<Document, DocumentScripts>();

/** The scripts of one frame's pages. */
export class PageScripts {
  readonly #frame: HTMLElement;
  readonly #options: FrameOptions;
  /** The scripts in its content that it or the page load has run, which may therefore run again. */
  readonly #haveRun = new Set<string>();

  constructor(frame: HTMLElement, options: FrameOptions) {
    this.#frame = frame;
    this.#options = options;
  }

  get mode(): NonNullable<FrameOptions['scripts']> {
    return this.#options.scripts ?? 'auto';
  }

  /** A panel's never run. */
  get inFrame(): HTMLScriptElement[] {
    return scriptsIn([this.#frame]).filter(isUpdatable);
  }

  /** A hash for each of the document's scripts. An inline one may hold a token, so those all count as the same. */
  get signature(): string[] {
    const scripts = scriptsIn([this.#page.documentElement]);
    return scripts.map((script) => digestOf(pending(script, this.#document.base).url ?? ''));
  }

  /** To be called before the address bar first moves. */
  start(): void {
    void this.#document;
    for (const script of this.inFrame)
      if (!sourceOf(script) || Mounted.of(script)?.isAdopted) this.#haveRun.add(codeOf(script));
  }

  /** The scripts of a whole page that are outside `content` and that this document has not run. */
  newAround({ page, response }: Answer, content: Node[]): PendingScript[] {
    if (!page?.head || this.mode === 'ignore') return [];
    const base = baseOf(page, response.url);
    const outside = scriptsIn([page.head, ...page.content.children]).filter(
      (script) => !content.some((node) => contains(node, script)),
    );
    const known = new Set([...this.#document.ran, ...this.#layoutScripts.map(keyOf)]);
    return outside.map((script) => pending(script, base)).filter((script) => !known.has(keyOf(script)));
  }

  /** Whether only a page load would do for this answer. The console is told which script was the cause. */
  needPageLoad(answer: Answer, content: Node[]): boolean {
    if (this.mode !== 'auto') return false;
    const base = baseOf(answer.page!, answer.response.url);
    const [cause] = [...this.newAround(answer, content), ...scriptsIn(content).map((script) => pending(script, base))];
    const hasOnload = answer.page!.roots?.[1]!.hasAttribute('onload');
    const name = cause ? nameOf(cause) : hasOnload && 'the onload of its <body>';
    const loss = answer.response.redirected ? 'A message that the server shows only once is missed this time. ' : '';
    if (name) this.#warnOnce(`has the browser load ${answer.response.url}, because of ${name}. ${loss}${MANUAL}`);
    return Boolean(name);
  }

  /** With `auto`, only for what the browser would have been given, if it had an address. */
  runFor(visit: Visit): boolean {
    return (
      this.mode === 'run' ||
      (this.mode === 'auto' && Boolean(this.#options.history) && visit.parts.isWhole && isNavigation(visit))
    );
  }

  /** Runs, or else warns of, the scripts `around` the content and those `inside` it, once that is in the page. */
  finish(
    visit: Visit,
    answer: Answer,
    around: PendingScript[],
    inside: HTMLScriptElement[],
  ): Promise<void> | undefined {
    const { page, response } = answer;
    const base = page?.isWhole ? baseOf(page, response.url) : this.#frame.baseURI;
    const inContent = inside.map((script) => pending(script, base));
    const hasOnload = this.runFor(visit) && visit.kind === 'another-page' && this.#page.body.hasAttribute('onload');
    if (this.mode === 'ignore' || !(around.length || inside.length || hasOnload)) return undefined;
    // Of those around it, the libraries come first, and inline code after the content that it may work on.
    const isEarly = ({ inert, url }: PendingScript): boolean => url !== undefined || contains(page!.head!, inert);
    const all = [...around.filter(isEarly), ...inContent, ...around.filter((script) => !isEarly(script))];
    const scripts = all.filter(
      ({ inert, url }) => this.runFor(visit) && isAllowedBy(answer, sourceOf(inert) ?? inert, url),
    );
    const advice = this.runFor(visit)
      ? 'Its Content-Security-Policy does not allow it by a nonce or a source.'
      : 'Give it scripts="run", or scripts="ignore" to say that this is right.';
    for (const script of all) if (!scripts.includes(script)) this.#warnOnce(`has not run ${nameOf(script)}. ${advice}`);

    const ranBefore = new Set(this.#haveRun);
    for (const script of scripts) {
      if (around.includes(script)) this.#document.ran.add(keyOf(script));
      else this.#haveRun.add(codeOf(script.inert));
    }
    const canReload = Boolean(this.#options.history) && visit.parts.isWhole && hasAddress(visit, answer);
    return this.#run(scripts, (script) => {
      // The names that the same code has declared before stand for the same things.
      if (!script.url && ranBefore.has(codeOf(script.inert))) return true;
      const outcome = canReload ? 'The browser loads the page again.' : 'Other scripts go on seeing the old value.';
      this.#warnOnce(`has met a const, let or class of an earlier page in ${nameOf(script)}. ${outcome}`);
      if (canReload) openInBrowser(windowOf(this.#frame), this.#page.URL);
      return !canReload;
    });
  }

  /** For content that Back has brought from memory. */
  runAgain(): void {
    const scripts = this.mode === 'ignore' ? [] : this.inFrame.filter((script) => this.#haveRun.has(codeOf(script)));
    if (scripts.length)
      void this.#run(
        scripts.map((script) => pending(script, this.#page.baseURI)),
        () => true,
      );
  }

  /** A script that every page has may set up its widgets only once, and nothing can tell. */
  warnOfLayoutScripts(): void {
    const isWritten =
      this.#options === (this.#frame as object) ? this.#frame.hasAttribute('scripts') : this.#options.scripts;
    const classic = this.#layoutScripts.filter(({ inert }) => isClassic(inert));
    if (isWritten || this.mode !== 'auto' || !classic.length) return;
    const names = classic.map(nameOf).join(', ');
    this.#warnOnce(
      `has shown another page, for which these scripts do not run again: ${names}. If they set up widgets, do that on sinew-rendered too. ${MANUAL} Write scripts="auto" to silence this.`,
      'layout',
    );
  }

  #run(scripts: PendingScript[], mayRetry: (script: PendingScript) => boolean): Promise<void> {
    const state = this.#document;
    return (state.running = state.running.then(() => runScripts(this.#page, scripts, mayRetry)).catch(report));
  }

  get #page(): Document {
    return this.#frame.ownerDocument;
  }

  get #document(): DocumentScripts {
    if (!documents.has(this.#page))
      documents.set(this.#page, {
        base: this.#page.baseURI,
        ran: new Set(),
        running: Promise.resolve(),
        warnings: new Set(),
      });
    return documents.get(this.#page)!;
  }

  get #layoutScripts(): PendingScript[] {
    const own = scriptsIn([this.#page.documentElement]).filter(
      (script) => !contains(this.#frame, script) && isUpdatable(script),
    );
    return own.map((script) => pending(script, this.#document.base));
  }

  #warnOnce(message: string, key = message): void {
    if (!this.#document.warnings.has(key)) warn(this.#frame, message);
    this.#document.warnings.add(key);
  }
}
