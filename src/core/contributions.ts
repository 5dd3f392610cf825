/**
 * What plugins have contributed of one kind. The plugin registry writes it and a capability reads it,
 * and since either may ask for it first, load order does not matter.
 */
export interface Contributions<Member> {
  readonly members: Map<string, Member>;
  /** Names that the capability keeps for itself. */
  isReserved?(name: string): boolean;
  /** Runs after members have come or gone. */
  changed?(): void;
}

const kinds = new Map<string, Contributions<unknown>>();

export function contributions<Member>(
  kind: string,
  rules?: Omit<Contributions<Member>, 'members'>,
): Contributions<Member> {
  const table = Object.assign(kinds.get(kind) ?? { members: new Map() }, rules);
  kinds.set(kind, table);
  return table as Contributions<Member>;
}
