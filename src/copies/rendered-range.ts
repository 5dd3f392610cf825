// Keeps track of what a tag renders among its children, through whatever other libraries do to the page.
import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { is, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { childrenOf } from '../core/tree.js';
import { nodesOf, type Span } from '../dom/arrange.js';
import { focusedIn } from '../dom/focus.js';
import { declareOutput } from './output.js';
import { markedOutput, markOutput, OUTPUT_MARK, splitAtMarks } from './output-mark.js';
import { ContentSnapshot } from './snapshot.js';

type Host = ReactiveControllerHost & Element & { beforeMorph?: () => void };

/** Another library has copied, cleared or morphed a host's children. */
export interface OutsideChange {
  /** What stands there now: a lifeless copy of what this tag, or the one that it is a clone of, had rendered. */
  copy: ChildNode[];
  /** To be called before the copy is removed. It has the typing and the focus, for the new nodes. */
  takeSnapshot(): ContentSnapshot;
}

/** The ranges of one host, which share its mark. */
class HostRanges implements ReactiveController {
  readonly all: RenderedRange[] = [];
  /** What has the focus, or had it when it was taken out of the page. */
  focused?: Element;
  readonly #host: Host;
  /** The mark as it last wrote it. */
  #mark: string | null = null;
  #stopFollowingFocus?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
    host.beforeMorph = () => this.all.forEach((range) => range.beforeMorph());
  }

  hostUpdate(): void {
    const host = this.#host;
    const mark = host.getAttribute(OUTPUT_MARK);
    const isForeign = mark !== this.#mark;
    const mayBeCopy = mark !== null && (isForeign || !this.#standing.length);
    if (mayBeCopy) splitAtMarks(host);
    const marked = mayBeCopy ? [...markedOutput(host)] : [];
    // A morph has made the children into those of a cached copy.
    if (isForeign && marked.length) for (const range of this.all) range.abandon();
    const markers = marked.length ? childrenOf(host).filter((node) => is(node, 'Comment') && !node.data) : [];
    for (const range of this.all) range.inspect(marked.flatMap(([node, name]) => (name === range.name ? node : [])));
    // They would add up from copy to copy.
    if (this.#standing.length) for (const marker of markers) marker.remove();
  }

  hostUpdated(): void {
    const standing = this.#standing;
    markOutput(this.#host, new Map(standing.map((range) => [range.name, range.measure()])));
    this.#mark = this.#host.getAttribute(OUTPUT_MARK);
    if (standing.length && this.#host.isConnected)
      this.#stopFollowingFocus ??= listen(this.#host, 'focusin focusout', (event) => this.#followFocus(event));
  }

  hostDisconnected(): void {
    this.#stopFollowingFocus?.();
    this.#stopFollowingFocus = undefined;
  }

  get #standing(): RenderedRange[] {
    return this.all.filter(({ isInPlace }) => isInPlace);
  }

  #followFocus({ type, target }: Event): void {
    if (type === 'focusin') return void (this.focused = target as Element);
    // Some browsers also say so just before they remove it.
    queueMicrotask(() => {
      if (this.focused === target && unshadowed(this.focused).isConnected) this.focused = undefined;
    });
  }
}

const rangesByHost = new WeakMap<Host, HostRanges>();

function textOf(nodes: Node[]): string {
  return nodes.map((node) => (is(node, 'Comment') ? '' : unshadowed(node).textContent)).join('');
}

/** The children of a host that one renderer has put there, beside those that the author wrote. A comment ends them. */
export class RenderedRange {
  readonly name: string;
  end = new Comment();
  readonly #host: Host;
  readonly #ranges: HostRanges;
  readonly #spans: () => Span[];
  /** What it had after the latest update. Undefined while it is not in the page. */
  #held?: ChildNode[];
  #outsideChange?: OutsideChange;
  #snapshot?: ContentSnapshot;

  /** `spans` gives what the renderer has there, at any time. */
  constructor(host: Host, name: string, spans: () => Span[]) {
    this.name = name;
    this.#host = host;
    this.#spans = spans;
    this.#ranges = rangesByHost.get(host) ?? new HostRanges(host);
    this.#ranges.all.push(this);
    rangesByHost.set(host, this.#ranges);
    declareOutput(host, () => (this.isInPlace ? [...spans().flatMap(nodesOf), this.end] : []));
  }

  /** A morph may have given its comment the text of one of the author's. */
  get isInPlace(): boolean {
    return this.end.parentNode === this.#host && !this.end.data;
  }

  beforeMorph(): void {
    if (this.isInPlace && this.#held) this.#snapshot = new ContentSnapshot(this.#held, this.#ranges.focused);
  }

  abandon(): void {
    this.end.remove();
    this.#held = undefined;
  }

  /** What has happened to it since the host's last update, if anything. It says so once. */
  takeOutsideChange(): OutsideChange | undefined {
    const change = this.#outsideChange;
    this.#outsideChange = undefined;
    return change;
  }

  measure(): Span {
    this.#held = this.#spans().flatMap(nodesOf);
    return { first: this.#held.find((node) => unshadowed(node).parentNode === this.#host) ?? this.end, last: this.end };
  }

  /** `marked` are the nodes that the host's mark calls this renderer's, if its children may be a copy. */
  inspect(marked: ChildNode[]): void {
    const snapshot = this.#snapshot;
    this.#snapshot = undefined;
    if (this.isInPlace || !(marked.length || this.#held)) return;
    const former = this.#held ?? [];
    // Any of these that a morph has left are the author's now. And new children may happen to be as long as the old.
    const isMorphed = former.some((node) => unshadowed(node).parentNode === this.#host);
    const isCopy = !this.#held || (!isMorphed && textOf(marked) === textOf(former));
    const copy = isCopy ? marked.filter((node) => unshadowed(node).parentNode) : [];
    this.#held = undefined;
    const takeSnapshot = (): ContentSnapshot =>
      snapshot ?? new ContentSnapshot(former.length ? former : copy, this.#ranges.focused ?? focusedIn(this.#host));
    this.#outsideChange = { copy, takeSnapshot };
    this.end = new Comment();
    if (copy.length) unshadowed(copy.at(-1)!).after(this.end);
  }
}
