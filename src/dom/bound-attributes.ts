/** The attributes that an enhancing `sinew-bind` writes on one of the server's elements. */
export interface BoundAttributes {
  has(name: string): boolean;
  /** The server's new markup has just taken its place. */
  rewrite(name: string): void;
}

export const boundAttributes = new WeakMap<Element, BoundAttributes>();
