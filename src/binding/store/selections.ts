// When every row of a list asks `id == #root.picked`, a new `picked` is news to only two of them.
import { read, screen } from '../expression/access.js';
import { toText } from '../expression/text.js';
import type { Refuse } from '../expression/types.js';
import { announce, isTracking, Signal, subscribe } from './graph.js';
import { observationOf, original, type Observation } from './observations.js';
import { observeField } from './observe.js';

/** Stands for what a getter or a method gives, which may depend on anything. */
const COMPUTED = Symbol();
const ANY_DATE = Symbol();

/** A field's value, found without running any code of the data's. */
function storedValue(object: object, name: string): unknown {
  const field = Object.getOwnPropertyDescriptor(object, name);
  if (!field) return name in object ? COMPUTED : undefined;
  return field.get || typeof field.value === 'function' ? COMPUTED : screen(field.value);
}

/** Values that are `==` in an expression have the same mark. */
function markOf(value: unknown): unknown {
  if (value === COMPUTED) return COMPUTED;
  if (typeof value !== 'object' || value === null) return toText(value);
  return value instanceof Date ? ANY_DATE : original(value);
}

/** The signal of those who compare a field with values of one mark. */
class Candidate extends Signal {
  readonly #selection: Selection;
  readonly #mark: unknown;

  constructor(selection: Selection, mark: unknown) {
    super();
    this.#selection = selection;
    this.#mark = mark;
  }

  override unwatched(): void {
    this.#selection.drop(this.#mark);
  }
}

/** The readers that compare one field, by what they compare it with. */
export class Selection {
  readonly #observation: Observation;
  readonly #name: string;
  readonly #candidates = new Map<unknown, Candidate>();
  /** The candidates that were equal to the field when they were read. */
  readonly #chosen = new Set<Candidate>();

  constructor(observation: Observation, name: string) {
    this.#observation = observation;
    this.#name = name;
  }

  subscribe(value: unknown, other: unknown): void {
    const mark = markOf(other);
    let candidate = this.#candidates.get(mark);
    if (!candidate) this.#candidates.set(mark, (candidate = new Candidate(this, mark)));
    if (mark === markOf(value)) this.#chosen.add(candidate);
    subscribe(candidate);
  }

  changed(): void {
    const mark = markOf(storedValue(this.#observation.object, this.#name));
    const affected = mark === COMPUTED ? [...this.#candidates.values()] : [...this.#chosen, this.#candidates.get(mark)];
    this.#chosen.clear();
    for (const candidate of affected) announce(candidate);
  }

  drop(mark: unknown): void {
    if (this.#chosen.size) this.#chosen.delete(this.#candidates.get(mark)!);
    this.#candidates.delete(mark);
    if (!this.#candidates.size) this.#observation.selections!.delete(this.#name);
  }
}

function isRecord(object: object): boolean {
  return !Array.isArray(object) && !(object instanceof Map) && !(object instanceof Set);
}

export function readCompared(owner: unknown, name: string, refuse: Refuse, other: unknown): unknown {
  const observation = observationOf(owner);
  if (!observation || observation.proxy !== owner || !isTracking()) return read(owner, name, refuse);
  const value = isRecord(observation.object) ? storedValue(observation.object, name) : COMPUTED;
  if (value === COMPUTED) return read(owner, name, refuse);

  const selections = (observation.selections ??= new Map<unknown, Selection>());
  let selection = selections.get(name);
  if (!selection) selections.set(name, (selection = new Selection(observation, name)));
  selection.subscribe(value, other);
  return observeField(observation.object, name, value);
}
