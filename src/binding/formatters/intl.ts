import { cached } from '../cache.js';

type Kind = 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'PluralRules' | 'ListFormat';

const create = /* @__PURE__ */ cached((key): unknown => {
  const [kind, locale, options] = JSON.parse(key) as [Kind, string, object];
  return Reflect.construct(Intl[kind], [locale, options]);
});

/** An `Intl` object. Making one costs far more than using it, so they are shared. */
export function intl<K extends Kind>(kind: K, locale: string, options: object = {}): InstanceType<(typeof Intl)[K]> {
  return create(JSON.stringify([kind, locale, options])) as InstanceType<(typeof Intl)[K]>;
}
