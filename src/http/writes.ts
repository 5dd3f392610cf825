// The writes that the page sends through Sinew, for whatever holds an answer that one of them may outdate.
let underWay = 0;
const listeners = new Set<() => void>();

export function isWriting(): boolean {
  return underWay > 0;
}

/** Calls back as any write is sent. Returns how to stop. */
export function onWrite(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export async function asWrite<Result>(send: () => Promise<Result>): Promise<Result> {
  for (const listener of listeners) listener();
  underWay++;
  try {
    return await send();
  } finally {
    underWay--;
  }
}
