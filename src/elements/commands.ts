import { elementById, isForm, matches, unshadowed } from '../core/dom.js';
import { listen } from '../core/listeners/held.js';
import type { BuiltInCommand } from './command-name.js';
import { warn } from './host.js';

type Action = (target: HTMLElement & HTMLDialogElement, source: HTMLElement) => void;

function submit(target: HTMLElement): void {
  // Unlike a click, `requestSubmit` would use a disabled button.
  if (matches(target, ':disabled')) return;
  // Through the prototype, as a field may be named `requestSubmit`.
  HTMLFormElement.prototype.requestSubmit.call(
    isForm(target) ? target : (target as HTMLButtonElement).form,
    isForm(target) ? null : target,
  );
}

/** The source is what an anchored popover is placed by, and where the tab order goes into it. */
function showPopover(popover: HTMLElement, source: HTMLElement): void {
  // A menu that several rows share moves to this one.
  if (matches(popover, ':popover-open')) unshadowed(popover).hidePopover();
  unshadowed(popover).showPopover({ source });
}

const ACTIONS: Record<BuiltInCommand, Action> = {
  'show-modal': (dialog) => dialog.open || dialog.showModal(),
  close: (dialog) => dialog.close(),
  'request-close': (dialog) => (dialog.requestClose ? dialog.requestClose() : dialog.close()),
  'show-popover': showPopover,
  'hide-popover': (popover) => popover.togglePopover(false),
  'toggle-popover': (popover, source) =>
    matches(popover, ':popover-open') ? popover.hidePopover() : showPopover(popover, source),
  click: (target) => unshadowed(target).click(),
  submit,
};

/** Does what an invoker button with `commandfor` and `command` would. */
export function runCommand(source: HTMLElement, id?: string, command?: string): void {
  if (!id || !command) return;
  const target = elementById(source, id);
  if (!target) return warn(source, `commandfor: expected the id of an element, not "${id}".`);

  const init = { command, source, cancelable: true };
  const event = globalThis.CommandEvent
    ? new CommandEvent('command', init)
    : Object.assign(new Event('command', init), { command, source });
  if (!unshadowed(target).dispatchEvent(event)) return;
  try {
    if (Object.hasOwn(ACTIONS, command)) ACTIONS[command as BuiltInCommand](target as HTMLDialogElement, source);
  } catch {
    warn(source, `command: "${command}" does not apply to <${target.localName}>.`);
  }
}

/** Hears the commands that are sent to an element, also from buttons where the browser has no invokers. Returns how to stop. */
export function listenForCommands(
  element: HTMLElement,
  handler: (command: string, source: Element | null) => void,
): () => void {
  const stopCommands = listen(element, 'command', (event) => {
    const { command, source } = event as CommandEvent;
    if (event.target === element) handler(command, source);
  });
  if (globalThis.CommandEvent) return stopCommands;
  const stopClicks = listen(element.getRootNode(), 'click', ({ target, defaultPrevented }) => {
    const button = (unshadowed(target!) as Partial<Element>).closest?.('button[commandfor]');
    if (!defaultPrevented && button?.getAttribute('commandfor') === element.id)
      handler(button.getAttribute('command') ?? '', button);
  });
  return () => {
    stopCommands();
    stopClicks();
  };
}
