import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { ProviderElement } from '../../binding/data-element.js';
import { listen } from '../../core/listeners/held.js';
import { toMilliseconds, toWords, type Duration } from '../../core/units.js';
import { attribute, dataProperty } from '../../elements/attribute.js';
import { commandName, listenForCommands, runCommand } from '../../elements/commands.js';
import { oneOf, orOff, someOf, text } from '../../elements/readers.js';
import type { HeaderValues, Query } from '../../http/encode.js';
import { DEFAULT_TIMEOUT, toCount } from '../../http/prepare.js';
import type { RequestResult, ResponseKind } from '../../http/types.js';
import type { Swap } from '../content.js';
import { formAttribute } from '../../http/form-encoding.js';
import type { RequestState } from '../../loading/loader.js';
import { RequestController } from '../request-controller.js';
import { Display } from './display.js';
import { FormWatcher } from '../../loading/form-watcher.js';
import { explicitConsent, headerValues } from './readers.js';
import { Status, statusStyles } from '../../loading/status.js';

const httpMethod = (value: unknown): string =>
  oneOf('get', 'head', 'post', 'put', 'patch', 'delete', 'options')(value).toUpperCase();
const tagList = (value: unknown): string => toWords(value).join(' ');

/**
 * Loads JSON, HTML or text and shows it, with slots for each state. Forms inside it are sent through it.
 *
 * @tag sinew-request
 * @slot - A `<template>` for JSON, `sinew-text`s, forms, and anything else.
 * @slot loading - Shown while it loads.
 * @slot empty - Shown when there is no body, null or an empty list.
 * @slot error - Shown after a failure. A `<template>` here is bound to `{ status, message, body }`.
 * @attr {RequestState} state - Reflects `idle`, `loading`, `success`, `empty` or `error`.
 * @fires {CustomEvent<LoadDetail>} sinew-load - A request is about to go. Change it, or cancel it.
 * @fires {CustomEvent<ProgressDetail>} sinew-progress - Bytes have been sent or received.
 * @fires {CustomEvent<LoadedDetail>} sinew-loaded - A request has succeeded.
 * @fires {CustomEvent<LoadedDetail>} sinew-render - A response is about to be shown. Cancel it to keep it out.
 * @fires {CustomEvent<RenderedDetail>} sinew-rendered - A response is in the page.
 * @fires {CustomEvent<ErrorDetail>} sinew-error - A request has failed, or an expression is broken.
 * @fires {CustomEvent<LoadDetail>} sinew-aborted - A request was aborted.
 * @csspart error - The built-in error, shown when there is no error slot.
 * @csspart message - Its message.
 * @csspart retry - Its button.
 */
export class SinewRequest extends ProviderElement {
  static override readonly tagName: string = 'sinew-request';
  static override styles: CSSResultGroup = [ProviderElement.styles, statusStyles];

  /** The URL. No `src`, no request. */
  @attribute(text) src: string | undefined = undefined;
  /** The HTTP method. */
  @attribute(httpMethod) method: string = 'GET';
  /** A JSON object, or one `Name: value` on each line. */
  @attribute(headerValues) headers: HeaderValues | undefined = undefined;
  /** `omit`, `same-origin` or `include`. */
  @attribute(oneOf('omit', 'same-origin', 'include')) credentials: RequestCredentials = 'same-origin';
  /** For each attempt, body included. 0 for none. */
  @attribute(toMilliseconds) timeout: Duration = DEFAULT_TIMEOUT;
  /** How many more attempts a read may have. */
  @attribute(orOff(toCount)) retry: number | string | undefined = undefined;
  /** `load`, `visible` or `manual`, with or without `input`, which sends its first form as the person types. */
  @attribute(someOf('load', 'visible', 'manual', 'input')) trigger: string = 'load';
  /** The pause in typing that `input` waits for. */
  @attribute(toMilliseconds) debounce: Duration = 250;
  /** The rest between one response and the next request. */
  @attribute(orOff(toMilliseconds)) poll: Duration | undefined = undefined;
  /** Read the response as `json`, `html` or `text`, whatever its content type. */
  @attribute(oneOf('json', 'html', 'text')) as: ResponseKind | undefined = undefined;
  /** An expression for JSON, a CSS selector for HTML. */
  @attribute(text) select: string | undefined = undefined;
  /** `replace`, or `append` or `prepend` for "load more". */
  @attribute(oneOf('replace', 'append', 'prepend')) swap: Swap = 'replace';
  /** Custom tags that the sanitizer keeps. */
  @attribute(tagList) allow: string | undefined = undefined;
  /** No sanitizing at all. */
  @attribute(explicitConsent) trusted: boolean = false;
  /** What screen readers are told when something that a person asked for has loaded. */
  @attribute(text) announcement: string = 'Loaded.';
  /** The id of the element that `command` acts on. */
  @attribute(text) commandFor: string | undefined = undefined;
  /** What a form's success does: `close`, `--reload` and the like. */
  @attribute(commandName) command: string | undefined = undefined;
  /** Added to the query of `src`. */
  @dataProperty params: Query | undefined = undefined;
  /** An object goes as JSON. A string, `FormData`, `URLSearchParams` or `Blob` goes as it is. */
  @dataProperty body: string | object | undefined = undefined;

  readonly #display = new Display(this);
  readonly #controller = new RequestController(this, this);
  #status?: Status;
  #sentForm?: HTMLFormElement;
  #isAskedFor = false;
  #unbinders: (() => void)[] = [];

  constructor() {
    super();
    new FormWatcher(this, {
      send: (form, submitter, cause) => void this.#send(form, submitter, cause),
      isSending: (form) => this.#controller.resource.isSending(form),
    });
  }

  /** `idle`, `loading`, `success`, `empty` or `error`. */
  get state(): RequestState {
    return this.#controller.state;
  }

  /** The last good data, after `select`. For HTML, a sanitized `DocumentFragment`. */
  get data(): unknown {
    return this.#controller.data;
  }

  /** The latest response, good or not. */
  get response(): RequestResult | undefined {
    return this.#controller.response;
  }

  /** Why it is in the `error` state. */
  get error(): Error | undefined {
    return this.#controller.error;
  }

  /** Makes the request again, or the latest GET form's. Resolves to whether it succeeded. Also the command `--reload`. */
  reload(): Promise<boolean> {
    this.#isAskedFor = true;
    return this.#controller.reload();
  }

  /** Aborts whatever is under way, a write too. Also the command `--abort`. */
  abort(): void {
    this.#isAskedFor = false;
    this.#controller.abort();
  }

  /** Takes away what was loaded, and any error. Also the command `--clear`. */
  clear(): void {
    this.#controller.clear();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#status ??= new Status(this.renderRoot);
    this.#unbinders = [
      listen(this.#status.retryButton, 'click', () => void this.reload()),
      listenForCommands(this, (command) => {
        if (command === '--reload') void this.reload();
        if (command === '--abort') this.abort();
        if (command === '--clear') this.clear();
      }),
    ];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const unbind of this.#unbinders) unbind();
  }

  protected override update(changed: PropertyValues): void {
    const { loader, canReload } = this.#controller.resource;
    const { state, failure } = loader;
    if (this.getAttribute('state') !== state) this.setAttribute('state', state);
    this.ariaBusy = state === 'loading' ? 'true' : null;
    this.#display.update(loader, this.#sentForm);
    // A form that failed is sent again with its own button.
    this.#status?.update(
      loader,
      canReload && !(failure?.isWrite && failure.cause !== 'load' && failure.cause !== 'reload'),
    );
    if (this.#isAskedFor && state !== 'loading') {
      this.#isAskedFor = false;
      if (state !== 'idle') this.#status?.announce(state, this.announcement);
    }
    super.update(changed);
  }

  async #send(form: HTMLFormElement, submitter: HTMLElement | null, cause: 'submit' | 'input'): Promise<void> {
    this.#isAskedFor = true;
    this.#sentForm = form;
    const isWrite = formAttribute('method', form, submitter)?.toLowerCase() === 'post';
    // A fetched form is the server's to fill, and would otherwise keep what was typed over what comes back.
    let resets =
      isWrite &&
      cause === 'submit' &&
      (formAttribute('data-sinew-reset', form) !== null || this.#display.html.owns(form));
    const unbind = listen(form, 'input', () => (resets = false));
    const isOk = await this.#controller.resource.submit(form, submitter, cause);
    unbind();
    if (!isOk || cause === 'input') return;
    if (resets) this.#display.html.standIn.reset(form);
    if (this.isConnected) runCommand(this, this.commandFor, this.command);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-request': SinewRequest;
  }
}
