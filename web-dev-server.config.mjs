import { sourceServer } from './scripts/serve-source.mjs';
import { demoApi } from './stories/api/index.mjs';
import { galleryData } from './stories/gallery/server.mjs';

const toGallery = (context, next) => (context.path === '/' ? context.redirect('/stories/') : next());

export default {
  ...sourceServer,
  middleware: [toGallery, galleryData(), demoApi({ latency: 120 })],
};
