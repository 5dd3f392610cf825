import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { UsageError } from '../core/errors.js';
import { listen } from '../core/listeners/held.js';
import { toMilliseconds, type Duration } from '../core/units.js';
import { attribute, computed } from '../elements/attribute.js';
import { commandName } from '../elements/command-name.js';
import { listenForCommands, runCommand } from '../elements/commands.js';
import { DataElement } from '../elements/data-element.js';
import { flag, orOff, text } from '../elements/readers.js';
import { DEFAULT_TIMEOUT, toCount } from '../http/prepare.js';
import type { RequestResult } from '../http/types.js';
import { LOADED } from './announcements/announcer.js';
import type { RequestState } from './events.js';
import type { LoadingController } from './loading-controller.js';
import { asFollowUp } from './update.js';
import { Status, statusStyles } from './status.js';
import { dropCopiedMarks } from './forms/submission.js';
import { INVALID_MARKS } from './verdict.js';

export function validSelector(value: unknown): string {
  try {
    globalThis.document?.createDocumentFragment().querySelector(text(value));
  } catch {
    throw new UsageError(`expected a CSS selector, not "${String(value)}"`);
  }
  return text(value);
}

const marksOrOff = (value: unknown): unknown => (text(value) && orOff(validSelector)(value)) || 'off';

/** The base of the tags that load things. */
export abstract class LoadingElement extends DataElement {
  static override styles: CSSResultGroup = [DataElement.styles, statusStyles];

  /** For each attempt, body included. 0 for none. */
  @attribute(toMilliseconds) timeout: Duration = DEFAULT_TIMEOUT;
  /** How many more attempts a read may have. */
  @attribute(orOff(toCount)) retry: number | string | undefined = undefined;
  /** The rest between one response and the next request. */
  @attribute(orOff(toMilliseconds)) poll: Duration | undefined = undefined;
  /** A CSS selector that marks a response as a rejected submission, or `off`. */
  @attribute(marksOrOff) invalid: string = INVALID_MARKS;
  /** `off` to send none of the page's CSRF tokens. */
  @attribute(flag) csrf: boolean = true;
  /** What screen readers are told when something that a person asked for has loaded. A panel fills its placeholders. */
  @attribute(text) announcement: string = LOADED;
  /** The id of the element that `command` acts on. */
  @attribute(text) commandFor: string | undefined = undefined;
  /** What a saved write or a GET form does next: `close`, `--reload` and the like. */
  @attribute(commandName) command: string | undefined = undefined;

  /** @internal */
  protected abstract readonly controller: LoadingController;
  /** @internal Whether the error of something that a person asked for is scrolled into view. */
  protected readonly revealsErrors: boolean = false;
  #status?: Status;
  #unbinders: (() => void)[] = [];

  /** `idle`, `loading`, `success`, `empty` or `error`. */
  @computed('reflected') get state(): RequestState {
    return this.controller.state;
  }

  /** The latest response, good or not. */
  @computed() get response(): RequestResult | undefined {
    return this.controller.response;
  }

  /** Why it is in the `error` state. */
  @computed() get error(): Error | undefined {
    return this.controller.error;
  }

  /** Asks again for what it shows. Resolves to whether that succeeded. Also the command `--reload`. */
  reload(): Promise<boolean> {
    return this.controller.reload();
  }

  /** Aborts whatever is under way, a write too. Also the command `--abort`. */
  abort(): void {
    this.controller.abort();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#status ??= new Status(this, this.renderRoot, this.revealsErrors);
    this.controller.announceThrough(this.#status);
    this.#unbinders = [
      listen(this.#status.retryButton, 'click', () => void this.controller.reloadFor('person')),
      listenForCommands(this, (command, source) => this.obey(command, source)),
    ];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const unbind of this.#unbinders) unbind();
  }

  /** @internal */
  protected obey(command: string, source: Element | null): void {
    // A tag that has saved a form keeps the person's attention, so the one that it reloads leaves the focus alone.
    if (command === '--reload') void this.controller.reloadFor(source instanceof LoadingElement ? 'code' : 'person');
    if (command === '--abort') this.abort();
  }

  /** @internal */
  protected runOwnCommand(): void {
    if (this.isConnected) asFollowUp(() => runCommand(this, this.commandFor, this.command));
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated && this.hasAttribute('state')) dropCopiedMarks(this);
    const { report } = this.controller;
    if (this.getAttribute('state') !== report.state) this.setAttribute('state', report.state);
    this.ariaBusy = report.state === 'loading' ? 'true' : null;
    this.#status?.update(report);
    super.update(changed);
  }
}
