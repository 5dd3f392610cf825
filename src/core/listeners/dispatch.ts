/** Dispatches a `CustomEvent` that bubbles and crosses shadow roots. */
export function dispatch<Detail>(
  target: EventTarget,
  type: string,
  detail: Detail,
  cancelable = false,
): CustomEvent<Detail> {
  const event = new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable });
  target.dispatchEvent(event);
  return event;
}

/** Announces an action that is about to happen. Returns false if a listener cancelled it. */
export function propose(target: EventTarget, type: string, detail: unknown): boolean {
  return !dispatch(target, type, detail, true).defaultPrevented;
}
