import { digestOf } from '../../core/digest.js';

const MOST_ENTRIES = 100;

/** What a frame must still know after a page load. It lasts as long as the tab, and is only ever a hint. */
export class TabMemory<Value> {
  readonly #name: string;

  constructor(name: string) {
    this.#name = `sinew-${name}`;
  }

  get(view: Window, key: string): Value | undefined {
    return this.#read(view).get(digestOf(key));
  }

  set(view: Window, key: string, value: Value): void {
    const entries = this.#read(view);
    entries.delete(digestOf(key));
    entries.set(digestOf(key), value);
    try {
      view.sessionStorage.setItem(this.#name, JSON.stringify([...entries].slice(-MOST_ENTRIES)));
    } catch {
      // Storage is blocked or full, so the frame will find out again.
    }
  }

  #read(view: Window): Map<string, Value> {
    try {
      return new Map(JSON.parse(view.sessionStorage.getItem(this.#name) ?? '[]') as [string, Value][]);
    } catch {
      return new Map();
    }
  }
}
