import { ScopeProvider } from '../../binding/context.js';
import { Scope } from '../../binding/scope.js';
import { TemplateOutlet } from '../../binding/template/outlet.js';
import type { Host } from '../../elements/host.js';
import { responseOf } from '../../http/errors.js';
import type { Content } from '../content.js';
import type { Loader } from '../../loading/loader.js';
import { HtmlOutlet } from './html-outlet.js';

function asPlainText({ kind, data }: Content): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment
    .appendChild(document.createElement('pre'))
    .append(kind === 'json' ? JSON.stringify(data, null, 2) : String(data));
  return fragment;
}

/** Puts a panel's content into its light DOM: through its template, as HTML, or as plain text. */
export class Display {
  readonly html: HtmlOutlet;
  readonly #host: Host;
  readonly #scope: Scope;
  readonly #template: TemplateOutlet;
  readonly #errorTemplate: TemplateOutlet;
  readonly #errorScope = new Scope();
  /** The template is rendered once for each. */
  #pages: Scope[] = [];
  #content?: Content;
  #error?: Error;
  #isPlain = false;

  constructor(host: Host) {
    this.#host = host;
    this.#scope = new ScopeProvider(host).scope;
    this.#template = new TemplateOutlet(host);
    this.#errorTemplate = new TemplateOutlet(host, 'error');
    this.html = new HtmlOutlet(host);
  }

  /** `sentForm` is the form that was sent last. */
  update({ content, failure }: Loader, sentForm?: HTMLFormElement): void {
    const data = content?.kind === 'html' ? undefined : (content?.data ?? undefined);
    const isNew = content !== this.#content;
    const isPlain = data !== undefined && Boolean(content?.kind) && !content?.isEmpty && !this.#hasBindings;
    if (isNew) this.#addPage(data, content);
    if (isNew || isPlain !== this.#isPlain) {
      const html = content?.data instanceof DocumentFragment ? content.data : undefined;
      this.html.show(
        isPlain ? asPlainText(content!) : html,
        content?.swap ?? 'replace',
        failure?.isShown ? sentForm : undefined,
      );
    }
    this.#content = content;
    this.#isPlain = isPlain;
    this.#template.render(this.#pages);

    const error = failure?.error;
    if (error && error !== this.#error) {
      const response = responseOf(error);
      this.#errorScope.assign({ status: response?.status ?? 0, message: error.message, body: response?.body });
    }
    this.#error = error;
    this.#errorTemplate.render(error ? [this.#errorScope] : []);
  }

  /** By tag too, as a `sinew-text` may not be defined yet. */
  get #hasBindings(): boolean {
    return Boolean(
      this.#template.childTemplate ?? (this.#scope.watchers?.size || this.#host.querySelector('sinew-text')),
    );
  }

  #addPage(data: unknown, content: Content | undefined): void {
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
