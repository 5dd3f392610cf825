export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  // A template is quicker than `String`, but throws for a symbol.
  return typeof value === 'number' ? `${value}` : String(value ?? '');
}
