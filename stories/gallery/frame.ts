// Renders one story, in the page that the gallery frames.
import 'sinew-elements/define';
import { importModule, readLink } from './catalog.js';

/** Passes what the elements tell the console on to the gallery, which shows it beside the controls. */
function shareWarnings(frame: Element): void {
  for (const method of ['warn', 'error'] as const) {
    const write = console[method];
    console[method] = (...values: unknown[]): void => {
      write(...values);
      frame.dispatchEvent(new CustomEvent('story-warning', { detail: String(values[0]) }));
    };
  }
}

const { entry, args } = readLink(location.search);
const { description = '', module } = entry.parameters;
const canvasElement = document.querySelector<HTMLElement>('#canvas')!;

document.title = document.querySelector('h1')!.textContent = entry.name;
document.querySelector('#description')!.textContent = description.replaceAll('`', '');
if (frameElement) shareWarnings(frameElement);
if (module) await importModule(module.replace('stories/', ''));
// Before the story starts, so that the gallery's log misses none of its events.
frameElement?.dispatchEvent(new Event('story-start'));
canvasElement.innerHTML = entry.render?.(args) ?? '';
entry.play?.({ canvasElement });
