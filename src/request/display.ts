import { ScopeProvider } from '../binding/context.js';
import { Scope } from '../binding/scope.js';
import { TemplateOutlet } from '../binding/template/outlet.js';
import { contains, selectAmong } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { Bearing, watchField } from '../fields/fields.js';
import { holdsOwnInput } from '../morph/undoing.js';
import { outputOf } from '../copies/output.js';
import { holdsForm } from '../fields/records.js';
import { markedSource, markSource } from '../copies/source-mark.js';
import { hasUnsent } from '../fields/unsent.js';
import type { Host } from '../elements/host.js';
import { responseOf } from '../http/errors.js';
import type { LoadingOptions } from '../loading/options.js';
import { Stage, type Scene } from '../loading/stage.js';
import { submissionsIn } from '../loading/forms/submission.js';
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
  readonly #stage: Stage;
  readonly #html: HtmlOutlet;
  /** For a rejection that has only the errors, which go above the form and not in its place. */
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
    this.#stage = new Stage(host, host);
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
      this.#show(isNew && content ? this.#takeSubject(content) : { kind: 'refresh' }, isNew);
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

  /** Gives the scene for new content. A copy of a panel may have come with the fields of another record. */
  #takeSubject({ scene, origin, url }: Content): Scene {
    const isFirst = this.#subject === undefined;
    const isElsewhere = scene.kind === 'elsewhere';
    if (!isFirst && !isElsewhere && scene.kind !== 'another-record') return scene;
    this.#subject = isElsewhere ? `${origin.record} ${url}` : origin.record;
    const isOtherCopy = isFirst && scene.kind !== 'rejection' && markedSource(this.#host, this.#subject) === 'other';
    return isOtherCopy ? { ...scene, kind: 'another-record' } : scene;
  }

  #recover(): void {
    const outlets = [this.#html, this.#notice];
    if (outlets.filter((outlet) => outlet.recover()).length) this.#standIn.recover(this.#host, this.#fetched);
    if (this.content || !this.#hasDroppedCopy) return;
    for (const outlet of outlets) outlet.show(undefined);
    this.#standIn.update([]);
  }

  #show(scene: Scene, isNew: boolean): void {
    const rejected = scene.kind === 'rejection' ? scene.submission?.form : undefined;
    const written = rejected && !this.isFetched(rejected) ? rejected : undefined;
    const fetched = (): Node[] => this.#fetched;
    const change = (): void => {
      if (isNew) this.#updatePages(scene);
      this.#showHtml(scene, rejected);
      this.#template.render(this.#pages);
    };
    this.#stage.show(scene, fetched, change, () => this.#standIn.update(fetched(), written));
  }

  #showHtml({ kind, submission }: Scene, rejected: HTMLFormElement | undefined): void {
    const { content } = this;
    const html = content?.data instanceof DocumentFragment ? content.data : undefined;
    const wouldLoseForm =
      html &&
      rejected &&
      this.#html.owns(rejected) &&
      submission!.marks.names.size > 0 &&
      !holdsForm(html.childNodes, submission!.marks);
    this.#notice.show(wouldLoseForm ? html : undefined, 'replace', { form: rejected });
    if (wouldLoseForm) return;
    const undoes = submission?.isSubmitted && !submission.isSuperseded ? submission.form : undefined;
    const options = { form: rejected, startsAfresh: kind === 'another-record', undoes };
    this.#html.show(this.#isPlain ? asPlainText(content!) : html, content?.swap, options);
  }

  /** By tag too, as a `sinew-text` may not be defined yet. */
  get #hasBindings(): boolean {
    return Boolean(
      this.#template.childTemplate ?? (this.#scope.watchers?.size || this.#host.querySelector('sinew-text')),
    );
  }

  #updatePages({ kind, submission }: Scene): void {
    const { content } = this;
    const data = dataOf(content);
    const rendered = kind === 'rejection' || kind === 'another-record' ? this.#template.nodes : [];
    // The server's errors are no reason to take away a rendered form, with all that is typed in it.
    const holdsTyping = hasUnsent(fieldsIn(rendered)) || rendered.some((node) => contains(node, submission?.form));
    if (kind === 'rejection' && holdsTyping) return;
    if (kind === 'another-record') {
      for (const each of submissionsIn(rendered, submission)) each.supersede();
      for (const field of fieldsIn(rendered)) watchField(field, Bearing.Nearby);
      if (selectAmong(rendered, '*').some(holdsOwnInput)) this.#pages = [];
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
