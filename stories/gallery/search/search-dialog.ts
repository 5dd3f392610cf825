// The search button, and the dialog that it opens. The results are plain links, which the gallery follows.
import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { ListenerController } from 'sinew-elements';
import { LightElement } from '../light-element.js';
import type { Result, Search } from './search-index.js';

const MAX_RESULTS = 20;

const ICON = html`<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="10.5" cy="10.5" r="6.5"/><path d="m15.5 15.5 5 5"/></svg>`;

function resultItem({ href, title, parent, kind, excerpt }: Result): TemplateResult {
  return html`
    <li>
      <a href=${href}>
        <b>${title}</b> <small>${kind}${parent === title ? '' : ` / ${parent}`}</small>
        <span>${excerpt.map(({ text, isMatch }) => (isMatch ? html`<mark>${text}</mark>` : text))}</span>
      </a>
    </li>`;
}

class GallerySearch extends LightElement {
  @state() private query = '';
  /** Undefined until the index has loaded. */
  @state() private search?: Search;
  @state() private hasFailed = false;

  #loading?: Promise<void>;

  constructor() {
    super();
    new ListenerController(this).on(document, 'keydown', (event) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#open();
    });
  }

  protected override render(): TemplateResult {
    const results = this.search?.(this.query) ?? [];
    return html`
      <button class="open-search" aria-label="Search" aria-haspopup="dialog" aria-keyshortcuts="Control+K Meta+K" @click=${this.#open}>
        ${ICON}<span>Search</span>
      </button>
      <dialog aria-label="Search" @click=${this.#closeOnClick} @keydown=${this.#handleKey}>
        <form role="search" @submit=${this.#followFirst}>
          <input type="search" aria-label="Search the manual and the stories" placeholder="Search the manual and the stories"
            autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" @input=${this.#changeQuery}>
          <button type="button" @click=${() => this.#dialog.close()}>Close</button>
        </form>
        <p role="status" class="muted">${this.#status(results.length)}</p>
        <ul>${results.slice(0, MAX_RESULTS).map(resultItem)}</ul>
      </dialog>`;
  }

  #status(count: number): string {
    if (this.hasFailed) return 'The search could not be loaded. Check your connection, and reload the page.';
    if (!this.query.trim()) return 'Type a task, a tag or an attribute.';
    if (!this.search) return 'Loading…';
    if (count === 0) return `Nothing matches “${this.query}”.`;
    if (count > MAX_RESULTS) return `The best ${MAX_RESULTS} of ${count} results`;
    return count === 1 ? '1 result' : `${count} results`;
  }

  get #dialog(): HTMLDialogElement {
    return this.querySelector('dialog')!;
  }

  #open(): void {
    if (!this.#dialog.open) this.#dialog.showModal();
    const input = this.querySelector('input')!;
    input.focus();
    input.select();
    this.#loading ??= this.#load();
  }

  /** The index takes the whole manual, so it is made only for someone who searches. */
  async #load(): Promise<void> {
    this.hasFailed = false;
    try {
      const { loadSearch } = await import('./search-index.js');
      this.search = await loadSearch();
    } catch {
      this.hasFailed = true;
      this.#loading = undefined;
    }
  }

  #changeQuery({ target }: { target: HTMLInputElement }): void {
    this.query = target.value;
    this.querySelector('ul')!.scrollTop = 0;
  }

  async #followFirst(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await this.#loading;
    await this.updateComplete;
    if (this.#dialog.open) this.querySelector('a')?.click();
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape') {
      // A search field would take the first Escape to clear itself, and the gallery would close its menu.
      event.preventDefault();
      event.stopPropagation();
      this.#dialog.close();
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      const stops = [...this.querySelectorAll<HTMLElement>('input, a')];
      const step = event.key === 'ArrowDown' ? 1 : -1;
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    }
  }

  #closeOnClick({ target, ctrlKey, metaKey }: MouseEvent): void {
    // The dialog's children fill it, so a click on the dialog itself is one on its backdrop.
    if (target === this.#dialog) this.#dialog.close();
    if (!(target as Element).closest('a') || ctrlKey || metaKey) return;
    this.#dialog.close();
    // If the focus went back to the menu, the gallery would leave it there and not move it to the result.
    this.querySelector('button')!.focus();
  }
}

customElements.define('gallery-search', GallerySearch);
