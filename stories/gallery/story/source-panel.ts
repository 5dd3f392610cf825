// A story's source, highlighted, with a button for each of its files.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { StoryLink } from '../catalog.js';
import { codeBlock } from '../code.js';
import { LightElement } from '../light-element.js';
import { listingsOf, type Listing } from './listings.js';

/** The box of the character at an offset into an element's text. */
function boxOfCharacter(element: Element, offset: number): DOMRect | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let remaining = offset;
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (remaining < node.length) {
      const range = new Range();
      range.setStart(node, remaining);
      range.setEnd(node, remaining + 1);
      return range.getBoundingClientRect();
    }
    remaining -= node.length;
  }
  return undefined;
}

class StorySource extends LightElement {
  @property({ attribute: false }) link!: StoryLink;
  @state() private listings: Listing[] = [];
  @state() private shown?: Listing;
  @state() private problem = '';
  @state() private copyLabel = 'Copy';

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('link')) void this.#load(this.link);
    if (changed.has('shown')) this.copyLabel = 'Copy';
  }

  protected override render(): TemplateResult | typeof nothing {
    const { shown } = this;
    if (this.problem) return html`<p class="notice error">The source could not be loaded. ${this.problem}</p>`;
    if (!shown) return nothing;
    const fileButton = (listing: Listing): TemplateResult =>
      html`<button class="quiet" aria-pressed=${listing === shown} @click=${() => (this.shown = listing)}>${listing.name}</button>`;
    return html`
      <div class="files">
        ${this.listings.length > 1 ? this.listings.map(fileButton) : nothing}
        <button class="copy" @click=${() => void this.#copy(shown.text)}><span aria-live="polite">${this.copyLabel}</span></button>
      </div>
      <div class="listing" tabindex="0" role="group" aria-label=${shown.name}>${guard([shown], () => codeBlock(shown.text, shown.language))}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('shown') && this.shown && !this.problem) this.#scrollToStart(this.shown);
  }

  async #load(link: StoryLink): Promise<void> {
    let listings: Listing[] = [];
    let problem = '';
    try {
      listings = await listingsOf(link);
    } catch (error) {
      problem = String(error);
    }
    if (link !== this.link) return;
    this.listings = listings;
    this.shown = listings[0];
    this.problem = problem;
  }

  #scrollToStart({ text, startsAt }: Listing): void {
    const listing = this.querySelector('.listing')!;
    listing.scrollTo(0, 0);
    const offset = startsAt ? text.indexOf(startsAt) : -1;
    const start = offset > 0 && boxOfCharacter(listing, offset);
    if (start) listing.scrollTop = start.top - listing.getBoundingClientRect().top - 2;
  }

  async #copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.copyLabel = 'Copied';
    } catch {
      // The browser withholds the clipboard, but the person can still copy a selection.
      getSelection()?.selectAllChildren(this.querySelector('pre')!);
      this.copyLabel = 'Selected';
    }
  }
}

customElements.define('story-source', StorySource);
