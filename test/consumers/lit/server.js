// Prints the card, and a tag, as a server would render them.
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import 'sinew-elements/define';
import './pet-card.ts';

console.log(await collectResult(render(html`<pet-card></pet-card><sinew-text expr="name">Fallback</sinew-text>`)));
