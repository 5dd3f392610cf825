import { css, type CSSResult } from 'lit';

/** The page's own rules stop at a shadow root, but its colours come through as custom properties. */
export const hostStyles: CSSResult = css`
  :host { display: block; }
  * { box-sizing: border-box; }
  button, input {
    min-height: 2.4rem; padding: 0 0.9rem; border: 1px solid var(--line); border-radius: 0.6rem;
    color: inherit; background: var(--surface); font: inherit;
  }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  .card { margin: 0; padding: 1rem; border: 1px solid var(--line); border-radius: 0.8rem; background: var(--surface); }
  .cluster { display: flex; flex-wrap: wrap; gap: 0.6rem; align-items: center; }
`;
