import { dispatch } from '../core/listeners/dispatch.js';
import type { Host } from '../elements/host.js';
import { isSuccess } from '../loading/verdict.js';
import type { Failure } from '../loading/loader.js';
import { LoadingController } from '../loading/loading-controller.js';
import type { SubmitIntent } from '../loading/forms/submission.js';
import { fillHoles } from './announcement.js';
import type { Content } from './content.js';
import { PanelLoader, type PanelView } from './panel-loader.js';
import type { RequestOptions } from './source.js';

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
> extends LoadingController {
  /** A change applies at the host's next update. */
  readonly options: RequestOptions<Args>;
  /** @internal */
  protected readonly loader: PanelLoader<Args>;
  readonly #host: Host;
  #rendered?: Content;

  constructor(host: Host, options: RequestOptions<Args> = {}) {
    super(host);
    this.options = options;
    this.loader = new PanelLoader(host, options);
    this.loader.announcer.fill = (text) => fillHoles(text, this.content?.kind === 'html' ? undefined : this.data, host);
    this.#host = host;
    host.addController(this);
  }

  /** The last good data, after `select`. For HTML, a sanitized `DocumentFragment`. */
  get data(): Data | undefined {
    return this.content?.data as Data | undefined;
  }

  /** @internal */
  get content(): Content | undefined {
    return this.loader.receiver.content;
  }

  /** @internal */
  get failure(): Failure | undefined {
    return this.loader.failure;
  }

  /** Forgets the data and any error, and is `idle` again. */
  clear(): void {
    this.loader.clear();
  }

  /** Sends a form as the browser would, and resolves to whether that succeeded. */
  async submit(form: HTMLFormElement, submitter?: HTMLElement | null): Promise<boolean> {
    return isSuccess(await this.loader.submit({ form, submitter: submitter ?? undefined, cause: 'submit' }, true));
  }

  /** Calls the renderer for the current state. */
  render<Result>(renderers: RequestRenderers<Data, Result>): Result | undefined {
    const { state, data, error, content } = this;
    if (state === 'error' && renderers.error) return renderers.error(error!, data);
    if (state === 'loading' && renderers.loading) return renderers.loading(data);
    if (!content) return state === 'idle' ? renderers.idle?.() : undefined;
    return content.isEmpty ? renderers.empty?.() : renderers.success?.(data as Data);
  }

  /** @internal For a host that shows the content itself, and watches its own forms. */
  serve(panel: PanelView): void {
    this.loader.panel = panel;
  }

  /** @internal */
  send(sending: SubmitIntent): void {
    void this.loader.submit(sending);
  }

  /** @internal Loads what a form holds after Back or Forward has filled it. */
  returnTo(form: HTMLFormElement): void {
    this.loader.returnTo(form);
  }

  /** @internal */
  isSending(form: HTMLFormElement): boolean {
    return this.loader.submissions.isSending(form);
  }

  override hostUpdated(): void {
    super.hostUpdated();
    const { content } = this;
    const isNew = content && content !== this.#rendered;
    this.#rendered = content;
    if (isNew) dispatch(this.#host, 'sinew-rendered', { data: content.data });
  }
}
