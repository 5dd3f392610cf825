/** Cities that every runtime knows: those of its time zones. */
export const ZONES = Intl.supportedValuesOf('timeZone').map((id) => ({
  id,
  city: id.split('/').at(-1).replaceAll('_', ' '),
  region: id.split('/')[0],
}));
