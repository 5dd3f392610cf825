import { ContentSnapshot } from '../copies/snapshot.js';
import { pageUrlOf } from '../core/address.js';
import { unshadowed } from '../core/dom.js';
import { focusedIn } from '../dom/focus.js';
import { frameContentOf, isSlotted } from '../dom/slots.js';
import { writeFormOwners } from '../fields/form-owners.js';
import { FORM_URLS, giveActions, MEDIA_URLS, rebase } from '../loading/rebase.js';
import { renderNodes } from '../loading/renderer.js';
import { createUpdate, type Update } from '../loading/update.js';
import { inertDocument, Mounted, servedAgain } from '../morph/mounted.js';

/** A frame's children: those that came with the page, and then each answer's. */
export class FrameContent {
  readonly #frame: HTMLElement;
  #beforeMorph?: ContentSnapshot;

  constructor(frame: HTMLElement) {
    this.#frame = frame;
  }

  get nodes(): ChildNode[] {
    return frameContentOf(this.#frame);
  }

  /**
   * Takes the children that it does not know for the server's. The sooner that is, the less of what scripts do to them
   * passes for the server's too. An outer frame may know them already.
   */
  adopt(): Mounted {
    const frame = this.#frame;
    const mounted = Mounted.of(frame) ?? new Mounted(inertDocument().importNode(frame), frame);
    const known = new Set(mounted.children.map(({ first }) => first));
    const added = this.nodes.filter((node) => !known.has(node));
    writeFormOwners(added);
    // Forms must go on going where they do now, whatever the address bar comes to say.
    rebase(added, frame.baseURI, [FORM_URLS]);
    giveActions(added, pageUrlOf(frame));
    const adopted = added.map((node) => Mounted.adopt(node));
    rebase(
      adopted.map(({ source }) => source),
      frame.baseURI,
      [MEDIA_URLS],
    );
    mounted.children = [...mounted.children, ...adopted];
    return mounted;
  }

  adoptOnceParsed(): void {
    if (this.#frame.ownerDocument.readyState !== 'loading') this.adopt();
  }

  show(update: Update, nodes: Node[]): void {
    const mounted = this.adopt();
    const slotted = mounted.children.filter(({ first }) => isSlotted(first));
    const previous = mounted.children.filter(({ first }) => !isSlotted(first));
    const childNodes = nodes.filter((node) => !isSlotted(node));
    const place = { parent: this.#frame, end: null, scope: this.#frame };
    mounted.children = [...renderNodes(update, previous, childNodes, place), ...slotted];
    mounted.hasOwnContent = true;
  }

  /** Notes the typing and the focus, before a morph takes the children apart. */
  beforeMorph(): void {
    this.#beforeMorph = new ContentSnapshot(this.nodes, focusedIn(this.#frame));
  }

  /**
   * Another library has morphed the page, so what is known of the children no longer holds. With `showsAgain`, what
   * the frame had fetched takes the place of the placeholder that the morph has brought back.
   */
  recover(showsAgain: boolean): void {
    const mounted = Mounted.of(this.#frame);
    const former = mounted?.children.filter(({ source }) => !isSlotted(source)) ?? [];
    const served = servedAgain(former);
    if (mounted) mounted.children = [];
    const typing = this.#beforeMorph;
    this.#beforeMorph = undefined;
    if (!showsAgain) return;
    for (const node of this.nodes) unshadowed(node).remove();
    this.show(createUpdate(this.#frame, 'reload'), served);
    typing?.restore(this.nodes);
  }

  /** A copy of all that the server has put in it. */
  snapshot(): Node[] {
    const isShown = ({ first }: Mounted): boolean => unshadowed(first).parentNode === this.#frame;
    return this.adopt()
      .children.filter(isShown)
      .map((child) => child.snapshot());
  }
}
