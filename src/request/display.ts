import { ScopeProvider } from '../binding/context.js';
import { Scope } from '../binding/scope.js';
import { TemplateOutlet } from '../binding/template/outlet.js';
import { outputOf } from '../copies/output.js';
import { markedSource, markSource } from '../copies/source-mark.js';
import { unshadowed } from '../core/dom.js';
import { contains } from '../core/tree.js';
import { tryFocus } from '../dom/focus.js';
import type { Host } from '../elements/host.js';
import { fieldsOf } from '../fields/entries.js';
import { keepingOldForms } from '../fields/rendered-forms.js';
import { holdsUnsent } from '../fields/unsent.js';
import { responseOf } from '../http/errors.js';
import type { LoadingOptions } from '../loading/options.js';
import { Renderer } from '../loading/renderer.js';
import { createUpdate, type Update } from '../loading/update.js';
import type { Content } from './content.js';
import { HtmlOutlet } from './html-outlet.js';
import { StandIn } from './stand-in.js';

/** What a template can show. */
function dataOf(content: Content | undefined): unknown {
  return content?.kind === 'html' ? undefined : (content?.data ?? undefined);
}

function asPlainText({ kind, data }: Content): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment
    .appendChild(document.createElement('pre'))
    .append(kind === 'json' ? JSON.stringify(data, null, 2) : String(data));
  return fragment;
}

/** Puts a panel's content into its light DOM: through its template, as HTML, or as plain text. */
export class Display {
  /** What is on screen. */
  content?: Content;
  readonly #host: Host;
  readonly #scope: Scope;
  readonly #renderer: Renderer;
  readonly #html: HtmlOutlet;
  /** For what goes above the content: a rejection that has only the errors, or a sent form that the content lacks. */
  readonly #notice: HtmlOutlet;
  readonly #standIn = new StandIn();
  readonly #template: TemplateOutlet;
  readonly #errorTemplate: TemplateOutlet;
  readonly #errorScope = new Scope();
  /** The template is rendered once for each. */
  #pages: Scope[] = [];
  #error?: Error;
  /** It changes with the page's translations. */
  #errorMessage?: string;
  #isPlain = false;
  #hasDroppedCopy = false;
  /** What the content is a view of. Polls, searches, writes and further pages leave it as it is. */
  #subject?: string;

  constructor(host: Host & LoadingOptions) {
    this.#host = host;
    this.#scope = new ScopeProvider(host).scope;
    this.#renderer = new Renderer(host);
    this.#template = new TemplateOutlet(host);
    this.#errorTemplate = new TemplateOutlet(host, 'error');
    this.#html = new HtmlOutlet(host, 'html');
    this.#notice = new HtmlOutlet(host, 'notice');
  }

  /** Whether a node came as HTML. */
  isFetched(node: Node): boolean {
    return this.#html.owns(node) || this.#notice.owns(node);
  }

  /** Whether a node came as HTML or was rendered, and is not the author's own. */
  shows(node: Node): boolean {
    return outputOf(this.#host).some((each) => contains(each, node));
  }

  update(content: Content | undefined, error: Error | undefined): void {
    this.#recover();
    const isNew = content !== this.content;
    const isPlain = dataOf(content) !== undefined && Boolean(content?.kind) && !content?.isEmpty && !this.#hasBindings;
    if (isNew || isPlain !== this.#isPlain) {
      this.content = content;
      this.#isPlain = isPlain;
      if (isNew && content) this.#takeSubject(content);
      this.#show(isNew && content ? content.update : createUpdate(this.#host, 'reload'), isNew);
    } else {
      this.#template.render(content || this.#hasDroppedCopy ? this.#pages : undefined);
    }

    if (!content) this.#subject = undefined;
    if (content || isNew || this.#hasDroppedCopy) markSource(this.#host, this.#subject);

    if (error && (error !== this.#error || error.message !== this.#errorMessage)) {
      const response = responseOf(error);
      this.#errorScope.assign({ status: response?.status ?? 0, message: error.message, body: response?.body });
    }
    this.#error = error;
    this.#errorMessage = error?.message;
    this.#errorTemplate.render(error ? [this.#errorScope] : []);
  }

  /** What a copy of a panel came with is not what it is now asked to show. */
  dropCopy(): void {
    this.#hasDroppedCopy = true;
    this.#host.requestUpdate();
  }

  get #fetched(): Node[] {
    return [...this.#notice.nodes, ...this.#html.nodes];
  }

  /** A copy of a panel may have come with the fields of another record, and its first answer is then another page. */
  #takeSubject({ update, origin, url }: Content): void {
    const { submission } = update;
    const isFirst = this.#subject === undefined;
    // A GET form with text in it searches the record that is shown, where one with only choices may pick another.
    const hasText = submission && fieldsOf(submission.form).some(({ type }) => type === 'search' || type === 'text');
    const isPicked = submission?.isWrite === false && (!hasText || update.kind === 'another-page');
    if (isFirst || isPicked || update.kind === 'another-page')
      this.#subject = isPicked ? `${origin.record} ${url}` : origin.record;
    if (isFirst && update.outcome !== 'rejected' && markedSource(this.#host, this.#subject!) === 'other')
      update.kind = 'another-page';
  }

  #recover(): void {
    const outlets = [this.#html, this.#notice];
    if (outlets.filter((outlet) => outlet.recover()).length) this.#standIn.recover(this.#host, this.#fetched);
    if (this.content || !this.#hasDroppedCopy) return;
    for (const outlet of outlets) outlet.show(undefined);
    this.#standIn.update([]);
  }

  #show(update: Update, isNew: boolean): void {
    const { submission, outcome, kind } = update;
    const isAnswered = submission && (submission.isWrite || outcome === 'rejected');
    const written = isAnswered && !this.isFetched(submission.form) ? submission.form : undefined;
    const change = (): void => {
      const rendered = this.#template.nodes;
      if (isNew) this.#updatePages(update);
      this.#showHtml(update);
      if (kind === 'another-page') this.#template.render(this.#pages, undefined, false);
      else keepingOldForms(update, this.#host, rendered, () => this.#template.render(this.#pages));
    };
    // On the same page, a template sees to its own fields.
    const content = (): Node[] => [...this.#fetched, ...(kind === 'another-page' ? this.#template.nodes : [])];
    const toFocus = this.#renderer.render(update, content, change);
    const isInPage = written && unshadowed(written).isConnected;
    this.#standIn.update(this.#fetched, isInPage ? written : undefined, outcome === 'rejected');
    toFocus.some((element) => tryFocus(element));
  }

  #showHtml(update: Update): void {
    const { content } = this;
    const { submission, outcome } = update;
    const html = content?.data instanceof DocumentFragment ? content.data : undefined;
    const isFormAtStake = outcome === 'rejected' && submission?.names.size && this.#html.owns(submission.form);
    if (html && isFormAtStake && !submission.hasVersionIn(html.childNodes)) return this.#notice.show(html, update);

    const sent = content?.update === update ? content.update.formVersion : undefined;
    const notice = sent?.ownerDocument.createDocumentFragment();
    const reloaded = sent && html && submission!.versionIn(html.childNodes, false);
    if (reloaded) unshadowed(reloaded).replaceWith(sent);
    else notice?.append(sent!);
    const isBeingCorrected = update.kind === 'same-page' && !submission && holdsUnsent(this.#notice.nodes);
    if (!content || !isBeingCorrected) this.#notice.show(reloaded ? undefined : notice, update);
    this.#html.show(this.#isPlain ? asPlainText(content!) : html, update, content?.swap);
  }

  /** By tag too, as a `sinew-text` may not be defined yet. */
  get #hasBindings(): boolean {
    return Boolean(
      this.#template.childTemplate ?? (this.#scope.watchers?.size || this.#host.querySelector('sinew-text')),
    );
  }

  #updatePages({ kind, outcome, submission }: Update): void {
    const { content } = this;
    const data = dataOf(content);
    if (outcome === 'rejected') {
      // The server's errors are no reason to take away a rendered form, with all that is typed in it.
      const rendered = this.#template.nodes;
      if (holdsUnsent(rendered) || rendered.some((node) => contains(node, submission?.form))) return;
    } else if (kind === 'another-page') {
      this.#pages = [];
    }

    this.#scope.assign(data);
    if (data === undefined) {
      this.#pages = [];
    } else if (content?.swap === 'replace') {
      // The first page's nodes are kept, and with them its focus.
      this.#pages = [this.#pages[0] ?? new Scope()];
      this.#pages[0]!.assign(data);
    } else {
      this.#pages[content?.swap === 'append' ? 'push' : 'unshift'](new Scope(data));
    }
  }
}
