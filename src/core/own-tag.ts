/** The usual name of a Sinew tag, under whatever name it has been defined. Any other name stays as it is. */
export function ownTagOf(name: string): string {
  return (customElements.get(name) as { tagName?: string } | undefined)?.tagName ?? name;
}
