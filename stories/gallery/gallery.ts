// The gallery's shell: the header, the menu, and going from one view to another.
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { BreakpointController, ListenerController } from 'sinew-elements';
import { linkTo } from './catalog.js';
import type { Args } from './csf.js';
import { introduction } from './introduction.js';
import { LightElement } from './light-element.js';
import { loadPage } from './manual/page.js';
import { menu, type Section } from './menu.js';
import { applyTheme, theme, THEMES, viewport, VIEWPORTS } from './preferences.js';
import { galleryLinkOf, INTRODUCTION_LINK, readRoute, titleOf, type Route } from './route.js';
import './search/search-dialog.js';
import './story/story-view.js';

class Gallery extends LightElement {
  /** Undefined until the first view is ready. */
  @state() private route?: Route;
  /** The manual's page, if the route is one. */
  @state() private page?: TemplateResult;
  @state() private section: Section = 'Stories';
  @state() private isMenuOpen = false;

  readonly #screen = new BreakpointController(this, { min: 'desktop' });
  /** By address. The browser restores only the window's position, and it is `main` that scrolls. */
  readonly #scrollPositions = new Map<string, number>();
  #shownAddress = '';

  constructor() {
    super();
    const listeners = new ListenerController(this);
    listeners.on(window, 'popstate', () => void this.#show({ isReturn: true }));
    listeners.on('click', (event) => this.#follow(event));
    listeners.on('keydown', ({ key }) => {
      if (key === 'Escape' && this.isMenuOpen) this.#closeMenu();
    });
    void this.#show({ isReturn: false });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { route } = this;
    if (!route) return nothing;
    const isWide = this.#screen.active;
    const isCovered = !isWide && this.isMenuOpen;
    return html`
      <header class="masthead">
        <button class="skip" ?hidden=${!isWide} @click=${() => this.#focusContent()}>Skip to the content</button>
        <button ?hidden=${isWide} aria-expanded=${isCovered} aria-controls="gallery-menu" @click=${() => (this.isMenuOpen = !this.isMenuOpen)}>Menu</button>
        <a class="brand" href=${INTRODUCTION_LINK}><img src="icon.svg" alt="" width="26" height="26"><span>Sinew</span></a>
        <gallery-search></gallery-search>
        <select aria-label="Viewport" ?hidden=${route.view !== 'story'} @change=${this.#changeViewport}>
          ${Object.entries(VIEWPORTS).map(([name, width]) => html`<option value=${width} ?selected=${width === viewport.value}>${name}</option>`)}
        </select>
        <select aria-label="Theme" @change=${this.#changeTheme}>
          ${THEMES.map((name) => html`<option ?selected=${name === theme.value}>${name}</option>`)}
        </select>
      </header>
      <nav id="gallery-menu" aria-label="Stories and manual" ?hidden=${!isWide && !this.isMenuOpen}>
        ${menu(route, this.section, (section) => (this.section = section))}
      </nav>
      <main tabindex=${route.view === 'story' ? -1 : 0} ?inert=${isCovered}>${this.#view(route)}</main>`;
  }

  #view(route: Route): unknown {
    if (route.view === 'introduction') return introduction();
    if (route.view === 'page') return keyed(route.path, this.page);
    return html`<story-view .link=${route.link} .width=${viewport.value} .theme=${theme.value} @args-change=${this.#changeArgs}></story-view>`;
  }

  /** Shows what the address names. */
  async #show({ isReturn }: { isReturn: boolean }): Promise<void> {
    const address = location.href;
    const isFirst = !this.route;
    if (!isFirst) this.#scrollPositions.set(this.#shownAddress, this.#main.scrollTop);
    const route = readRoute(location.search);
    const page = route.view === 'page' ? await loadPage(route.path) : undefined;
    // The person has gone on to something else meanwhile.
    if (address !== location.href) return;

    this.#shownAddress = address;
    this.route = route;
    this.page = page;
    this.section = route.view === 'page' ? 'Manual' : 'Stories';
    this.isMenuOpen = false;
    document.title = titleOf(route);
    await this.updateComplete;
    await this.querySelector('story-view')?.updateComplete;

    this.querySelector('nav [aria-current=page]')?.scrollIntoView({ block: 'nearest' });
    this.#scroll(isReturn ? this.#scrollPositions.get(address) : undefined);
    // In a menu that is still in view the focus stays, so that one can go from story to story.
    const isInMenu = this.#screen.active && this.querySelector('nav')!.contains(document.activeElement);
    if (!isFirst && !isInMenu) this.#focusContent();
  }

  get #main(): HTMLElement {
    return this.querySelector('main')!;
  }

  /** The heading that the address ends in. */
  get #anchor(): HTMLElement | null {
    return location.hash ? this.#main.querySelector(`#${CSS.escape(location.hash.slice(1))}`) : null;
  }

  #scroll(position: number | undefined): void {
    this.#main.scrollTop = position ?? 0;
    if (position === undefined) this.#anchor?.scrollIntoView();
  }

  #focusContent(): void {
    (this.#anchor ?? this.#main.querySelector('h1') ?? this.#main).focus({ preventScroll: true });
  }

  #follow(event: MouseEvent): void {
    const link = galleryLinkOf(event);
    if (!link) return;
    event.preventDefault();
    if (link.href !== location.href) history.pushState(null, '', link.href);
    void this.#show({ isReturn: false });
  }

  #closeMenu(): void {
    this.isMenuOpen = false;
    this.querySelector<HTMLElement>('[aria-controls=gallery-menu]')!.focus();
  }

  #changeArgs({ detail: args }: CustomEvent<Args>): void {
    if (this.route?.view !== 'story') return;
    history.replaceState(null, '', linkTo(this.route.link.entry, args));
    this.route = readRoute(location.search);
  }

  #changeViewport({ target }: { target: HTMLSelectElement }): void {
    viewport.value = target.value;
    this.requestUpdate();
  }

  #changeTheme({ target }: { target: HTMLSelectElement }): void {
    theme.value = target.value;
    applyTheme(document);
    this.requestUpdate();
  }
}

customElements.define('story-gallery', Gallery);
