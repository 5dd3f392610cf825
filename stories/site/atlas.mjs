// The stories that read: more rows, a search, selects that depend on each other, tabs, and slow pages.
import { setTimeout as sleep } from 'node:timers/promises';
import { ZONES } from '../api/zones.mjs';
import { html, pageOf } from './html.mjs';

const REGIONS = ['Africa', 'Asia', 'Europe'];

const citiesIn = (region) => ZONES.filter((zone) => zone.region === region);
const cityRow = ({ city, region }) => html`
    <li>${city} <span class="muted">${region}</span></li>`;

function paged(path, page, size, trigger) {
  return ({ query }) => {
    const number = Math.max(Number(query.page) || 1, 1);
    const cities = citiesIn('Europe');
    const more = html`<a id="more" href="${path}?page=${number + 1}" data-sinew-append="cities" data-sinew-target="more"${trigger}>Load more</a>`;
    return page(html`<sinew-frame id="atlas" class="stack">
  <ul id="cities" class="rows">${cities.slice((number - 1) * size, number * size).map(cityRow)}
  </ul>
  ${number * size < cities.length && more}
</sinew-frame>`);
  };
}

function search({ query }) {
  const page = pageOf(
    'Search as you type',
    'The address follows the search, and Back does not go through every letter.',
  );
  const text = String(query.q ?? '');
  const found = ZONES.filter(({ city }) => city.toLowerCase().includes(text.trim().toLowerCase())).slice(0, 8);
  return page(html`<sinew-frame id="atlas" class="stack" history announcement="The list is up to date.">
  <form action="/site/search" role="search" data-sinew-trigger="input">
    <label class="field">City <input type="search" name="q" value="${text}" autocomplete="off"></label>
  </form>
  ${found.length ? html`<ul class="rows">${found.map(cityRow)}\n  </ul>` : html`<p class="muted">No city matches.</p>`}
</sinew-frame>`);
}

const regionIn = ({ region }) => (REGIONS.includes(region) ? region : REGIONS[0]);

function dependentSelects({ query }) {
  const page = pageOf(
    'Selects that depend on each other',
    'A hidden button sends the form at each change, and targets the second select.',
  );
  const region = regionIn(query);
  const option = (value, chosen) => html`<option${value === chosen && html` selected`}>${value}</option>`;
  return page(html`<sinew-frame id="trip" class="stack">
  <form action="/site/trip" class="card stack">
    <label class="field">Region <select name="region">${REGIONS.map((each) => option(each, region))}</select></label>
    <label class="field">City <select id="city" name="city">${citiesIn(region)
      .slice(0, 6)
      .map(({ city }) => option(city, query.city))}</select></label>
    <div><button class="primary" name="go">Choose</button></div>
    <button hidden data-sinew-trigger="input" data-sinew-target="city"></button>
  </form>
  ${'go' in query && html`<p class="notice success">You are going to ${query.city}.</p>`}
</sinew-frame>`);
}

function tabs({ query }) {
  const page = pageOf(
    'Tabs with history',
    'Each tab is a page with an address of its own, so Back and a reload both work.',
  );
  const region = regionIn(query);
  const tab = (each) => html`
    <a href="/site/tabs?region=${each}" aria-current="${each === region ? 'page' : 'false'}">${each}</a>`;
  return page(
    html`<sinew-frame id="atlas" class="stack" history transition>
  <nav class="tabs" aria-label="Region">${REGIONS.map(tab)}
  </nav>
  <ul class="rows">${citiesIn(region).slice(0, 6).map(cityRow)}
  </ul>
</sinew-frame>`,
    { subtitle: region },
  );
}

async function slowPages({ query, headers }) {
  const page = pageOf(
    'Prefetching and the progress bar',
    'The server takes a second for each region. Rest on a link before you click it, and the page is there at once.',
  );
  const region = regionIn(query);
  if (query.region) await sleep(1000);
  const links = (suffix) =>
    REGIONS.map(
      (each) => html`
      <a href="/site/slow?region=${each}${suffix}" aria-current="${each === region ? 'page' : 'false'}">${each}</a>`,
    );
  const how = headers['x-sec-purpose'] === 'prefetch' ? 'ahead of the click' : 'when it was wanted';
  return page(
    html`<sinew-frame id="atlas" class="stack" history prefetch="hover">
  <nav aria-labelledby="ahead">
    <p id="ahead" class="muted">These links are prefetched:</p>
    <div class="tabs">${links('')}
    </div>
  </nav>
  <nav aria-labelledby="waiting" data-sinew-prefetch="off">
    <p id="waiting" class="muted">These wait for the click, and so show the bar:</p>
    <div class="tabs">${links('&waiting')}
    </div>
  </nav>
  <ul class="rows">${citiesIn(region).slice(0, 4).map(cityRow)}
  </ul>
  <p id="how" class="muted">This page was asked for ${how}.</p>
</sinew-frame>`,
    { subtitle: region },
  );
}

export function atlasRoutes() {
  const more = pageOf('Load more', 'The link to the next page adds its rows, and gives way to the link after it.');
  const scroll = pageOf('Infinite scroll', 'The same link is followed when it scrolls into view.');
  return {
    'GET /site/more': paged('/site/more', more, 6, ''),
    'GET /site/scroll': paged('/site/scroll', scroll, 20, html` data-sinew-trigger="visible"`),
    'GET /site/search': search,
    'GET /site/trip': dependentSelects,
    'GET /site/tabs': tabs,
    'GET /site/slow': slowPages,
  };
}
