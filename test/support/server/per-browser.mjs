const COOKIE = 'test-browser';

/** Gives each browser its own instance of a middleware, so that test files which run side by side share no data. */
export function perBrowser(createMiddleware) {
  const instances = [];
  return (context, next) => {
    let id = context.cookies.get(COOKIE);
    if (!instances[id]) {
      // The page of a test file is the first thing that a browser asks for.
      if (context.path !== '/') return next();
      id = instances.push(createMiddleware()) - 1;
      context.cookies.set(COOKIE, String(id));
    }
    return instances[id](context, next);
  };
}
