// Renders one story, in the page that the gallery frames.
import 'sinew-elements/define';
import { readLink } from './catalog.js';

const { entry, args } = readLink(location.search);
const canvasElement = document.querySelector<HTMLElement>('#canvas')!;

document.title = document.querySelector('h1')!.textContent = entry.name;
document.querySelector('#description')!.textContent = entry.parameters?.description ?? '';
// Before the story starts, so that the gallery's log misses none of its events.
frameElement?.dispatchEvent(new Event('story-start'));
canvasElement.innerHTML = entry.render?.(args) ?? '';
entry.play?.({ canvasElement });
