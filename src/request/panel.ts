import { ancestry, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { Duration } from '../core/units.js';
import { declareSanitized, outputOf } from '../copies/output.js';
import type { Host } from '../elements/host.js';
import { formAction, formMethod } from '../http/form-encoding.js';
import { restoreNames } from '../core/field-aliases.js';
import { FormWatcher } from '../loading/forms/form-watcher.js';
import { ownerOf, registerHost } from '../loading/hosts.js';
import { hasTrigger } from '../loading/options.js';
import { holdsInputToGuard } from '../loading/verdict.js';
import type { SubmitIntent } from '../loading/forms/submission.js';
import { Choice } from './choice.js';
import type { PanelView } from './panel-loader.js';
import { prepareQuery, readQuery } from './query-history.js';
import { RefusedFields } from './refused-fields.js';
import { Display } from './display.js';
import type { RequestController } from './request-controller.js';
import type { Origin, RequestOptions } from './source.js';

type PanelHost = Host & RequestOptions & { debounce: Duration; history: boolean };

const panels = new WeakMap<EventTarget, Panel>();

/** The light DOM of a `sinew-request`: what it shows, and the forms in it. */
export class Panel implements PanelView {
  readonly onCompleted: () => void;
  readonly #host: PanelHost;
  readonly #controller: RequestController;
  readonly #display: Display;
  readonly #formWatcher: FormWatcher;
  readonly #refusedFields = new RefusedFields();
  #connection?: AbortController;
  /** The path of the page whose query holds its form, once it has read that. */
  #queryPath?: string;

  constructor(host: PanelHost, controller: RequestController, onCompleted: () => void) {
    this.onCompleted = onCompleted;
    this.#host = host;
    this.#controller = controller;
    this.#display = new Display(host);
    this.#formWatcher = new FormWatcher(host, {
      claims: (form) => ownerOf(form) === host,
      typingOf: (form) => (form === this.#typingForm ? { pause: host.debounce } : undefined),
      isSending: (form) => controller.isSending(form),
      send: (sending) => controller.send(sending),
    });
    panels.set(host, this);
    declareSanitized(host, (node) => !host.trusted && this.isFetched(node));
    registerHost(host, {
      requestKeyFor: (node) => (this.isFetched(node) ? this.#display.content?.requestKey : undefined),
    });
    controller.serve(this);
    host.addController(this);
    host.addController(new Choice(host, controller, () => this.#historyForm));
  }

  get inheritedAllow(): string | undefined {
    const host = this.#host;
    const outer = ancestry(host)
      .map((node) => panels.get(node))
      .find((panel) => panel?.isFetched(host));
    if (!outer || outer.#host.trusted) return undefined;
    return outer.#host.allow ?? outer.inheritedAllow;
  }

  get searchForm(): HTMLFormElement | undefined {
    const form = this.#typingForm;
    return form && formMethod(form) === 'GET' && !formAction(form) && !this.originOf(form) ? form : undefined;
  }

  get holdsInputToGuard(): boolean {
    return holdsInputToGuard(outputOf(this.#host));
  }

  isFetched(node: Node): boolean {
    return this.#display.isFetched(node);
  }

  originOf(form: HTMLFormElement): Origin | undefined {
    return this.#display.shows(form) ? this.#display.content?.origin : undefined;
  }

  restoreSearch(): HTMLFormElement | undefined {
    const form = this.#queryPath === undefined ? this.#historyForm : undefined;
    if (!form) return undefined;
    this.#queryPath = this.#view.location.pathname;
    return readQuery(form) ? form : undefined;
  }

  noteSearch({ form, cause }: SubmitIntent): (() => void) | undefined {
    if (form !== this.#historyForm) return undefined;
    return prepareQuery(form, cause === 'input' ? 'replaceState' : 'pushState');
  }

  update(): void {
    const { content, error } = this.#controller;
    const update = content === this.#display.content ? undefined : content?.update;
    // A GET form may bring another record in the same page.
    if (update?.kind === 'another-page' || (update?.cause === 'submit' && !update.isWrite))
      this.#formWatcher.flush((form) => this.#display.shows(form));
    this.#display.update(content, error);
    this.#refusedFields.update(this.#controller.failure);
  }

  dropCopy(): void {
    this.#display.dropCopy();
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    // For the forms that are left to the browser.
    listen(this.#host, 'formdata', ({ formData }) => restoreNames(formData), { capture: true, signal });
    listen(this.#view, 'popstate', () => this.#followQuery(), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  #followQuery(): void {
    const form = this.#historyForm;
    if (!form || this.#view.location.pathname !== this.#queryPath || !readQuery(form)) return;
    this.#formWatcher.flush((each) => each === form);
    this.#controller.returnTo(form);
  }

  /** With `history`, the first GET form that the author wrote. */
  get #historyForm(): HTMLFormElement | undefined {
    const isSearch = (form: HTMLFormElement): boolean => formMethod(form) === 'GET' && !this.originOf(form);
    return this.#host.history ? this.#forms.find(isSearch) : undefined;
  }

  get #view(): Window {
    return windowOf(this.#host);
  }

  get #forms(): HTMLFormElement[] {
    return [...this.#host.querySelectorAll('form')].filter((form) => ownerOf(form) === this.#host);
  }

  /** With `trigger="input"`, its first form. */
  get #typingForm(): HTMLFormElement | undefined {
    return hasTrigger(this.#host, 'input') ? this.#forms[0] : undefined;
  }
}
