// What a person has chosen, kept across reloads where the browser allows that.

export const THEMES = ['Auto', 'Light', 'Dark'];

/** The width of a story's page, by the name of the preset. */
export const VIEWPORTS = { Fit: '100%', Phone: '390px', Tablet: '768px', Desktop: '1280px' };

/** The bottom panel's share of the height, in percent. */
export const PANEL_SIZE = { min: 15, initial: 40, max: 85 };

class Preference {
  readonly #key: string;
  #value: string;

  constructor(name: string, fallback: string, isValid: (value: string) => boolean) {
    this.#key = `sinew-gallery-${name}`;
    this.#value = fallback;
    try {
      const stored = localStorage.getItem(this.#key);
      if (stored !== null && isValid(stored)) this.#value = stored;
    } catch {
      // Storage is blocked, so the fallback applies.
    }
  }

  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    this.#value = value;
    try {
      localStorage.setItem(this.#key, value);
    } catch {
      // Storage is blocked or full, so the choice lasts as long as the page.
    }
  }
}

export const theme = new Preference('theme', 'Auto', (value) => THEMES.includes(value));

export const viewport = new Preference('viewport', VIEWPORTS.Fit, (value) => Object.values(VIEWPORTS).includes(value));

export const panelSize = new Preference(
  'panel-size',
  String(PANEL_SIZE.initial),
  (value) => Number(value) >= PANEL_SIZE.min && Number(value) <= PANEL_SIZE.max,
);

export function applyTheme(page: Document): void {
  page.documentElement.dataset.theme = theme.value.toLowerCase();
}
