// Shows the same page again, in place. Each response is compared with the one before it, not with the page, so the
// focus, scroll positions and whatever scripts have changed all stay. The values of fields are left to fields/.
import { attributeOf, is, isElement, isForm, matches, unshadowed } from '../core/dom.js';
import { childrenOf, contains, selectAmong } from '../core/tree.js';
import { placeSpans, removeSpan } from '../dom/arrange.js';
import { updateAttributes } from '../dom/attributes.js';
import { focusedIn } from '../dom/focus.js';
import { FormComparer, type UpdateReason } from '../fields/changed-forms.js';
import { fieldsIn, type Field } from '../fields/entries.js';
import { FieldChange, watchField } from '../fields/field-update.js';
import { holdsEditorInput, holdsUnsent } from '../fields/unsent.js';
import { Insertion, withAncestors } from './insertion.js';
import { matchAnywhere, matchSiblings } from './matching.js';
import { Mounted } from './mounted.js';
import {
  addedChildren,
  changedByScriptsIn,
  hasWrappedChild,
  isCustom,
  isNowServed,
  isRewritten,
  mayHoldEarlierChanges,
  takesInput,
} from './script-changes.js';
import { declaresShadowRoot } from './shadow-roots.js';

export interface MorphOptions {
  /** With none, a form with unsent input is kept as a poll would keep it. */
  reason?: UpdateReason;
  /** After a saved submit or a link, the area in which what scripts did goes, as it would with a page load. */
  undoesIn?: Node;
}

/** What becomes of an element that has a new version. A frame or a panel with content of its own takes only `attributes`. */
type Treatment = 'keep' | 'attributes' | 'update' | 'replace';

/** A new `src` would add to the history in an iframe, and a player ignores a new `<source>`. */
function loadsSomethingElse(before: Element, after: Element): boolean {
  const addressesOf = (element: Element): string =>
    [element, ...element.children].map((each) => [each.getAttribute('src'), each.getAttribute('srcdoc')]).join();
  const { localName } = unshadowed(before);
  // A script that has never run, such as an empty one, would run as soon as it was changed.
  return (
    localName === 'script' || (/^(iframe|audio|video)$/.test(localName) && addressesOf(before) !== addressesOf(after))
  );
}

/** The markup of these fields is not brought up to date, so it says nothing of what they should show. */
function leaveFields(live: Element, treatment: Treatment): Treatment {
  for (const field of fieldsIn([live])) watchField(field, FieldChange.Settled);
  return treatment;
}

class Morph {
  readonly #reason: UpdateReason;
  readonly #forms: FormComparer;
  readonly #insertion: Insertion;
  readonly #pairs: Map<Node, Mounted>;
  readonly #reserved: Set<Mounted>;
  /** New elements that have old ones inside. Each is put into the page empty, so that those move without leaving it. */
  readonly #holdsOld: Set<EventTarget>;
  /** Elements whose likeness proves nothing, since `isEqualNode` does not look into a template. */
  readonly #holdsTemplate: Set<EventTarget>;
  /** They are removed last, as something inside one may yet move out. */
  readonly #leaving = new Set<Mounted>();
  readonly #used = new Set<Mounted>();
  readonly #isDueForUndoing?: (mounted: Mounted) => boolean;

  constructor(previous: Mounted[], nodes: Node[], container: ParentNode, { reason, undoesIn }: MorphOptions) {
    this.#reason = reason ?? { cause: 'poll' };
    this.#forms = new FormComparer(this.#reason);
    this.#insertion = new Insertion(container);
    this.#isDueForUndoing = undoesIn && changedByScriptsIn(undoesIn);
    this.#pairs = matchAnywhere(previous, nodes);
    this.#keepOldFormsWhole();
    this.#reserved = new Set(this.#pairs.values());
    this.#holdsOld = withAncestors([...this.#pairs.keys()].flatMap((node) => unshadowed(node).parentNode ?? []));
    this.#holdsTemplate = withAncestors(previous.length ? selectAmong(nodes, 'template') : []);
  }

  children(previous: Mounted[], nodes: Node[], parent: ParentNode, end: Node | null): Mounted[] {
    const siblings = matchSiblings(
      previous.filter((mounted) => !this.#reserved.has(mounted)),
      nodes.filter((node) => !this.#pairs.has(node)),
    );
    const unfinished: [Mounted, Node, Treatment][] = [];
    const next = nodes.map((node) => {
      const match = this.#pairs.get(node) ?? siblings.get(node);
      const treatment = match ? this.#treatmentOf(match, node) : 'replace';
      const isWrapper = !match && this.#holdsOld.has(node) && !declaresShadowRoot(node as Element);
      const mounted = match && treatment !== 'replace' ? match : this.#insertion.mount(node, !isWrapper);
      if (isWrapper) unfinished.push([mounted, node, 'update']);
      else if (treatment === 'update' || treatment === 'attributes') unfinished.push([mounted, node, treatment]);
      this.#used.add(mounted);
      return mounted;
    });
    for (const mounted of previous) if (!this.#used.has(mounted)) this.#leaving.add(mounted);

    placeSpans(previous, next, parent, end, ({ first }) => this.#insertion.beforeMoving(first));
    for (const [mounted, node, treatment] of unfinished) this.#update(mounted, node, treatment);
    return next;
  }

  finish(): void {
    for (const mounted of this.#leaving) if (!this.#used.has(mounted)) removeSpan(mounted);
    this.#insertion.finish();
  }

  /** Nothing is taken out of a form that stays, though the response has it elsewhere. */
  #keepOldFormsWhole(): void {
    for (const [node, { first: form }] of this.#pairs) {
      if (!isForm(form) || !holdsUnsent([form]) || this.#forms.decide(form, node as HTMLFormElement) !== 'keep')
        continue;
      for (const [other, { first }] of this.#pairs)
        if (first !== form && contains(form, first)) this.#pairs.delete(other);
    }
  }

  #treatmentOf(mounted: Mounted, node: Node): Treatment {
    const live = mounted.first;
    if (!unshadowed(live).parentNode) return 'replace';
    if (!isElement(live)) return 'update';
    const source = node as Element;
    // A link may lead to another record whose form looks just the same.
    if (this.#reason.cause === 'link' && takesInput(live)) return 'replace';
    if (this.#holdsTemplate.has(source) && declaresShadowRoot(source)) {
      const isAsBefore = (mounted.source as Element).outerHTML === source.outerHTML;
      return isAsBefore || holdsUnsent([live, ...(live.shadowRoot?.children ?? [])]) ? 'keep' : 'replace';
    }
    const isUnchanged = unshadowed(mounted.source).isEqualNode(source) && !this.#holdsTemplate.has(source);
    if (isUnchanged) mounted.confirm();
    if (isUnchanged && unshadowed(live).isEqualNode(source)) return 'keep';
    if (!isUnchanged && loadsSomethingElse(mounted.source as Element, source)) return 'replace';

    if (mounted.hasOwnContent && this.#isInUse(live, source))
      return leaveFields(live, isCustom(live) ? 'attributes' : 'keep');
    const forForm = this.#treatmentOfForm(live, source);
    if (forForm !== 'update') return forForm === 'keep' ? leaveFields(live, 'keep') : forForm;
    if (matches(live, '[contenteditable]') && holdsEditorInput(live)) return 'keep';
    const hasOwnText = isRewritten(mounted);
    const isOutdated = !isUnchanged && (hasOwnText || (mayHoldEarlierChanges(mounted, source) && !focusedIn(live)));
    if ((isOutdated || this.#isDueForUndoing?.(mounted)) && !holdsUnsent([live])) return 'replace';
    // What a lazy frame has in the response around it is only a placeholder.
    if (mounted.hasOwnContent && isCustom(live) && (isUnchanged || matches(source, '[src]'))) return 'attributes';
    return isUnchanged && (hasOwnText || hasWrappedChild(mounted)) ? 'keep' : 'update';
  }

  /** A control that stands outside its form fares as that does. */
  #treatmentOfForm(live: Element, source: Element): Treatment {
    if (isForm(live)) return this.#forms.decide(live, source as HTMLFormElement);
    const id = attributeOf(live, 'form');
    const form = id && (live as Field).form;
    const version = form && (source.getRootNode() as ParentNode).querySelector(`form#${CSS.escape(id)}`);
    return isForm(version) ? this.#forms.decide(form as HTMLFormElement, version) : 'update';
  }

  /** A row that is being edited, or a frame that is, is left alone by the responses of what is around it. */
  #isInUse(live: Element, source: Element): boolean {
    const [form] = selectAmong<HTMLFormElement>([live], 'form');
    const [version] = selectAmong<HTMLFormElement>([source], 'form');
    const namesIn = (each: Element): string => String(fieldsIn([each]).map(({ name }) => name));
    // Unless the person has looked up another record for the same form.
    const isLookup =
      this.#reason.submission?.isWrite === false && form && version && namesIn(form) === namesIn(version);
    if (isLookup && this.#forms.decide(form, version) === 'replace') return false;
    return !contains(live, this.#reason.submission?.form) && (holdsUnsent([live]) || fieldsIn([live]).some(focusedIn));
  }

  #update(mounted: Mounted, source: Node, treatment: Treatment): void {
    const { first: live, source: previous } = mounted;
    const hasOwnText = mounted.isElement && isRewritten(mounted);
    mounted.source = source;
    mounted.isAdopted = false;
    if (!isElement(live)) {
      if (previous.nodeValue !== source.nodeValue) live.nodeValue = source.nodeValue;
      return;
    }
    updateAttributes(live, previous as Element, source as Element);
    if (treatment === 'attributes') return;
    if (is(live, 'HTMLTemplateElement')) updateTemplate(live, previous as typeof live, source as typeof live);

    const isInSentForm = Boolean(this.#reason.submission) && contains(this.#reason.submission!.form, live);
    for (const added of hasOwnText || isInSentForm ? addedChildren(mounted) : []) {
      const isDouble = fieldsIn([added]).length ? isInSentForm && isNowServed(added, source) : hasOwnText;
      if (isDouble) this.#leaving.add(Mounted.of(added) ?? new Mounted(added, added));
    }
    mounted.hasOwnContent = false;
    mounted.children = this.children(mounted.children, childrenOf(source), live, null);
  }
}

function updateTemplate(live: HTMLTemplateElement, previous: HTMLTemplateElement, next: HTMLTemplateElement): void {
  if (previous.innerHTML !== next.innerHTML) live.content.replaceChildren(next.content.cloneNode(true));
}

/** Makes the `previous` nodes, which stand in `parent` before `end`, into copies of the children of `source`. */
export function morph(
  previous: Mounted[],
  source: { childNodes: Iterable<Node> },
  parent: ParentNode,
  end: Node | null,
  options: MorphOptions = {},
): Mounted[] {
  const nodes = [...source.childNodes];
  const morphing = new Morph(previous, nodes, parent, options);
  const next = morphing.children(previous, nodes, parent, end);
  morphing.finish();
  return next;
}
