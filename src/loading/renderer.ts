import { attributeOf, unshadowed } from '../core/dom.js';
import { contains, selectAmong } from '../core/tree.js';
import { keepingFocusInSight } from '../dom/focus.js';
import { continuesSentForm } from '../fields/changed-forms.js';
import { fieldsIn, fieldsOf } from '../fields/entries.js';
import { FieldChange, updateFields, watchField } from '../fields/field-update.js';
import { keyedByForm, keyedByName, restoreFields, snapshotOf, type FieldSnapshot } from '../fields/pairing.js';
import { holdsUnsent } from '../fields/unsent.js';
import { morph } from '../morph/morph.js';
import type { Mounted } from '../morph/mounted.js';
import { replace } from '../morph/replace.js';
import { firstInvalidField } from './forms/invalid-field.js';
import { submissionsIn } from './forms/submission.js';
import { holdsHost } from './hosts.js';
import { invalidMarksOf, type LoadingOptions } from './options.js';
import { mayMoveFocus, type Update } from './update.js';

/** Where nodes go: into `parent`, before `end`. After a saved submit, what scripts did in `scope` is undone. */
export interface Place {
  parent: ParentNode;
  end: Node | null;
  scope?: Node;
}

/** Shows `nodes` where the `previous` ones stand, in the way that the kind of the update calls for. */
export function renderNodes(
  update: Update,
  previous: Mounted[],
  nodes: Node[],
  { parent, end, scope }: Place,
): Mounted[] {
  if (update.kind === 'another-page') return replace(previous, nodes, parent, end, (element) => !holdsHost(element));
  return morph(previous, { childNodes: nodes }, parent, end, { reason: update, undoesIn: undoneIn(update, scope) });
}

/** Without Sinew, a link or a saved submit would have loaded a page. */
export function undoneIn({ cause, submission }: Update, scope: Node | undefined): Node | undefined {
  return cause === 'link' || (submission?.isSavedSubmit && !submission.isSuperseded) ? scope : undefined;
}

/** A form with neither an action nor a hidden field could be for anything, so its like on another page proves nothing. */
function saysWhatItIsFor({ field: { form } }: FieldSnapshot): boolean {
  return Boolean(form && (attributeOf(form, 'action') || unshadowed(form).querySelector('input[type=hidden]')));
}

/** Sees to the person's entries and their focus while a tag's content changes. */
export class Renderer {
  readonly #options: LoadingOptions;
  /** What was in the forms that a rejection, an error or a sign-in page has taken the place of, until they return. */
  #setAside: FieldSnapshot[] = [];

  constructor(options: LoadingOptions) {
    this.#options = options;
  }

  /**
   * Runs `change`, which works on the server's HTML that `content` gives. Returns the elements that should get the
   * focus, best first.
   */
  render(update: Update, content: () => Node[], change: () => void): Element[] {
    const { host, kind, cause, submission, outcome } = update;
    const before = content();
    const startsOver = kind === 'another-page' || cause === 'link';
    const isTrouble = outcome === 'rejected' || outcome === 'signed-out' || outcome === 'failed';
    const isFocusFree = mayMoveFocus(update);
    const seen = new Set(isFocusFree ? selectAmong([host], '[autofocus]') : []);
    const underWay = submissionsIn(before, submission);
    const carriesDrafts = isTrouble || (startsOver && submission !== undefined);
    const drafts = carriesDrafts && holdsUnsent(before) ? keyedByForm(before).map(snapshotOf) : [];
    const carried = new Set(isTrouble ? drafts : drafts.filter(saysWhatItIsFor));
    const isSentHere = before.some((node) => contains(node, submission?.form));
    const sent = submission && (isSentHere || submission.isWrite) ? keyedByName(fieldsOf(submission.form)) : [];
    const sentEntries = sent.map(snapshotOf);

    keepingFocusInSight(host, () =>
      updateFields(update, () => {
        if (!startsOver) for (const field of fieldsIn(before)) watchField(field, FieldChange.Default);
        change();
      }),
    );

    const after = content();
    const isLookup = submission?.isWrite === false;
    for (const each of underWay) if ((startsOver || isLookup) && !each.isInPlace) each.supersede();
    if (isSentHere) submission!.resetsWhenShown = true;

    const version = sent.length ? submission!.versionIn(after, outcome === 'rejected') : undefined;
    if (version && !submission!.isSuperseded && continuesSentForm(update, version)) {
      restoreFields(sentEntries, keyedByName(fieldsOf(version)));
      for (const draft of carried) if (sent.some(({ field }) => field === draft.field)) carried.delete(draft);
    }
    const gone = [...carried].filter(({ field }) => !field.isConnected);
    if (startsOver && !submission) this.#setAside = [];
    // On the same page, a field that has gone has taken its row with it, and one that looks like it is another row's.
    const toRestore = startsOver ? [...this.#setAside, ...gone] : this.#setAside;
    const unplaced = [
      ...(toRestore.length ? restoreFields(toRestore, keyedByForm(after)) : []),
      ...(startsOver ? [] : gone),
    ];
    this.#setAside = isTrouble ? unplaced.map((draft) => ({ ...draft, hadFocus: false })) : [];

    if (!isFocusFree) return [];
    const invalid = outcome === 'rejected' && firstInvalidField(version, after, invalidMarksOf(this.#options));
    const isNew = (element: Element): boolean =>
      !seen.has(element) || Boolean(submission && contains(submission.form, element));
    return [...(invalid ? [invalid] : []), ...selectAmong([host, ...after], '[autofocus]').filter(isNew)];
  }
}
