import { ancestry, isElement, styleOf, windowOf } from '../core/dom.js';
import type { Reading } from './range.js';
import { stepWhere, type Scale } from './scale.js';
import { Viewport } from './viewport.js';

interface Measurement {
  width: number;
  /** The width that the scrollbars around it take. */
  scrollbars: number;
}

/** The border box, which the element's own scrollbar does not change. */
function widthOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // The rectangle has the fractions, but is scaled by transforms.
  return Math.abs(width - element.offsetWidth) < 1 ? width : element.offsetWidth;
}

function scrollbarsAround(element: HTMLElement): number {
  const { innerWidth, document: page } = windowOf(element);
  let total = innerWidth - page.documentElement.clientWidth;
  for (const node of ancestry(element).slice(1) as HTMLElement[]) {
    if (isElement(node) && node.clientWidth) total += node.offsetWidth - node.clientWidth || 0;
  }
  return total;
}

/** Follows the width of one element. */
export class Container {
  readonly element: HTMLElement;
  readonly #observer: ResizeObserver;
  #current?: Measurement;
  #previous?: Measurement;
  readonly #view: typeof window;
  #frame = 0;

  constructor(element: HTMLElement, onResize: () => void) {
    this.element = element;
    this.#view = windowOf(element);
    this.#measure();
    this.#observer = new this.#view.ResizeObserver(() => {
      // Changing the layout in here would raise the browser's "ResizeObserver loop" error.
      this.#view.cancelAnimationFrame(this.#frame);
      if (widthOf(element) !== this.#current?.width)
        this.#frame = this.#view.requestAnimationFrame(() => this.#measure() && onResize());
    });
    this.#observer.observe(element, { box: 'border-box' });
  }

  /** Undefined until the element has had a width. */
  read(scale: Scale): Reading | undefined {
    const width = this.#current?.width;
    if (!width) return undefined;
    const fontSize = (unit: string): number =>
      parseFloat(styleOf(unit === 'em' ? this.element : this.#view.document.documentElement).fontSize);
    const step = stepWhere(scale, ({ from, unit }) => width >= (unit === 'px' ? from : from * fontSize(unit)));
    return { step, size: step.size };
  }

  disconnect(): void {
    this.#observer.disconnect();
    this.#view.cancelAnimationFrame(this.#frame);
  }

  /** Returns whether there is a new width. */
  #measure(): boolean {
    const width = widthOf(this.element);
    if (!width || Viewport.of(this.element).isPrinting() || width === this.#current?.width) return false;
    const scrollbars = scrollbarsAround(this.element);
    // The wide layout brought a scrollbar, and the narrow one has let it go. Widening again would never end.
    const freed = (this.#current?.scrollbars ?? 0) - scrollbars;
    const isScrollbarLoop = width === this.#previous?.width && freed > 0 && width - this.#current!.width <= freed + 1;
    if (isScrollbarLoop) return false;
    this.#previous = this.#current;
    this.#current = { width, scrollbars };
    return true;
  }
}
