/** A short hash, for an attribute that must tell two texts apart without spelling out either. It keeps no secret. */
export function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}
