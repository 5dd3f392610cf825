import { replace } from './dom.js';
import { keyboard } from './input.js';

/** Types at the end of a field, with real keys. */
export async function typeInto(field, text) {
  field.focus();
  if (field.selectionStart !== null) field.setSelectionRange(field.value.length, field.value.length);
  await keyboard.type(text);
}

/** Sets a value as a picker does, where no driver can work the control. */
export function choose(field, value) {
  field.value = value;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

export function chooseFile(input, name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['content'], name));
  input.files = transfer.files;
}

/** The files that the page hands to the browser during this test, as `{ name, bytes }`. */
export function savedFiles() {
  const files = [];
  replace(HTMLAnchorElement.prototype, 'click', async function () {
    files.push({ name: this.download, bytes: [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())] });
  });
  return files;
}
