import { ancestry } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { Duration } from '../core/units.js';
import { outputOf } from '../dom/output.js';
import type { Host } from '../elements/host.js';
import { formAction, formMethod } from '../http/form-encoding.js';
import { restoreNames } from '../core/field-aliases.js';
import { FormWatcher } from '../loading/form-watcher.js';
import { ownerOf, registerHost } from '../loading/hosts.js';
import { hasTrigger } from '../loading/options.js';
import { holdsEntries } from '../loading/stage.js';
import type { Origin } from './content.js';
import { Display } from './display.js';
import type { RequestController } from './request-controller.js';
import type { RequestOptions } from './source.js';

type PanelHost = Host & RequestOptions & { debounce: Duration };

const panels = new WeakMap<EventTarget, Panel>();

/** The light DOM of a `sinew-request`: what it shows, and the forms in it. */
export class Panel {
  /** Runs after a saved write or a GET form. */
  readonly onCompleted: () => void;
  readonly #host: PanelHost;
  readonly #controller: RequestController;
  readonly #display: Display;
  readonly #formWatcher: FormWatcher;
  #unbind?: () => void;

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
    registerHost(host, { sourceOf: (node) => (this.isFetched(node) ? this.#display.content?.question : undefined) });
    controller.serve(this);
    host.addController(this);
  }

  /** The custom tags that the panel around it allows, if it came in that one's sanitized HTML. */
  get inheritedAllow(): string | undefined {
    const host = this.#host;
    const outer = ancestry(host)
      .map((node) => panels.get(node))
      .find((panel) => panel?.isFetched(host));
    if (!outer || outer.#host.trusted) return undefined;
    return outer.#host.allow ?? outer.inheritedAllow;
  }

  /** The author's search form, whose fields go with the first load too. */
  get searchForm(): HTMLFormElement | undefined {
    const form = this.#typingForm;
    return form && formMethod(form) === 'GET' && !formAction(form) && !this.originOf(form) ? form : undefined;
  }

  get holdsEntries(): boolean {
    return holdsEntries(outputOf(this.#host));
  }

  isFetched(node: Node): boolean {
    return this.#display.isFetched(node);
  }

  /** Where the content that holds this form came from. A form that the author wrote has none. */
  originOf(form: HTMLFormElement): Origin | undefined {
    return this.#display.shows(form) ? this.#display.content?.origin : undefined;
  }

  update(): void {
    const { content, error } = this.#controller;
    if (content !== this.#display.content && content?.scene.kind === 'another-record')
      this.#formWatcher.flush((form) => this.#display.shows(form));
    this.#display.update(content, error);
  }

  hostConnected(): void {
    // For the forms that are left to the browser.
    this.#unbind = listen(this.#host, 'formdata', ({ formData }) => restoreNames(formData), { capture: true });
  }

  hostDisconnected(): void {
    this.#unbind?.();
  }

  /** With `trigger="input"`, its first form. */
  get #typingForm(): HTMLFormElement | undefined {
    const host = this.#host;
    if (!hasTrigger(host, 'input')) return undefined;
    return [...host.querySelectorAll('form')].find((form) => ownerOf(form) === host);
  }
}
