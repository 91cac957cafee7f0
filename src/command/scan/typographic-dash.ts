// Recognizes a flag that was copied from a document, where a word processor replaced its `-` or
// `--` with a typographic dash, such as an en dash (`–`) or an em dash (`—`).

/** The lowest character code of any typographic dash. */
export const FIRST_TYPOGRAPHIC_DASH = 0x2010;

/** Matches what a word processor turns a leading `-` or `--` into: `–`, `—`, `-–` and so on. */
const DASHES = /^-?[\u2010-\u2015\u2212\ufe58\ufe63\uff0d][-\u2010-\u2015\u2212]?(?=[A-Za-z])/;

/**
 * Undoes a word processor's change to the dashes of a flag: `—all` gives `--all`, and `–a` gives
 * `-a`. Returns undefined for an argument that does not start with a typographic dash and a letter.
 */
export function restoreDashes(arg: string): string | undefined {
  const rest = arg.replace(DASHES, "");
  if (rest === arg) return undefined;
  const isOneLetter = /^.(?:=|$)/.test(rest);
  return (isOneLetter ? "-" : "--") + rest;
}
