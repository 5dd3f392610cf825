// Which links and forms a frame leaves to the browser before anything is sent, since a second request could use up a
// one-time link or message.
import { pageUrlOf } from '../core/address.js';
import { attributeOf, is, isForm, matches, unshadowed, windowOf } from '../core/dom.js';
import { entryOf, isField, type Field } from '../fields/entries.js';
import { encodingNamed } from '../http/charset.js';
import { formAction, formAttribute, formMethod } from '../http/form-encoding.js';
import type { SubmitIntent } from '../loading/forms/submission.js';
import { staysInWindow } from './links.js';
import type { FrameOptions } from './options.js';
import { REFRESH } from './page/refresh.js';
import type { PageScripts } from './page/scripts.js';
import { TabMemory } from './page/tab-memory.js';
import { partsFor } from './parts.js';
import type { Visit } from './visit.js';

/** The links and forms whose answers had to be handed over. */
const handedOver = new TabMemory<true>('handed-over');
/** The pages whose links the browser keeps because of their scripts, each with its signature once it has been loaded. */
const scriptedPages = new TabMemory<string[]>('scripted-pages');

const withoutFragment = (url: string): string => url.split('#')[0]!;

/** A GET form is the same form whatever is typed into it. */
function keyOf(method: string, url: string, isFromForm: boolean): string {
  return `${method} ${isFromForm && method === 'GET' ? `${url.split(/[?#]/)[0]} form` : withoutFragment(url)}`;
}

export function rememberHandOver(
  { host, url, submission, cause }: Visit,
  address: string,
  isForScripts: boolean,
): void {
  const view = windowOf(host);
  if (cause === 'link' || submission)
    handedOver.set(view, keyOf(submission?.request.method ?? 'GET', url, Boolean(submission)), true);
  if (isForScripts) scriptedPages.set(view, withoutFragment(address), []);
}

const hasNonAscii = (text: string): boolean => /[^\0-\x7f]/.test(text);

/** The encodings agree on ASCII, so a form with nothing else is the same in all of them. */
function needsOtherEncoding(element: Element): boolean {
  const labels = isForm(element) ? (attributeOf(element, 'accept-charset') ?? '').split(/[\s,]+/) : [];
  const encoding = [...labels, unshadowed(element).ownerDocument.characterSet].map(encodingNamed).find(Boolean);
  if (!encoding || encoding.startsWith('utf-')) return false;
  if (!isForm(element)) return hasNonAscii(/\?[^#]*/.exec(attributeOf(element, 'href') ?? '')?.[0] ?? '');
  const controls = [...unshadowed(element).elements] as Field[];
  const valuesOf = (control: Field): unknown[] =>
    isField(control) ? [...entryOf(control)] : [(control as HTMLInputElement).value];
  const textOf = (control: Field): string =>
    control.name +
    valuesOf(control)
      .map((value) => (is(value, 'File') ? value.name : value))
      .join();
  return controls.some((control) => control.name === '_charset_' || (control.name && hasNonAscii(textOf(control))));
}

/** What no frame can do as the browser does. */
function hasAttributesForBrowser(element: Element): boolean {
  return matches(element, '[rel~=noreferrer i], [referrerpolicy]') || needsOtherEncoding(element);
}

/** No script can show the browser's question, so the listeners are only asked whether they would have it shown. */
function wouldAskBeforeLeaving(page: Document): boolean {
  const event = page.createEvent('BeforeUnloadEvent');
  event.initEvent('beforeunload', false, true);
  windowOf(page).dispatchEvent(event);
  return event.defaultPrevented || Boolean(event.returnValue);
}

export class BrowserFirst {
  readonly #frame: HTMLElement;
  readonly #options: FrameOptions;
  readonly #scripts: PageScripts;
  #isScriptedPage?: boolean;

  constructor(frame: HTMLElement, options: FrameOptions, scripts: PageScripts) {
    this.#frame = frame;
    this.#options = options;
    this.#scripts = scripts;
  }

  /** To be called once the document has been parsed, and before the address bar moves. */
  start(): void {
    if (this.#isScriptedPage !== undefined) return;
    const page = this.#frame.ownerDocument;
    const view = windowOf(page);
    const { signature } = this.#scripts;
    const address = withoutFragment(pageUrlOf(page));
    const known = scriptedPages.get(view, address);
    const previous = scriptedPages.get(view, page.referrer);
    const isSame = (other: string[] | undefined): boolean => String(other) === String(signature);
    // With a script that the page before it lacked, it would have been handed over if the frame had asked for it.
    const hasOwnScript = previous !== undefined && signature.some((script) => !previous.includes(script));
    this.#isScriptedPage = known?.length === 0 || isSame(known) || isSame(previous) || hasOwnScript;
    if (this.#isScriptedPage || this.#scripts.inFrame.length) scriptedPages.set(view, address, signature);
  }

  /** Unlike `asksBeforeLeaving`, this has no effect on the page. */
  keepsLink(link: Element, url: string): boolean {
    return hasAttributesForBrowser(link) || this.#keepsForThePage(keyOf('GET', url, false), link);
  }

  keepsForm({ form, submitter, cause }: SubmitIntent): boolean {
    const page = this.#frame.ownerDocument;
    if (!staysInWindow(formAttribute('target', form, submitter) || undefined, page)) return true;
    if (hasAttributesForBrowser(form)) return true;
    const method = formMethod(form, submitter);
    const isJson = /json/i.test(formAttribute('enctype', form, submitter) ?? '');
    // The browser would send these in another way.
    if (cause !== 'submit' || isJson || !/^(GET|POST)$/.test(method)) return false;
    const address = new URL(formAction(form, submitter) || pageUrlOf(page), page.baseURI).href;
    return (
      this.#keepsForThePage(keyOf(method, address, true), form, submitter) || this.asksBeforeLeaving(form, submitter)
    );
  }

  asksBeforeLeaving(element: Element, submitter?: HTMLElement): boolean {
    return this.#leavesPage(element, submitter) && wouldAskBeforeLeaving(this.#frame.ownerDocument);
  }

  #keepsForThePage(key: string, element: Element, submitter?: HTMLElement): boolean {
    if (!this.#options.history) return false;
    const page = this.#frame.ownerDocument;
    if (handedOver.get(windowOf(page), key)) return true;

    const has = (selector: string): boolean => [element, submitter].some((each) => each && matches(each, selector));
    const isPlain = !has('[data-sinew-target], [data-sinew-append], [data-sinew-trigger]');
    if (isPlain && this.#scripts.mode === 'auto' && (this.#isScriptedPage || this.#scripts.inFrame.length)) return true;
    // The first page's own refresh can be called off only by leaving it.
    return this.#leavesPage(element, submitter) && page.querySelector(REFRESH) !== null;
  }

  #leavesPage(element: Element, submitter?: HTMLElement): boolean {
    return Boolean(this.#options.history) && partsFor(this.#frame, element, submitter).isWhole;
  }
}
