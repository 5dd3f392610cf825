import type { PropertyValues } from '@lit/reactive-element';
import { consumersUpdated } from '../binding/context.js';
import { toMilliseconds, toWords, type Duration } from '../core/units.js';
import { attribute, computed } from '../elements/attribute.js';
import { dataProperty } from '../elements/data-element.js';
import { flag, oneOf, someOf, text } from '../elements/readers.js';
import type { HeaderValues, Query } from '../http/encode.js';
import type { ResponseKind } from '../http/types.js';
import { TYPING_PAUSE } from '../loading/forms/form-watcher.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { Swap } from './source.js';
import { Panel } from './panel.js';
import { explicitConsent, headerValues } from './readers.js';
import { RequestController } from './request-controller.js';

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
 * @fires {CustomEvent<AnswerDetail>} sinew-answer - A write has its verdict. Cancel it to turn `saved` into `failed`.
 * @fires {CustomEvent<LoadedDetail>} sinew-loaded - A request has succeeded.
 * @fires {CustomEvent<LoadedDetail>} sinew-render - A response is about to be shown. Cancel it to keep it out.
 * @fires {CustomEvent<RenderedDetail>} sinew-rendered - A response is in the page.
 * @fires {CustomEvent<ErrorDetail>} sinew-error - A request has failed, or an expression is broken.
 * @fires {CustomEvent<LoadDetail>} sinew-aborted - A request was aborted.
 * @csspart error - The built-in error, shown when there is no error slot.
 * @csspart message - Its message.
 * @csspart retry - Its button.
 */
export class SinewRequest extends LoadingElement {
  static override readonly tagName: string = 'sinew-request';
  /** @internal */
  static override readonly rendersTemplates = true;

  /** The URL. No `src`, no request. */
  @attribute(text) src: string | undefined = undefined;
  /** The HTTP method. */
  @attribute(httpMethod) method: string = 'GET';
  /** A JSON object, or one `Name: value` on each line. */
  @attribute(headerValues) headers: HeaderValues | undefined = undefined;
  /** `omit`, `same-origin` or `include`. */
  @attribute(oneOf('omit', 'same-origin', 'include')) credentials: RequestCredentials = 'same-origin';
  /** `load`, `visible` or `manual`, with or without `input`, which sends its first form as the person types. */
  @attribute(someOf('load', 'visible', 'manual', 'input')) trigger: string = 'load';
  /** The pause in typing that `input` waits for. */
  @attribute(toMilliseconds) debounce: Duration = TYPING_PAUSE;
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
  /** The fields of its GET form are kept in the page's query, and read from it. */
  @attribute(flag) history: boolean = false;
  /** Added to the query of `src`. */
  @dataProperty params: Query | undefined = undefined;
  /** An object goes as JSON. A string, `FormData`, `URLSearchParams` or `Blob` goes as it is. */
  @dataProperty body: string | object | undefined = undefined;

  /** @internal */
  protected readonly controller: RequestController = new RequestController(this, this);
  readonly #panel: Panel = new Panel(this, this.controller, () => this.runOwnCommand());

  /** The last good data, after `select`. For HTML, a sanitized `DocumentFragment`. */
  @computed() get data(): unknown {
    return this.controller.data;
  }

  /** Takes away what was loaded, and any error. Also the command `--clear`. */
  clear(): void {
    this.controller.clear();
    this.#panel.dropCopy();
  }

  /** @internal */
  protected override obey(command: string, source: Element | null): void {
    if (command === '--clear') this.clear();
    else super.obey(command, source);
  }

  protected override update(changed: PropertyValues): void {
    this.#panel.update();
    super.update(changed);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    await consumersUpdated();
    return isSettled;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sinew-request': SinewRequest;
  }
}
