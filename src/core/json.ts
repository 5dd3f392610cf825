/** A string, which is stepped over, or a number. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function quoteIfTooLong(token: string): string {
  return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}

/** As `JSON.parse`, but an integer that a number would round, as it would a 64-bit id, keeps its digits as text. */
export function parseExactly(json: string): unknown {
  // First as it is, so that quotes cannot mend what is broken, or move the place that an error names.
  const parsed: unknown = JSON.parse(json);
  return /(^|[\s:,[-])\d{16}/.test(json) ? JSON.parse(json.replace(STRING_OR_NUMBER, quoteIfTooLong)) : parsed;
}
