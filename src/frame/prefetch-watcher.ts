import type { ReactiveController } from '@lit/reactive-element';
import { ancestry, attributeOf, isElement, matches, unshadowed, windowOf } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import { after } from '../core/timers.js';
import { selectAmong } from '../core/tree.js';
import { warn, type Host } from '../elements/host.js';
import { flag, keyword } from '../elements/readers.js';
import { destinationOf, isPlainClick, linkIn } from './links.js';
import type { FrameOptions } from './options.js';
import { frameFor } from './parts.js';
import { dropPrefetchOf } from './prefetch.js';

const ATTRIBUTE = 'data-sinew-prefetch';

/** How long the mouse or the focus stays on a link before that counts. Less is passing over it. */
const REST = 65;

const hasAttributeLike = (pattern: RegExp, element: Element): boolean =>
  unshadowed(element)
    .getAttributeNames()
    .some((name) => pattern.test(name));

/**
 * A link that asks first, or that a script turns into something else, may act when it is merely fetched. Libraries
 * agree on these words: `data-sinew-confirm`, `data-turbo-method`, `hx-delete`, `onclick`. Some inherit their question.
 */
function hasOwnBehaviour(link: Element): boolean {
  const acts = /confirm|method|click|-(post|put|patch|delete)$/;
  return (
    selectAmong([link], '*').some((element) => hasAttributeLike(acts, element)) ||
    ancestry(link).some((node) => isElement(node) && hasAttributeLike(/confirm$/, node))
  );
}

function savesData(view: Window): boolean {
  return Boolean((view.navigator as { connection?: { saveData?: boolean } }).connection?.saveData);
}

const pointOf = ({ screenX, screenY }: PointerEvent): string => `${screenX} ${screenY}`;

/** The link that the mouse or the focus is on. */
interface Resting {
  link: Element;
  cancelTimer?: () => void;
  unbind?: () => void;
}

/** Tells a frame of the link that a person seems about to follow. */
export class PrefetchWatcher implements ReactiveController {
  readonly #host: Host;
  readonly #options: FrameOptions;
  readonly #prefetch: (link: Element, url: string) => void;
  readonly #warnedOf = new Set<string>();
  #connection?: AbortController;
  #resting?: Resting;
  /** Where the mouse last was on a link. WebKit reports a move after a scroll too. */
  #point?: string;

  constructor(host: Host, options: FrameOptions, prefetch: (link: Element, url: string) => void) {
    this.#host = host;
    this.#options = options;
    this.#prefetch = prefetch;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const options = { capture: true, passive: true, signal };
    // On the root, since a link may stand outside its frame.
    const root = this.#host.getRootNode();
    listen(root, 'pointerdown', (event) => this.#followPress(event), options);
    listen(root, 'pointercancel', (event) => this.#followCancel(event), options);
    listen(root, 'pointerover focusin', (event) => this.#followEnter(event), options);
    listen(root, 'pointerout focusout', (event) => this.#followLeave(event), options);
    // The click has overtaken it.
    listen(root, 'click', () => this.#stopResting(), options);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#stopResting();
    dropPrefetchOf(this.#host);
  }

  #followPress(event: PointerEvent): void {
    const link = linkIn(event);
    if (link && isPlainClick(event) && this.#modeFor(link) !== 'off') this.#offer(link);
  }

  /** The finger has turned out to be scrolling. */
  #followCancel(event: Event): void {
    const link = linkIn(event);
    if (link) dropPrefetchOf(link);
  }

  #followEnter(event: Event): void {
    const link = linkIn(event);
    if (!link || link === this.#resting?.link || this.#modeFor(link) !== 'hover') return;
    this.#stopResting();
    const resting: Resting = (this.#resting = { link });
    const start = (): void => void (resting.cancelTimer ??= after(windowOf(link), REST, () => this.#offer(link)));
    if (event.type === 'focusin') return start();
    // A link that has scrolled under a still mouse, or has come with a new page, says nothing of what the person wants.
    const followMove = (move: PointerEvent): void => {
      if (this.#point !== pointOf(move)) start();
      this.#point = pointOf(move);
    };
    resting.unbind = listen(link, 'pointermove', followMove, { capture: true });
  }

  #followLeave(event: FocusEvent | PointerEvent): void {
    const link = this.#resting?.link;
    if (!link || !event.composedPath().includes(link)) return;
    if (event.relatedTarget && ancestry(event.relatedTarget).includes(link)) return;
    this.#stopResting();
    if (event.type === 'pointerout' && this.#point !== pointOf(event as PointerEvent)) this.#point = undefined;
  }

  #stopResting(): void {
    this.#resting?.cancelTimer?.();
    this.#resting?.unbind?.();
    this.#resting = undefined;
  }

  #offer(link: Element): void {
    const url = link.isConnected && destinationOf(link);
    if (url && !hasOwnBehaviour(link) && !savesData(windowOf(link))) this.#prefetch(link, url);
  }

  #modeFor(link: Element): NonNullable<FrameOptions['prefetch']> {
    const scope = ancestry(link).find((node) => matches(node, `[${ATTRIBUTE}]`)) as Element | undefined;
    const mode = keyword(scope ? attributeOf(scope, ATTRIBUTE) : (this.#options.prefetch ?? 'off'));
    if (!flag(mode) || frameFor(link) !== this.#host) return 'off';
    if (mode === 'press' || mode === 'hover') return mode;
    if (!this.#warnedOf.has(mode))
      warn(scope ?? this.#host, `${scope ? ATTRIBUTE : 'prefetch'}: expected off, press or hover, not "${mode}".`);
    this.#warnedOf.add(mode);
    return 'off';
  }
}
