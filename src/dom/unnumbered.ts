/** A name without the row number that a server has put into it. */
export function unnumbered(name: string): string {
  return name.replace(/\d+/g, '');
}
