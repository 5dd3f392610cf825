export function camelCase(dashed: string): string {
  return dashed.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
