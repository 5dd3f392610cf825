export const galleryData = () => (context, next) => next();
