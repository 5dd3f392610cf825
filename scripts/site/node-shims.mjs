// What the demo API takes from Node, for the static site, where the API runs inside the page.

/** From `node:timers/promises`. */
export function setTimeout(delay) {
  return new Promise((resolve) => globalThis.setTimeout(resolve, delay));
}

/** From `node:stream/consumers`. */
export async function text(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return new Blob(chunks).text();
}
