import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { BreakpointController, ListenerController, on } from 'sinew-elements';
import { entries, eventNames, linkTo, readLink, type Entry } from './catalog.js';
import { controlsPanel, eventsPanel, sourceOf, sourcePanel, withEvent, type LoggedEvent } from './panels.js';

const VIEWPORTS = { Fit: '100%', Phone: '390px', Tablet: '768px', Desktop: '1280px' };
const THEMES = ['Auto', 'Light', 'Dark'];
const PANELS = ['Controls', 'Events', 'Source'] as const;

class Gallery extends LitElement {
  @state() private link = readLink(location.search);
  @state() private panel: (typeof PANELS)[number] = 'Events';
  @state() private viewport = VIEWPORTS.Fit;
  @state() private log: LoggedEvent[] = [];
  @state() private source = '';
  @state() private wasCopied = false;
  @state() private isMenuOpen = false;

  readonly #screen = new BreakpointController(this, { min: 'desktop' });

  constructor() {
    super();
    new ListenerController(this).on(window, 'popstate', () => void this.#show());
    void this.#show();
  }

  /** In the light DOM, where the shared theme applies. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const { entry, args } = this.link;
    const page = entry.parameters?.page ?? `frame.html${linkTo(entry, args)}`;
    const isWide = this.#screen.active;
    return html`
      <header>
        <button ?hidden=${isWide} aria-expanded=${this.isMenuOpen} aria-controls="stories" @click=${() => (this.isMenuOpen = !this.isMenuOpen)}>Stories</button>
        <h1><img src="icon.svg" alt="" width="26" height="26"><span class=${isWide ? '' : 'visually-hidden'}>Sinew</span></h1>
        <select aria-label="Viewport" @change=${({ target }: { target: HTMLSelectElement }) => (this.viewport = target.value)}>
          ${Object.entries(VIEWPORTS).map(([name, width]) => html`<option value=${width}>${name}</option>`)}
        </select>
        <select aria-label="Theme" @change=${this.#changeTheme}>${THEMES.map((name) => html`<option>${name}</option>`)}</select>
        <a href=${page}>Open</a>
      </header>
      <nav id="stories" aria-label="Stories" ?hidden=${!isWide && !this.isMenuOpen}>${this.#menu()}</nav>
      <main>
        <div class="stage">
          ${keyed(page, html`<iframe title="Story: ${entry.name}" src=${page} style="width: ${this.viewport}" @story-start=${this.#adopt} @load=${this.#adopt}></iframe>`)}
        </div>
        <fieldset class="tabs" aria-label="Panel">
          ${PANELS.map((name) => html`<label><input type="radio" name="panel" value=${name} .checked=${name === this.panel} @change=${() => (this.panel = name)}>${name}</label>`)}
        </fieldset>
        <section class="panel" aria-label=${this.panel} tabindex="0">${this.#panel()}</section>
      </main>`;
  }

  #menu(): TemplateResult[] {
    const item = (entry: Entry): TemplateResult =>
      html`<li><a href=${linkTo(entry)} aria-current=${entry === this.link.entry ? 'page' : 'false'} @click=${this.#follow}>${entry.name}</a></li>`;
    return [...new Set(entries.map(({ title }) => title))].map(
      (title) => html`<h2>${title}</h2><ul>${entries.filter((entry) => entry.title === title).map(item)}</ul>`,
    );
  }

  #panel(): TemplateResult {
    const { entry, args } = this.link;
    if (this.panel === 'Events') return eventsPanel(this.log);
    if (this.panel === 'Source') return sourcePanel(this.source, this.wasCopied, () => void this.#copy());
    return controlsPanel(entry, args, (name, value) => {
      history.replaceState(null, '', linkTo(entry, { ...args, [name]: value }));
      void this.#show();
    });
  }

  async #show(): Promise<void> {
    const link = (this.link = readLink(location.search));
    document.title = `${link.entry.name} · Sinew`;
    this.log = [];
    this.wasCopied = false;
    const source = await sourceOf(link.entry, link.args);
    if (link === this.link) this.source = source;
  }

  #follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, '', (event.target as HTMLAnchorElement).href);
    // The link is about to be hidden with its menu.
    if (this.isMenuOpen) this.querySelector<HTMLElement>('[aria-controls]')!.focus();
    this.isMenuOpen = false;
    void this.#show();
  }

  /** Gives the story's page the theme, and logs its events. The name makes a second call replace the first. */
  #adopt(): void {
    const page = this.querySelector('iframe')!.contentDocument!;
    page.documentElement.dataset.theme = document.documentElement.dataset.theme;
    on(page, eventNames.join(' '), (event) => (this.log = withEvent(this.log, event as CustomEvent)), {
      name: 'event-log',
    });
  }

  #changeTheme({ target }: { target: HTMLSelectElement }): void {
    document.documentElement.dataset.theme = target.value.toLowerCase();
    this.#adopt();
  }

  async #copy(): Promise<void> {
    await navigator.clipboard.writeText(this.source);
    this.wasCopied = true;
  }
}

customElements.define('story-gallery', Gallery);
