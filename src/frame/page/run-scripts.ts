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

const isModule = (script: HTMLScriptElement): boolean => script.type.trim().toLowerCase() === 'module';
const isDeferred = ({ inert, url }: PendingScript): boolean =>
  isModule(inert) || (url !== undefined && inert.hasAttribute('defer'));

/** The copy leaves the page once it has run, so that the content stays as the server sent it. */
function insertCopy(page: Document, { inert, url }: PendingScript, text = inert.text): HTMLScriptElement {
  const source = (sourceOf(inert) ?? inert).cloneNode() as Element;
  const script = page.createElement('script');
  source.removeAttribute('src');
  updateAttributes(script, script.cloneNode() as Element, source);
  if (url) script.src = trustedScript(url, 'createScriptURL');
  else script.text = trustedScript(text, 'createScript');
  if (inert.isConnected) inert.before(script);
  else page.head.append(script);
  return script;
}

function runInline(page: Document, pending: PendingScript): void {
  let isRedeclared = false;
  const stopListening = listen(
    windowOf(page),
    'error',
    (event: Event) => {
      const { error } = event as { error?: Error };
      if (error?.name !== 'SyntaxError' || !/declar|duplicate/i.test(error.message)) return;
      isRedeclared = true;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true },
  );
  // After the page has loaded, the browser's own would erase it.
  const write = (...html: string[]): void => {
    if (pending.inert.isConnected) pending.inert.insertAdjacentHTML('beforebegin', trustedHtml(html.join('')));
  };
  Object.assign(page, { write, writeln: write });
  insertCopy(page, pending).remove();
  stopListening();
  // A `const` from an earlier visit to the page is still there. In a block, the script gets its own.
  if (isRedeclared) insertCopy(page, pending, `{${pending.inert.text}\n}`).remove();
  for (const name of ['write', 'writeln']) Reflect.deleteProperty(page, name);
}

async function runExternal(page: Document, pending: PendingScript): Promise<void> {
  const script = insertCopy(page, pending);
  const ended = new Promise((resolve) => listen(script, 'load error', resolve, { once: true })).then(() =>
    script.remove(),
  );
  if (!pending.inert.hasAttribute('async')) await ended;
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

/** In their order, with the deferred ones last. It stops once `isWanted` says that the page has been left. */
export async function runScripts(page: Document, scripts: PendingScript[], isWanted: () => boolean): Promise<void> {
  const listeners: ReadyListener[] = [];
  const stopCollecting = collectReadyListeners(page, listeners);
  try {
    for (const script of [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)]) {
      if (!isWanted()) return;
      if (script.url) await runExternal(page, script);
      else runInline(page, script);
    }
  } finally {
    stopCollecting();
  }
  for (const [target, type, listener] of listeners.sort(([, a], [, b]) => Number(a === 'load') - Number(b === 'load')))
    guarded(() =>
      typeof listener === 'function' ? listener.call(target, new Event(type)) : listener.handleEvent(new Event(type)),
    );
}
