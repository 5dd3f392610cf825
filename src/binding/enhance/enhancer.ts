import type { ReactiveController } from '@lit/reactive-element';
import { unshadowed, windowOf } from '../../core/dom.js';
import { listen } from '../../core/listeners/held.js';
import { after } from '../../core/timers.js';
import { ENHANCED_MARK } from '../../copies/output-mark.js';
import { warn, type Host } from '../../elements/host.js';
import { ASSIGNMENT, SERVED_JSON, updateFields } from '../../fields/field-update.js';
import type { Scope } from '../scope.js';
import type { TemplateOutlet } from '../template/outlet.js';
import { isExpressionName } from '../template/safety.js';
import { BoundTree } from './bound-tree.js';
import { MarkupWatcher, type MarkupChanges } from './markup-watcher.js';
import { mergeData, swapsRecord } from './merge-data.js';
import { Reach } from './reach.js';
import { ServedFields } from './served-fields.js';

function warnOfOwnExpressions(host: Element): void {
  const name = host.getAttributeNames().find(isExpressionName);
  const { parentElement } = host;
  if (name && !(parentElement && unshadowed(parentElement).closest('[enhance]')))
    warn(host, `binds only its children. Put ${name} on an element inside it.`);
}

/** Binds the children that a server sent in a `sinew-bind`, where they stand, and follows them as they come and go. */
export class Enhancer implements ReactiveController {
  readonly #host: Host;
  readonly #outlet: TemplateOutlet;
  readonly #scope: Scope;
  readonly #watcher: MarkupWatcher;
  readonly #fields: ServedFields;
  readonly #tree: BoundTree;
  /** Stands in while the host has no data, for the fields and the actions to fill. */
  readonly #ownData = {};
  /** The data that the fields have met. */
  #data: unknown = this.#ownData;
  /** Undefined until the first update after the host was connected. */
  #renderedVersion?: number;
  /** New JSON, and the data that it is to be merged into. */
  #served?: { before: unknown; after: unknown; data: unknown };
  /** Whether the latest update took new JSON for the same records. */
  #hasMerged = false;
  #stopHearingResets?: () => void;

  constructor(outlet: TemplateOutlet, scope: Scope) {
    const host = (this.#host = outlet.host);
    this.#outlet = outlet;
    this.#scope = scope;
    this.#watcher = new MarkupWatcher(host, () => host.requestUpdate());
    // An update that is asked for during one would be dropped.
    this.#fields = new ServedFields(() => queueMicrotask(() => host.requestUpdate()));
    const owner = { scope, renderer: outlet, anchor: host, parent: undefined, isPortable: false };
    this.#tree = new BoundTree(owner, outlet.createCompiler(), this.#fields, (template) =>
      this.#watcher.watchTemplate(template),
    );
    host.addController(this);
    warnOfOwnExpressions(host);
  }

  get holdsOwnData(): boolean {
    return this.#scope.data === this.#ownData;
  }

  /** Takes a new version of the host's JSON. It is merged in the next update, after what a frame has done to the fields. */
  serve(before: unknown, after: unknown): void {
    const { data } = this.#scope;
    this.#served = this.#served && this.#served.data === data ? { ...this.#served, after } : { before, after, data };
  }

  /** Brings the markup and the data up to date with each other. Returns whether there was anything to do. */
  update(): boolean {
    const scope = this.#scope;
    if (scope.data === undefined) scope.assign(this.#ownData);
    updateFields(ASSIGNMENT, () => this.#followMarkup());

    if (this.#fields.takeUpChanges()) this.#outlet.renderAgain();
    // The tags around this one are not told, as one may answer with new data, which would be met in turn.
    if (this.#fields.meet(this.#takeNewData())) scope.assign(scope.data);

    const isDataNew = scope.version !== this.#renderedVersion;
    this.#renderedVersion = scope.version;
    return this.#watcher.watchFrom(() => this.renderData(() => this.#tree.render(isDataNew)));
  }

  /** Runs a render of the latest update's data, in which a server's new JSON does not overrule what is unsent. */
  renderData(render: () => boolean): boolean {
    return updateFields(this.#hasMerged ? SERVED_JSON : ASSIGNMENT, render);
  }

  stop(): void {
    this.hostDisconnected();
    this.#tree.releaseUnless(() => false);
    this.#host.removeAttribute(ENHANCED_MARK);
    this.#host.removeController(this);
  }

  hostConnected(): void {
    // The form may be around the host. Its fields change only after its event.
    const noteReset = (event: Event): void => {
      const form = event.target!;
      after(windowOf(form), 0, () => event.defaultPrevented || this.#fields.noteReset(form));
    };
    this.#stopHearingResets = listen(this.#host.getRootNode(), 'reset', noteReset, { capture: true });
  }

  hostDisconnected(): void {
    this.#watcher.stop();
    this.#stopHearingResets?.();
    this.#tree.pause();
    this.#renderedVersion = undefined;
  }

  #followMarkup(): void {
    const changes = this.#watcher.takeChanges();
    const isMorphed = this.#renderedVersion !== undefined && !this.#host.hasAttribute(ENHANCED_MARK);
    if (this.#renderedVersion === undefined || isMorphed) this.#bindAll();
    else if (changes) this.#bindChanges(changes);
    if (!isMorphed) return;
    // Another library has made the attributes and the values the server's again.
    this.#tree.rewrite();
    this.#fields.showData();
  }

  #bindAll(): void {
    const reach = new Reach(this.#host);
    this.#tree.releaseUnless((element) => reach.includes(element));
    this.#tree.bind(this.#host, reach);
    this.#host.toggleAttribute(ENHANCED_MARK, true);
  }

  #bindChanges({ removed, added, reworded, parents, templateParents }: MarkupChanges): void {
    const [tree, reach] = [this.#tree, new Reach(this.#host)];
    for (const element of removed) if (!reach.includes(element)) tree.release(element);
    for (const element of added) if (reach.includes(element)) tree.bind(element, reach);
    for (const element of reworded) if (reach.includes(element)) tree.bindAttributes(element);
    for (const parent of parents) if (tree.hasBlocksIn(parent)) templateParents.add(parent);
    // Anew, as the templates above have rendered since.
    const laterReach = new Reach(this.#host);
    for (const parent of templateParents) if (laterReach.includes(parent)) tree.bindTemplates(parent, laterReach);
  }

  /** Says where the data has come from, if it is new. The first counts as the server's, however late it is. */
  #takeNewData(): 'served' | 'assigned' | undefined {
    const [scope, served, previous] = [this.#scope, this.#served, this.#data];
    const isServed = served !== undefined && served.data === scope.data;
    this.#served = undefined;
    // What was typed for one record must not go into the next.
    this.#hasMerged = isServed && !swapsRecord(served.before, served.after);
    if (isServed) scope.assign(mergeData(served.before, served.after, scope.data) ?? {});
    this.#data = scope.data;
    if (scope.data === previous) return undefined;
    return this.#hasMerged || previous === this.#ownData ? 'served' : 'assigned';
  }
}
