// The list of stories and of the manual's pages.
import { html, type TemplateResult } from 'lit';
import { entries, linkTo, manualPages } from './catalog.js';
import { INTRODUCTION_LINK, linkToPage, type Route } from './route.js';

const SECTIONS = ['Stories', 'Manual'] as const;

export type Section = (typeof SECTIONS)[number];

function item(label: string, href: string, isCurrent: boolean): TemplateResult {
  return html`<li><a href=${href} aria-current=${isCurrent ? 'page' : 'false'}>${label}</a></li>`;
}

function stories(route: Route): TemplateResult {
  const current = route.view === 'story' ? route.link.entry : undefined;
  const group = (title: string): TemplateResult => html`
    <h2>${title}</h2>
    <ul>${entries.filter((entry) => entry.title === title).map((entry) => item(entry.name, linkTo(entry), entry === current))}</ul>`;
  return html`
    <ul>${item('Introduction', INTRODUCTION_LINK, route.view === 'introduction')}</ul>
    ${[...new Set(entries.map(({ title }) => title))].map(group)}`;
}

function manual(route: Route): TemplateResult {
  const current = route.view === 'page' ? route.path : undefined;
  return html`<ul>${manualPages.map(({ path, title }) => item(title, linkToPage(path), path === current))}</ul>`;
}

export function menu(route: Route, section: Section, onChoose: (section: Section) => void): TemplateResult {
  return html`
    <div class="sections">
      ${SECTIONS.map((name) => html`<button aria-pressed=${name === section} @click=${() => onChoose(name)}>${name}</button>`)}
    </div>
    ${section === 'Stories' ? stories(route) : manual(route)}`;
}
