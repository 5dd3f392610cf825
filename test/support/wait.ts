export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Resolves to the condition's first truthy value. */
export async function until(condition, description = String(condition), timeout = 8000) {
  for (const end = Date.now() + timeout; Date.now() < end; await sleep(10)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${description}`);
}

/** Resolves to what the promise rejects with. */
export async function rejection(promise) {
  try {
    await promise;
  } catch (error) {
    return error;
  }
  throw new Error('Expected a rejection');
}

const channel = new MessageChannel();
const waitingForTask = [];
channel.port1.onmessage = () => waitingForTask.shift()();

/** Resolves after all microtasks, without the minimum delay of a timer. */
export function nextTask() {
  channel.port2.postMessage(undefined);
  return new Promise((resolve) => waitingForTask.push(resolve));
}
