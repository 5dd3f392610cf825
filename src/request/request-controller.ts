import type { ReactiveController } from '@lit/reactive-element';
import { dispatch } from '../core/listeners/dispatch.js';
import type { Host } from '../elements/host.js';
import type { RequestResult } from '../http/types.js';
import type { Content } from './content.js';
import type { RequestState } from '../loading/loader.js';
import { Resource } from './resource.js';
import { hasTrigger, type RequestOptions } from './source.js';

/** `loading` and `error` get the last good data, so that it can stay on screen. */
export interface RequestRenderers<Data, Result> {
  idle?: () => Result;
  /** Left out, `success` goes on showing the last good data. */
  loading?: (data: Data | undefined) => Result;
  success?: (data: Data) => Result;
  empty?: () => Result;
  error?: (error: Error, data: Data | undefined) => Result;
}

/** Loads data for its host, and dispatches the request events there. */
export class RequestController<
  Data = unknown,
  Args extends readonly unknown[] = readonly unknown[],
> implements ReactiveController {
  /** A change applies at the host's next update. */
  readonly options: RequestOptions<Args>;
  /** @internal */
  readonly resource: Resource<Args>;
  readonly #host: Host;
  #isConnected = false;
  #hasBeenVisible = false;
  #visibility?: IntersectionObserver;
  #rendered?: Content;

  constructor(host: Host, options: RequestOptions<Args> = {}) {
    this.options = options;
    this.resource = new Resource(host, options, () => host.requestUpdate());
    this.#host = host;
    host.addController(this);
  }

  get state(): RequestState {
    return this.resource.loader.state;
  }

  /** The last good data, after `select`. For HTML, a sanitized `DocumentFragment`. */
  get data(): Data | undefined {
    return this.resource.loader.content?.data as Data | undefined;
  }

  /** The latest response, good or not. */
  get response(): RequestResult | undefined {
    return this.resource.loader.response;
  }

  get error(): Error | undefined {
    return this.resource.loader.failure?.error;
  }

  /** Makes the request again, or the latest GET form's. Resolves, to whether it succeeded, when the host shows the outcome. */
  async reload(): Promise<boolean> {
    const isOk = await this.resource.reload();
    if (this.#isConnected) await this.#host.updateComplete;
    return isOk;
  }

  /** Aborts whatever is under way, a write too. */
  abort(): void {
    this.resource.abort();
  }

  /** Forgets the data and any error, and is `idle` again. */
  clear(): void {
    this.resource.clear();
  }

  /** Sends a form as the browser would, and resolves to whether that succeeded. */
  submit(form: HTMLFormElement, submitter?: HTMLElement | null): Promise<boolean> {
    return this.resource.submit(form, submitter, 'submit');
  }

  /** Calls the renderer for the current state. */
  render<Result>(renderers: RequestRenderers<Data, Result>): Result | undefined {
    const { state, data, error } = this;
    if (state === 'error' && renderers.error) return renderers.error(error!, data);
    if (state === 'loading' && renderers.loading) return renderers.loading(data);
    const { content } = this.resource.loader;
    if (!content) return state === 'idle' ? renderers.idle?.() : undefined;
    return content.isEmpty ? renderers.empty?.() : renderers.success?.(data as Data);
  }

  hostConnected(): void {
    this.#isConnected = true;
    this.resource.resume();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const isLazy = hasTrigger(this.options, 'visible');
    if (isLazy && !this.#hasBeenVisible && this.#isConnected) this.#watchVisibility();
    this.resource.sync(isLazy ? this.#hasBeenVisible : hasTrigger(this.options, 'load'));
  }

  hostUpdated(): void {
    const { content } = this.resource.loader;
    const isNew = content && content !== this.#rendered;
    this.#rendered = content;
    if (isNew) dispatch(this.#host, 'sinew-rendered', { data: content.data });
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.#visibility?.disconnect();
    this.#visibility = undefined;
    this.resource.pause();
  }

  #watchVisibility(): void {
    if (this.#visibility) return;
    this.#visibility = new IntersectionObserver((entries, observer) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      this.#hasBeenVisible = true;
      this.#host.requestUpdate();
    });
    this.#visibility.observe(this.#host);
  }
}
