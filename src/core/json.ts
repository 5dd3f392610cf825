/** A string, which is stepped over, or a number. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Whether a text is an integer that a number would round. */
export function isLongInteger(text: string): boolean {
  return /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text));
}

function quoteIfTooLong(token: string): string {
  return isLongInteger(token) ? `"${token}"` : token;
}

/** As `JSON.parse`, but an integer that a number would round, as it would a 64-bit id, keeps its digits as text. */
export function parseExactly(json: string): unknown {
  // First as it is, so that quotes cannot mend what is broken, or move the place that an error names.
  const parsed: unknown = JSON.parse(json);
  return /(^|[\s:,[-])\d{16}/.test(json) ? JSON.parse(json.replace(STRING_OR_NUMBER, quoteIfTooLong)) : parsed;
}
