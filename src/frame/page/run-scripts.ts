// Runs scripts that were parsed where nothing runs, as nearly as can be to how a page load would.
import { windowOf } from '../../core/dom.js';
import { guarded } from '../../core/errors.js';
import { listen } from '../../core/listeners/held.js';
import { updateAttributes } from '../../dom/attributes.js';
import { sourceOf } from '../../dom/sources.js';
import { trustedHtml, trustedScript } from '../../dom/trusted-types.js';

export interface PendingScript {
  /** It is in the page, or else in an answer's head or layout. */
  inert: HTMLScriptElement;
  /** Its `src`, resolved against its own page. */
  url?: string;
}

export const isModule = (script: HTMLScriptElement): boolean => script.type.trim().toLowerCase() === 'module';
const isDeferred = ({ inert, url }: PendingScript): boolean =>
  isModule(inert) || (url !== undefined && inert.hasAttribute('defer'));

let modulesRun = 0;

/** The copy leaves the page once it has run, so that the content stays as the server sent it. */
function insertCopy(page: Document, { inert, url }: PendingScript, text = inert.text): HTMLScriptElement {
  const source = (sourceOf(inert) ?? inert).cloneNode() as Element;
  const script = page.createElement('script');
  source.removeAttribute('src');
  updateAttributes(script, script.cloneNode() as Element, source);
  // A document runs the module at one URL only once.
  const unique = isModule(inert) && inert.isConnected ? `#${++modulesRun}` : '';
  if (url) script.src = trustedScript(url + unique, 'createScriptURL');
  else script.text = trustedScript(text, 'createScript');
  if (inert.isConnected) inert.before(script);
  else page.head.append(script);
  return script;
}

/** How Chromium, Firefox and WebKit say that a script's `const`, `let` or `class` is there already. Nothing of it has run then. */
const REDECLARED =
  /has already been declared$|^redeclaration of|^Can't create duplicate variable|^Cannot declare a .* twice/;

/** Resolves to whether the script was refused for declaring a name again. An inline one runs at once. */
async function run(page: Document, pending: PendingScript, text?: string): Promise<boolean> {
  let isRedeclared = false;
  const noteError = (event: Event): void => {
    const { error, filename } = event as { error?: Partial<Error>; filename?: string };
    const { name, message = '' } = error ?? {};
    // WebKit names no file.
    const isOwn = !pending.url || !filename || filename === pending.url;
    if (name !== 'SyntaxError' || !REDECLARED.test(message) || !isOwn) return;
    isRedeclared = true;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const stopListening = listen(windowOf(page), 'error', noteError, { capture: true });
  // After the page has loaded, the browser's own would erase it.
  const write = (...html: string[]): void => {
    if (pending.inert.isConnected) pending.inert.insertAdjacentHTML('beforebegin', trustedHtml(html.join('')));
  };
  Object.assign(page, { write, writeln: write });
  const script = insertCopy(page, pending, text);
  if (pending.url && !pending.inert.hasAttribute('async'))
    await new Promise((resolve) => listen(script, 'load error', resolve, { once: true }));
  script.remove();
  stopListening();
  for (const name of ['write', 'writeln']) Reflect.deleteProperty(page, name);
  return isRedeclared;
}

type ReadyListener = [target: EventTarget, type: string, listener: EventListenerOrEventListenerObject];

/** Collects the listeners for the events of a page load, which is long over. Returns how to stop. */
function collectReadyListeners(page: Document, listeners: ReadyListener[]): () => void {
  const targets: EventTarget[] = [page, windowOf(page)].filter((target) => !Object.hasOwn(target, 'addEventListener'));
  for (const target of page.readyState === 'complete' ? targets : []) {
    const add = target.addEventListener.bind(target);
    target.addEventListener = (type, listener, options) => {
      const isOver = type === 'DOMContentLoaded' || (type === 'load' && target !== page);
      if (isOver && listener) listeners.push([target, type, listener]);
      else add(type, listener, options);
    };
  }
  return () => targets.forEach((target) => Reflect.deleteProperty(target, 'addEventListener'));
}

/**
 * Runs them in their order, with the deferred ones last. Those in content that has left the page are skipped.
 * `mayRetry` is asked of one that declares a name again. If it says no, the rest are not run.
 */
export async function runScripts(
  page: Document,
  scripts: PendingScript[],
  mayRetry: (script: PendingScript) => boolean,
): Promise<void> {
  const view = windowOf(page);
  const { onload } = view;
  const listeners: ReadyListener[] = [];
  const stopCollecting = collectReadyListeners(page, listeners);
  try {
    for (const script of [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)]) {
      const hasLeft = script.inert.ownerDocument === page && !script.inert.isConnected;
      if (hasLeft || !(await run(page, script))) continue;
      if (!mayRetry(script)) return;
      // In a block, it gets names of its own.
      if (!script.url) await run(page, script, `{${script.inert.text}\n}`);
    }
  } finally {
    stopCollecting();
  }
  if (view.onload && (view.onload !== onload || page.body.hasAttribute('onload')))
    listeners.push([view, 'load', view.onload]);
  for (const [target, type, listener] of listeners.sort(([, a], [, b]) => Number(a === 'load') - Number(b === 'load')))
    guarded(() =>
      typeof listener === 'function' ? listener.call(target, new Event(type)) : listener.handleEvent(new Event(type)),
    );
}
