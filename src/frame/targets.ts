import { is, isElement, unshadowed } from '../core/dom.js';
import { childrenOf, contains } from '../core/tree.js';
import { tryFocus } from '../dom/focus.js';
import type { Answer } from '../loading/answer.js';
import type { Submission } from '../loading/forms/submission.js';
import type { Renderer } from '../loading/renderer.js';
import { Mounted } from '../morph/mounted.js';
import { appendPart, syncedPairs, updatePart } from './part-updates.js';
import { partById, withId } from './parts.js';
import { isForDeleting, ownPageOf } from './placement.js';
import type { Visit } from './visit.js';

/** What a form was before its errors took its place. */
const pristineForms = new WeakMap<Node, Element>();

const isBlank = (node: Node): boolean => !isElement(node) && !(is(node, 'Text') && node.data.trim());

/** What one answer does to the elements that a link or a form names, and to the form itself. */
export class TargetUpdate {
  readonly #visit: Visit;
  /** For each element, its new version, or none if it is to be removed. */
  readonly #versions = new Map<Element, Element | undefined>();
  readonly #additions = new Map<Element, Element>();
  /** The form is only rid of its errors, and the values in that markup are older than what was saved. */
  #keepsEntries = false;

  /** `frameContent` is what of the answer goes into the frame as a whole, if anything does. */
  constructor(visit: Visit, answer: Answer, frameContent: Node[] = []) {
    this.#visit = visit;
    const { host: frame, parts, submission, outcome } = visit;
    const content = ownPageOf(answer)?.content ?? new DocumentFragment();
    const lacking: Element[] = [];
    for (const id of outcome === 'rejected' ? [] : parts.appends) {
      const [list, source] = [partById(frame, id), withId(content, id)[0]];
      if (list && source) this.#additions.set(list, source);
    }
    for (const id of parts.targets) {
      const [live, source] = [partById(frame, id), withId(content, id)[0]];
      if (live && source) this.#versions.set(live, source);
      else if (live) lacking.push(live);
    }

    const isFormOutside = submission?.isWrite && !(parts.isWhole && contains(frame, submission.form));
    const found = isFormOutside ? submission.versionIn(content.childNodes, outcome === 'rejected') : undefined;
    const isShownElsewhere = [...frameContent, ...this.#versions.values(), ...this.#additions.values()].some((node) =>
      contains(node!, found),
    );
    const formVersion = isShownElsewhere ? undefined : found;
    if (outcome === 'saved' && submission) this.#planLacking(lacking, submission, answer, content, formVersion);
    // The last page of a list has no "more" link.
    else if (this.#additions.size) for (const live of lacking) this.#versions.set(live, undefined);
    if (isFormOutside) this.#planForm(submission, formVersion);
  }

  get isEmpty(): boolean {
    return !this.#versions.size && !this.#additions.size;
  }

  covers(node: Node): boolean {
    return [...this.#versions.keys()].some((live) => contains(live, node));
  }

  /** Returns the targets as they now are, and what was appended. */
  render(renderer: Renderer): Node[] {
    // Whatever becomes of the frame, its targets are updated in place.
    const visit: Visit = { ...this.#visit, kind: 'same-page' };
    const form = visit.outcome === 'rejected' ? visit.submission?.form : undefined;
    const pristine = form && (pristineForms.get(form) ?? (Mounted.of(form)?.snapshot() as Element | undefined));
    let shown: Node[] = [...this.#versions.keys()];
    const added: Node[] = [];
    const change = (): void => {
      for (const [list, source] of this.#additions) added.push(...appendPart(visit.host, list, source));
      shown = [...this.#versions].flatMap(([live, source]) => {
        const mounted = unshadowed(live).isConnected ? updatePart(visit, live, source) : undefined;
        if (!mounted) return [];
        mounted.hasOwnContent = true;
        if (live === form && pristine) pristineForms.set(mounted.first, pristine);
        return [mounted.first];
      });
    };
    renderer.render(visit, () => shown, change).some((element) => tryFocus(element));
    if (this.#keepsEntries) {
      visit.submission!.resetsWhenShown = false;
      visit.submission!.showEntries();
    }
    return [...added, ...shown];
  }

  /** For the targets that a saved answer has no element for. */
  #planLacking(lacking: Element[], submission: Submission, answer: Answer, content: ParentNode, form?: Element): void {
    const { host: frame, parts } = this.#visit;
    const synced: Node[] = syncedPairs(frame, content).map(([, source]) => source);
    const rest = childrenOf(content).filter((node) => !synced.includes(node));
    const isFragment = !answer.page?.isWhole && this.isEmpty && !rest.every(isBlank);
    if (isForDeleting(submission) || !isFragment) {
      // A 204 is how a server says both "deleted" and "saved, with nothing to add". Typing deletes nothing.
      const isGone = isForDeleting(submission) || (answer.response.status !== 204 && submission.cause === 'submit');
      if (isGone) for (const live of lacking) this.#versions.set(live, undefined);
      return;
    }
    const [target] = lacking;
    if (!target || parts.targets.length > 1) return;
    // The form's own version goes to the form, unless that is to give way to the fragment.
    const holdsForm = target !== submission.form && contains(target, submission.form);
    if (form && target === submission.form) return;
    if (form && !holdsForm) unshadowed(form).remove();
    const children = rest.filter((node) => holdsForm || node !== form);
    if (children.every(isBlank)) return;
    const version = unshadowed(Mounted.adopt(target).source as Element).cloneNode() as Element;
    unshadowed(version).append(...children);
    this.#versions.set(target, version);
  }

  /** A form that is not among its own targets still takes the server's version of itself. */
  #planForm(submission: Submission, version: Element | undefined): void {
    const { form } = submission;
    const { outcome } = this.#visit;
    if (!unshadowed(form).isConnected || (outcome !== 'saved' && outcome !== 'rejected')) return;
    // Once it is saved, it is rid of the errors that it has shown.
    const source = version ?? (outcome === 'saved' ? pristineForms.get(form) : undefined);
    if (source && !this.covers(form)) {
      this.#versions.set(form, source);
      this.#keepsEntries = !version && !submission.isForAdding;
    }
    if (outcome === 'rejected') return;
    pristineForms.delete(form);
    submission.resetsWhenShown = submission.isForAdding;
  }
}
