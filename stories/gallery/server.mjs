import { createManifest, elementsOf } from '../../scripts/manifest/analyze.mjs';
import { manualPages, readPath, storyFiles, tarballName } from './repository.mjs';

/** Serves what the gallery cannot find out from the browser: what there is to show, and the source of it. */
export function galleryData() {
  let elements;
  return (context, next) => {
    if (context.path === '/stories/catalog.json') {
      elements ??= elementsOf(createManifest());
      context.body = { files: storyFiles(), pages: manualPages(), tarball: tarballName(), elements };
    } else if (context.path === '/stories/source.json') {
      context.body = readPath(String(context.query.path)) ?? {};
    } else {
      return next();
    }
  };
}
