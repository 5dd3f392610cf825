// Finds, for each node of a response, the node in the page that is the same thing.
import { attributeOf, is, isElement, isForm, matches, unshadowed } from '../core/dom.js';
import { groupBy } from '../core/group-by.js';
import { childrenOf, selectAmong } from '../core/tree.js';
import { fieldsIn } from '../fields/entries.js';
import { FormReader, methodOf, pathOf, RECORD_IDS } from '../fields/form-identity.js';
import { CONTROLS } from '../fields/form-owners.js';
import type { Mounted } from './mounted.js';

/** What may be known wherever it is. */
const ADDRESSED = '[id], form, [name]';
/** What tells one row from another when the rows have no ids. */
const LANDMARKS = `${ADDRESSED}, a[href]`;

/** The items that share their key with no other. */
function byUniqueKey<Item>(entries: Iterable<[key: string, item: Item]>): Map<string, Item> {
  const unique = new Map<string, Item>();
  const repeated = new Set<string>();
  for (const [key, item] of entries) {
    if (unique.has(key) && unique.get(key) !== item) repeated.add(key);
    unique.set(key, item);
  }
  for (const key of repeated) unique.delete(key);
  return unique;
}

/** What two nodes must share to be the same one. */
function kindOf(node: Node, goesById = true): string {
  const { nodeName } = unshadowed(node);
  if (!isElement(node)) return nodeName;
  const attribute = (name: string): string | null => attributeOf(node, name);
  const id = goesById && attribute('id');
  if (id) return `${nodeName}#${id}`;
  if (is(node, 'HTMLOptionElement')) return `${nodeName} ${node.value}`;
  if (isForm(node)) return `FORM ${methodOf(node)} ${pathOf(node)}`;
  const type = attribute('type');
  const choice = type && /^(checkbox|radio)$/i.test(type) ? attribute('value') : '';
  return `${nodeName} ${attribute('name')} ${type} ${choice}`;
}

/** Says more than its kind does: a form's record, a link's address, and the value that a button or hidden field sends. */
function landmarkOf(element: Element): string {
  return attributeOf(element, 'id') ? kindOf(element) : landmarkWithoutId(element);
}

function landmarkWithoutId(element: Element): string {
  if (isForm(element)) return kindOf(element, false) + new FormReader(RECORD_IDS).identityOf(element);
  const value = matches(element, 'button, [type=hidden]') ? attributeOf(element, 'value') : '';
  return `${kindOf(element, false)} ${attributeOf(element, 'href')} ${value}`;
}

/**
 * The elements that can be known anywhere in a tree: by an id, or, for a form or a control, by what it is within the
 * nearest id. `counts` says which ids may stand for such a scope.
 */
function addressesIn<Item>(
  roots: readonly Item[],
  elementOf: (item: Item) => Element | undefined,
  inside: (item: Item) => readonly Item[],
  counts: (id: string, element: Element) => boolean,
): Map<string, Item> {
  const addresses: [string, Item][] = [];
  const visit = (item: Item, scope: string, isInForm: boolean): void => {
    const node = elementOf(item);
    if (!node) return;
    const id = attributeOf(node, 'id');
    let innerScope = id && counts(id, node) ? `#${id}` : scope;
    if (id) addresses.push([kindOf(node), item]);
    // A form or its control is known without its id too, as some servers make up new ids for each response.
    if (isForm(node)) {
      const address = `${scope} ${landmarkWithoutId(node)}`;
      if (innerScope === scope) innerScope = address;
      // The only form with such fields, or such a first field, is the same form, whatever has become of its action and its hidden fields.
      const names = fieldsIn([node]).map(({ name }) => name);
      addresses.push([address, item]);
      for (const fields of names.length ? [names, names[0]] : [])
        addresses.push([`${scope} FORM ${methodOf(node)} ${String(fields)}`, item]);
    } else if ((!id || isInForm) && attributeOf(node, 'name') && matches(node, CONTROLS)) {
      addresses.push([`${scope} ${landmarkWithoutId(node)}`, item]);
    }
    for (const child of inside(item)) visit(child, innerScope, isInForm || isForm(node));
  };
  for (const root of roots) visit(root, '', false);
  return byUniqueKey(addresses);
}

/** The nodes that have any of these elements inside. */
function holdersOf(elements: readonly Element[]): Set<Node> {
  const holders = new Set<Node>();
  for (const element of elements) {
    let parent = unshadowed(element).parentNode;
    for (; parent && !holders.has(parent); parent = unshadowed(parent).parentNode) holders.add(parent);
  }
  return holders;
}

/** The elements of a response that are in the page already, however far they have moved. */
export function matchAnywhere(previous: readonly Mounted[], nodes: readonly Node[]): Map<Node, Mounted> {
  const pairs = new Map<Node, Mounted>();
  const addressed = previous.length ? selectAmong(nodes, ADDRESSED) : [];
  if (!addressed.length) return pairs;
  const knownIds = new Set<string>();
  const newFormIds = new Set(selectAmong(nodes, 'form[id]').map((form) => attributeOf(form, 'id')));
  const before = addressesIn(
    previous,
    (mounted) => (mounted.isElement ? (mounted.source as Element) : undefined),
    ({ children }) => children,
    (id, element) => knownIds.add(id) && (!isForm(element) || newFormIds.has(id)),
  );
  if (!before.size) return pairs;
  const holders = holdersOf(addressed);
  // An id that is new, such as that of an error's wrapper, does not make what is inside it new.
  const after = addressesIn(
    nodes,
    (node) => (isElement(node) ? node : undefined),
    (node) => (holders.has(node) ? childrenOf(node) : []),
    (id) => knownIds.has(id),
  );
  const used = new Set<Mounted>();
  const isId = ([address]: [string, Node]): boolean => /^[^\s#]+#/.test(address);
  for (const [address, node] of [...[...after].filter(isId), ...after]) {
    const mounted = before.get(address);
    if (!mounted || used.has(mounted) || pairs.has(node)) continue;
    pairs.set(node, mounted);
    used.add(mounted);
  }
  return pairs;
}

const holdsFields = (node: Node): boolean => fieldsIn([node]).length > 0;

function wordingOf(node: Node): string {
  return isElement(node) ? `${kindOf(node)} ${unshadowed(node).textContent}` : kindOf(node);
}

/** Pairs off siblings in several passes, from the surest sign to the weakest. */
class Siblings {
  readonly pairs = new Map<Node, Mounted>();
  readonly #previous: readonly Mounted[];
  readonly #nodes: readonly Node[];
  readonly #unused: Set<Mounted>;
  readonly #unmatched: Set<Node>;

  constructor(previous: readonly Mounted[], nodes: readonly Node[]) {
    this.#previous = previous;
    this.#nodes = nodes;
    this.#unused = new Set(previous);
    this.#unmatched = new Set(nodes);
  }

  /** Tells rows apart that have no ids. A row with fields is left unpaired sooner than given to another record. */
  matchRows(): void {
    const landmarks = this.#matchBySigns((node) =>
      selectAmong([node], LANDMARKS)
        .flatMap((landmark) => (isForm(landmark) ? [landmarkOf(landmark), kindOf(landmark)] : landmarkOf(landmark)))
        .map((landmark) => `${kindOf(node)} > ${landmark}`),
    );
    this.#matchBySigns((node) => [wordingOf(node)]);
    // A landmark of its own that is found nowhere means that the row has gone.
    for (const mounted of landmarks)
      if (this.#unused.has(mounted) && holdsFields(mounted.source)) this.#unused.delete(mounted);
    this.matchBy(wordingOf);
    this.#matchInGaps();
  }

  /** Nodes with the same key are paired in their order. */
  matchBy(keyOf: (node: Node) => string): void {
    if (!this.#unmatched.size) return;
    const queues = groupBy([...this.#unused].reverse(), ({ source }) => keyOf(source));
    if (queues.size) for (const node of this.#unmatched) this.#pair(node, queues.get(keyOf(node))?.pop());
  }

  /** Pairs by any sign that no sibling shares, ids first. Returns the previous nodes that had such a sign. */
  #matchBySigns(signsOf: (node: Node) => string[]): Set<Mounted> {
    const signed = <Item>(item: Item, node: Node): [string, Item][] => signsOf(node).map((sign) => [sign, item]);
    const before = byUniqueKey(this.#previous.flatMap((mounted) => signed(mounted, mounted.source)));
    const after = byUniqueKey(this.#nodes.flatMap((node) => signed(node, node)));
    for (const [sign, node] of after) if (/ > [^ ]+#/.test(sign)) this.#pair(node, before.get(sign));
    for (const [sign, node] of after) this.#pair(node, before.get(sign));
    return new Set(before.values());
  }

  /** What is left has changed or is new. It has changed if it stands where it stood, between rows that are known. */
  #matchInGaps(): void {
    const places = new Map([...this.pairs.values()].map((mounted, index) => [mounted, index]));
    const gapsOf = <Item>(
      items: readonly Item[],
      open: (item: Item) => [Node, Mounted | undefined],
    ): Map<string, Item[]> => {
      const gaps: [string, Item][] = [];
      let anchor: number | undefined;
      for (const item of items) {
        const [node, mounted] = open(item);
        if (!holdsFields(node)) continue;
        if (mounted && places.has(mounted)) anchor = places.get(mounted);
        else gaps.push([`${anchor} ${kindOf(node)}`, item]);
      }
      return new Map([...groupBy(gaps, ([gap]) => gap)].map(([gap, group]) => [gap, group.map(([, item]) => item)]));
    };
    const after = gapsOf(this.#nodes, (node) => [node, this.pairs.get(node)]);
    for (const [gap, rows] of gapsOf(this.#previous, (mounted) => [mounted.source, mounted])) {
      const nodes = after.get(gap);
      if (nodes?.length === rows.length) nodes.forEach((node, index) => this.#pair(node, rows[index]));
      for (const row of rows) this.#unused.delete(row);
    }
  }

  #pair(node: Node, mounted: Mounted | undefined): void {
    if (!mounted || !this.#unused.has(mounted) || !this.#unmatched.has(node)) return;
    this.pairs.set(node, mounted);
    this.#unused.delete(mounted);
    this.#unmatched.delete(node);
  }
}

function hasLookAlikes(nodes: readonly Node[]): boolean {
  const kinds = new Set<string>();
  for (const element of nodes.filter(isElement)) {
    const kind = kindOf(element);
    if (kinds.has(kind)) return true;
    kinds.add(kind);
  }
  return false;
}

function lookOf(node: Node): string {
  return `${kindOf(node)} ${isElement(node) ? attributeOf(node, 'class') : ''}`;
}

/** All that look-alikes are told apart by, except for their words. */
function outlineOf(element: Element): string {
  return JSON.stringify([lookOf(element), selectAmong([element], `${LANDMARKS}, ${CONTROLS}`).map(landmarkOf)]);
}

/**
 * Whether every sign would pair each node with the one that stood in its place, as after most polls. That is so if the
 * nodes that differ have kept their outline, and share neither their old words nor their new with another.
 */
function isInSameOrder(sources: readonly Node[], nodes: readonly Node[]): boolean {
  if (sources.length !== nodes.length) return false;
  const changed: [before: Element, after: Element][] = [];
  for (let index = 0; index < nodes.length; index++) {
    const source = sources[index]!;
    const node = nodes[index]!;
    if (unshadowed(source).isEqualNode(node)) continue;
    if (kindOf(source) !== kindOf(node)) return false;
    if (isElement(node)) changed.push([source as Element, node]);
  }
  if (!changed.length || !hasLookAlikes(nodes)) return true;
  if (changed.some(([before, after]) => outlineOf(before) !== outlineOf(after))) return false;

  const wordsOf = (element: Element): string => unshadowed(element).textContent;
  const reworded = changed.filter(([before, after]) => wordsOf(before) !== wordsOf(after));
  const namesakes = groupBy([...nodes.filter(isElement), ...reworded.map(([before]) => before)], wordsOf);
  return reworded.flat().every((element) => namesakes.get(wordsOf(element))!.length === 1);
}

/** Pairs siblings by every sign that there is. */
export function matchBySigns(previous: readonly Mounted[], nodes: readonly Node[]): Map<Node, Mounted> {
  const siblings = new Siblings(previous, nodes);
  const sources = previous.map(({ source }) => source);
  if (previous.length && (hasLookAlikes(sources) || hasLookAlikes(nodes))) {
    if (sources.some((source) => selectAmong([source], `${LANDMARKS}, ${CONTROLS}`).length)) siblings.matchRows();
    siblings.matchBy(lookOf);
  }
  siblings.matchBy((node) => kindOf(node));
  return siblings.pairs;
}

/** Pairs the children of one parent that `matchAnywhere` has left. */
export function matchSiblings(previous: readonly Mounted[], nodes: readonly Node[]): Map<Node, Mounted> {
  const sources = previous.map(({ source }) => source);
  if (!isInSameOrder(sources, nodes)) return matchBySigns(previous, nodes);
  return new Map(nodes.map((node, index) => [node, previous[index]!]));
}
