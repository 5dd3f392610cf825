import { contains, selectAmong } from '../core/tree.js';
import { copyUnsent, restoreDrafts, takeDrafts, type Drafts } from '../fields/drafts.js';
import { fieldsIn, fieldsOf, type Field } from '../fields/entries.js';
import { Bearing, updateFields, watchField, type Occasion } from '../fields/fields.js';
import { keepingFocusInSight, tryFocus } from '../dom/focus.js';
import { twinIn } from '../fields/records.js';
import { hasUnsent } from '../fields/unsent.js';
import { firstInvalidField, mayMoveFocus } from './attention.js';
import type { Ask } from './exchange.js';
import { invalidMarksOf, type LoadingOptions } from './options.js';
import { submissionsIn, type Submission } from './forms/submission.js';
import { PASSWORD } from './verdict.js';

/** Why new content is shown. */
export interface Scene {
  kind: Occasion['kind'];
  /** The form that it answers. */
  submission?: Submission;
  ask?: Ask;
  /** The content is giving way for a while, as to a sign-in page, and its entries wait for it to return. */
  setsAside?: boolean;
}

/** A GET form with text in it searches the record that is shown, where one with only choices may pick another. */
export function kindAfter(submission: Submission | undefined): Scene['kind'] {
  if (!submission || submission.isWrite) return 'refresh';
  const hasText = fieldsOf(submission.form).some(({ type }) => type === 'search' || type === 'text');
  return hasText ? 'search' : 'elsewhere';
}

/** Whether a sign-in page in place of these nodes would lose something. One that is there already does not count. */
export function holdsEntries(nodes: Node[]): boolean {
  return hasUnsent(fieldsIn(nodes)) && !selectAmong(nodes, PASSWORD).length;
}

/** Sees to the person's entries and focus while a tag's content changes. */
export class Stage {
  readonly #host: HTMLElement;
  readonly #options: LoadingOptions;
  /** What was in the forms that a rejection, or a sign-in page, has taken the place of. */
  #setAside: Drafts = new Map();

  constructor(host: HTMLElement, options: LoadingOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** `fetched` gives the server's HTML that `change` works on. `afterwards` runs before the focus is moved. */
  show(scene: Scene, fetched: () => Node[], change: () => void, afterwards?: () => void): void {
    const { kind, submission } = scene;
    const underWay = kind === 'another-record' || kind === 'elsewhere' ? submissionsIn(fetched(), submission) : [];
    const fields = fieldsIn(fetched());
    const rejected = kind === 'rejection' && submission ? fieldsOf(submission.form) : [];
    const setsAside = kind === 'rejection' || scene.setsAside;
    const drafts = setsAside ? takeDrafts(fields.filter((field) => !rejected.includes(field))) : [];
    const isFocusFree = mayMoveFocus(scene);
    const seen = new Set(isFocusFree && kind !== 'another-record' ? selectAmong([this.#host], '[autofocus]') : []);

    keepingFocusInSight(this.#host, () =>
      updateFields({ kind, form: submission?.form }, () => {
        for (const field of fields) watchField(field, Bearing.Default);
        change();
      }),
    );

    for (const each of underWay) if (kind === 'another-record' || !each.isFormInPlace) each.supersede();
    const nodes = fetched();
    if (setsAside) this.#setAside = new Map([...this.#setAside, ...drafts]);
    else this.#bringBackDrafts(kind === 'another-record' ? [] : nodes);
    const twin = kind === 'rejection' && submission ? this.#carryOver(submission, rejected, nodes) : undefined;
    afterwards?.();
    if (!isFocusFree) return;

    if (kind === 'rejection') {
      const field = firstInvalidField(twin, nodes, invalidMarksOf(this.#options));
      if (field && tryFocus(field)) return;
    }
    const isNew = (element: Element): boolean =>
      !seen.has(element) || (submission ? contains(submission.form, element) : false);
    selectAmong([this.#host, ...nodes], '[autofocus]').find((element) => isNew(element) && tryFocus(element));
  }

  #bringBackDrafts(nodes: Node[]): void {
    if (this.#setAside.size) restoreDrafts(this.#setAside, fieldsIn(nodes));
    this.#setAside = new Map();
  }

  /** The server's version of a rejected form may be other nodes than the one that was sent. Returns that version. */
  #carryOver({ form, marks }: Submission, sent: Field[], nodes: Node[]): HTMLFormElement | undefined {
    const twin = nodes.some((node) => contains(node, form)) ? form : twinIn(nodes, marks);
    if (twin) copyUnsent(sent, fieldsOf(twin));
    return twin;
  }
}
