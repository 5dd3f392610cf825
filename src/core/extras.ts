// Some of a tag's code is an extra: through auto.js it is downloaded only for a page that uses it. What is imported from
// an extra must not be touched until `hasExtra` says that it has come. These are the answers for every other build,
// which has all the code from the start. auto.js puts its own in their place.

/**
 * - `expressions`: any that is more than a plain path, the holes of a `srcset`, and the place where JSON is broken.
 * - `interaction`: fields, properties, `on.…`, `bind.…` and tags with content of their own, in a template.
 * - `formatters`: the built-in formatters, and the clock behind `relative`.
 * - `enhance`: binding the markup that a server sent.
 * - `branches`: a breakpoint's templates.
 * - `commands`: a gesture's `command`.
 * - `api`: all that only index.js has, such as the listener registry.
 */
export type Extra = 'expressions' | 'formatters' | 'interaction' | 'enhance' | 'branches' | 'commands' | 'api';

export const hasExtra: (name: Extra) => boolean = () => true;

export const loadExtra: (name: Extra) => Promise<void> = () => Promise.resolve();
