import { readdirSync } from 'node:fs';
import { createManifest, elementsOf } from '../../scripts/manifest/analyze.mjs';

/** Serves what the gallery cannot find out from the browser: the story files, and the manifest's elements. */
export function galleryData() {
  let elements;
  return (context, next) => {
    if (context.path !== '/stories/catalog.json') return next();
    const files = readdirSync(new URL('..', import.meta.url)).filter((file) => file.endsWith('.stories.ts'));
    context.body = { files, elements: (elements ??= elementsOf(createManifest())) };
  };
}
