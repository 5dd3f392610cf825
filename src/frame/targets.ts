import { unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import { defaultEntryOf, fieldsOf } from '../fields/entries.js';
import type { MorphOptions } from '../morph/morph.js';
import { Mounted } from '../morph/mounted.js';
import { twinIn } from '../fields/records.js';
import type { Outcome } from '../loading/exchange.js';
import { kindAfter, type Scene, type Stage } from '../loading/stage.js';
import type { Submission } from '../loading/forms/submission.js';
import { appendPart, updatePart } from './part-updates.js';
import { partById, withId } from './parts.js';
import type { Visit } from './visit.js';

/** What a form was before its errors took its place. */
const pristineForms = new WeakMap<Node, Node>();

/** A form that starts out blank adds something, and is emptied for the next. One that edits keeps what it saved. */
export function startsBlank(form: HTMLFormElement): boolean {
  const texts = fieldsOf(form).filter(({ type }) => !/^(checkbox|radio|select|range|color)/.test(type));
  return texts.every((field) => !defaultEntryOf(field)[0]);
}

/** A 204 is how a server says both "deleted" and "saved, with nothing to add". Only a form with no fields deletes. */
function mayDelete({ form, request }: Submission): boolean {
  const override = selectAmong([form], '[name=_method][value=delete i]');
  return request.method === 'DELETE' || override.length > 0 || fieldsOf(form).length === 0;
}

interface Change {
  live: Element;
  /** Left out to remove the element. */
  source: Element | undefined;
}

/** What one answer does to the elements that a link or a form names. */
export class TargetUpdate {
  readonly #frame: Element;
  readonly #visit: Visit;
  readonly #outcome: Outcome;
  readonly #updates: Change[] = [];
  readonly #additions: [list: Element, source: Element][] = [];

  constructor(frame: Element, visit: Visit, outcome: Outcome, answer: ParentNode, status: number) {
    this.#frame = frame;
    this.#visit = visit;
    this.#outcome = outcome;
    const { parts, submission } = visit;
    const find = (id: string): Partial<Change> => ({ live: partById(frame, id), source: withId(answer, id)[0] });

    for (const { live, source } of outcome === 'rejected' ? [] : parts.appends.map(find)) {
      if (live && source) this.#additions.push([live, source]);
    }
    // The last page of a list has no "more" link.
    const removes = outcome === 'saved' ? status !== 204 || mayDelete(submission!) : this.#additions.length > 0;
    for (const { live, source } of parts.targets.map(find)) {
      if (live && (source ?? removes)) this.#updates.push({ live, source });
    }
    if (submission && !parts.isWhole) this.#planForm(submission, answer);
  }

  get isEmpty(): boolean {
    return !this.#updates.length && !this.#additions.length;
  }

  covers(node: Node): boolean {
    return this.#updates.some(({ live }) => contains(live, node));
  }

  show(stage: Stage): void {
    const frame = this.#frame;
    const { cause, ask, submission } = this.#visit;
    const isRejection = this.#outcome === 'rejected';
    const kind = isRejection ? 'rejection' : cause === 'link' ? 'another-record' : kindAfter(submission);
    const scene: Scene = { kind, submission, ask };
    const optionsFor = (live: Element): MorphOptions => ({
      form: submission?.form,
      startsAfresh: kind === 'another-record',
      undoes: submission?.isSubmitted ? live : undefined,
    });
    const pristine =
      isRejection && submission && (pristineForms.get(submission.form) ?? Mounted.of(submission.form)?.snapshot());

    let shown: Node[] = this.#updates.map(({ live }) => live);
    stage.show(
      scene,
      () => shown,
      () => {
        for (const [list, source] of this.#additions) appendPart(frame, list, source);
        shown = this.#updates.flatMap(({ live, source }) => {
          const mounted = unshadowed(live).isConnected ? updatePart(frame, live, source, optionsFor(live)) : undefined;
          if (!mounted) return [];
          mounted.hasOwnContent = true;
          if (live === submission?.form && pristine) pristineForms.set(mounted.first, pristine);
          return [mounted.first];
        });
      },
    );
  }

  /** A form that is not among its own targets still shows its errors, and is rid of them once it is saved. */
  #planForm(submission: Submission, answer: ParentNode): void {
    const { form, marks } = submission;
    if (!unshadowed(form).isConnected) return;
    const isCovered = this.covers(form);
    const pristine = pristineForms.get(form) as Element | undefined;
    const twin = twinIn(answer.childNodes, marks);
    if (this.#outcome === 'rejected') {
      if (twin && !isCovered) this.#updates.push({ live: form, source: twin });
    } else if (this.#outcome === 'saved') {
      if (pristine && !isCovered) this.#updates.push({ live: form, source: twin ?? pristine });
      pristineForms.delete(form);
      submission.resetsWhenShown = isCovered || startsBlank(form);
    }
  }
}
