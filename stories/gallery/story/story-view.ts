// One story: what it shows, its page in a frame, and the panel below that.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { on } from 'sinew-elements';
import { eventNames, linkTo, type StoryLink } from '../catalog.js';
import { withInlineCode } from '../code.js';
import { LightElement } from '../light-element.js';
import { applyTheme } from '../preferences.js';
import { linkToPage, titleOfPage } from '../route.js';
import { controlsPanel } from './controls-panel.js';
import { eventsPanel, withEvent, type LoggedEvent } from './events-panel.js';
import { lacksServer, serverNotice } from './server-notice.js';
import './source-panel.js';
import { Splitter } from './splitter.js';

const PANELS = ['Source', 'Controls', 'Events'] as const;

type Panel = (typeof PANELS)[number];

/** The address of a story's own page, relative to the gallery's where it can be. */
function pageOf({ entry, args }: StoryLink): string {
  return entry.parameters.page?.replace(/^\/stories\//, '') ?? `frame.html${linkTo(entry, args)}`;
}

/** Dispatches `args-change` with all the args when a control changes one. */
export class StoryView extends LightElement {
  @property({ attribute: false }) link!: StoryLink;
  /** The width of the story's page, as a CSS length. */
  @property({ attribute: false }) width = '100%';
  @property({ attribute: false }) theme = '';
  @state() private panel: Panel = 'Source';
  @state() private log: LoggedEvent[] = [];
  @state() private warnings: string[] = [];
  /** Until then the page is kept out of sight, as it would flash in the wrong theme. */
  @state() private isAdopted = false;

  readonly #splitter = new Splitter(this);
  #page = '';

  protected override willUpdate(): void {
    if (pageOf(this.link) === this.#page) return;
    this.#page = pageOf(this.link);
    this.log = [];
    this.warnings = [];
    this.isAdopted = false;
  }

  protected override render(): TemplateResult {
    const { size, isCollapsed, isDragging } = this.#splitter;
    return html`
      ${this.#about()}
      <div class="workspace ${isDragging ? 'dragging' : ''}" style="--dock-height: ${isCollapsed ? 'auto' : `${size}%`}">
        <div class="stage ${this.isAdopted ? '' : 'waiting'}">
          ${lacksServer(this.link.entry) ? serverNotice(this.link.entry) : keyed(this.#page, this.#iframe())}
        </div>
        ${this.#splitter.handle('gallery-panel')}
        <div class="dock">
          <div class="dock-bar">
            <fieldset class="tabs" aria-label="Panel">${PANELS.map((name) => this.#tab(name))}</fieldset>
            <button class="quiet collapse" aria-label="Panel" title=${isCollapsed ? 'Expand the panel' : 'Collapse the panel'} aria-expanded=${!isCollapsed} aria-controls="gallery-panel"
              @click=${() => (this.#splitter.isCollapsed = !isCollapsed)}></button>
          </div>
          <section id="gallery-panel" class="panel" aria-label=${this.panel} tabindex=${this.panel === 'Events' ? 0 : nothing} ?hidden=${isCollapsed}>
            ${isCollapsed ? nothing : this.#panel()}
          </section>
        </div>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('theme') && this.isAdopted) this.#adopt();
    if (!changed.has('panel')) return;
    this.querySelector('.panel')!.scrollTop = 0;
    // By the next frame the controls have rendered.
    requestAnimationFrame(() => this.#revealWarning());
  }

  #iframe(): TemplateResult {
    return html`<iframe title="Story: ${this.link.entry.name}" src=${this.#page} style="width: ${this.width}" @story-start=${this.#adopt} @load=${this.#adopt} @story-warning=${this.#addWarning}></iframe>`;
  }

  #about(): TemplateResult {
    const { title, name, parameters } = this.link.entry;
    const manual = `docs/${parameters.manual}`;
    return html`
      <div class="about">
        <h1 tabindex="-1"><span class="muted">${title} /</span> ${name}</h1>
        <p class="description">${withInlineCode(parameters.description ?? '')}</p>
        <p class="links">
          ${parameters.manual ? html`<a href=${linkToPage(manual)}>Manual: ${titleOfPage(manual.split('#')[0]!)}</a>` : nothing}
          ${lacksServer(this.link.entry) ? nothing : html`<a href=${this.#page}>Open on its own</a>`}
        </p>
      </div>`;
  }

  #tab(name: Panel): TemplateResult {
    const open = (): void => {
      this.panel = name;
      this.#splitter.isCollapsed = false;
    };
    const count = name === 'Controls' ? this.warnings.length : 0;
    // A click on the chosen tab changes nothing, but still opens a collapsed panel.
    return html`
      <label>
        <input type="radio" name="panel" value=${name} .checked=${name === this.panel} @change=${open} @click=${open}>${name}
        ${count ? html`<span class="badge">${count}<span class="visually-hidden"> ${count === 1 ? 'warning' : 'warnings'}</span></span>` : nothing}
      </label>`;
  }

  #panel(): TemplateResult {
    if (this.panel === 'Source') return html`<story-source .link=${this.link}></story-source>`;
    if (this.panel === 'Events') return eventsPanel(this.log);
    return controlsPanel(this.link, this.warnings, (args) =>
      this.dispatchEvent(new CustomEvent('args-change', { detail: args })),
    );
  }

  /** Gives the story's page the theme, and logs its events. The name makes a second call replace the first. */
  #adopt(): void {
    this.isAdopted = true;
    const page = this.querySelector('iframe')!.contentDocument;
    // The browser's own page for a failed load cannot be reached.
    if (!page) return;
    applyTheme(page);
    page.documentElement.dataset.embedded = '';
    on(page, eventNames.join(' '), (event) => (this.log = withEvent(this.log, event as CustomEvent)), {
      name: 'event-log',
    });
  }

  #addWarning({ detail: warning }: CustomEvent<string>): void {
    if (!this.warnings.includes(warning)) this.warnings = [...this.warnings, warning];
  }

  #revealWarning(): void {
    const warnings = this.querySelector('.warnings:has(p)');
    (warnings?.closest('story-control') ?? warnings)?.scrollIntoView({ block: 'nearest' });
  }
}

customElements.define('story-view', StoryView);

declare global {
  interface HTMLElementTagNameMap {
    'story-view': StoryView;
  }
}
