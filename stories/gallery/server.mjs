import { createManifest, elementsOf } from '../../scripts/manifest/analyze.mjs';
import { catalog, readPath } from './repository.mjs';

/** Serves what the gallery cannot find out from the browser: what there is to show, and the source of it. */
export function galleryData() {
  let elements;
  return (context, next) => {
    const sourceName = /^\/stories\/source\/(.*)\.json$/.exec(context.path)?.[1];
    if (context.path === '/stories/catalog.json') {
      elements ??= elementsOf(createManifest());
      context.body = { ...catalog(), elements, isStatic: false };
    } else if (sourceName !== undefined) {
      context.body = readPath(sourceName.replaceAll('~', '/')) ?? {};
    } else {
      return next();
    }
  };
}
