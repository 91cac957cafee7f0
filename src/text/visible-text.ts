// This folder prepares text for a terminal, and knows nothing about parsing arguments. This file
// makes a user's text safe to print in a message. The other files measure, wrap, align and
// underline text, and find the nearest match for a mistyped name.

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const MAX_SHOWN_LENGTH = 60;

let invisible: RegExp | undefined;

function isInvisible(character: string): boolean {
  // `\p{C}` matches control, formatting and unassigned characters, and `\p{Z}` matches spaces and
  // other separators. The pattern is built on first use, because a regular expression literal would
  // make the engine load its Unicode tables at start-up.
  invisible ??= new RegExp("[\\p{C}\\p{Z}]", "u");
  return invisible.test(character);
}

/**
 * Replaces characters that a terminal would act on or hide with escapes such as `\n`, `\x1b` and
 * `\u{202e}`. These are control characters, direction marks and all spaces but the ordinary one.
 */
export function escapeInvisible(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    // The zero-width joiner stays, because emoji are built with it.
    if (character === "\u200d" || !isInvisible(character)) return character;
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    const numeric = hex.length > 2 ? `\\u{${hex}}` : `\\x${hex.padStart(2, "0")}`;
    return SHORT_ESCAPES[character] ?? numeric;
  });
}

/** Cuts text to `length` and appends "…" if it is longer. Never splits a surrogate pair. */
export function shorten(text: string, length = MAX_SHOWN_LENGTH): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/**
 * Replaces the password of a URL in the text: `db://app:secret@host` becomes `db://app:***@host`.
 * This also works if the URL is invalid because its password has an unescaped slash.
 */
export function maskPassword(text: string): string {
  // Matches "://user:", but not "://host:8080/", where the colon starts a port.
  const user = /:\/\/[^\s:/[]*:(?!\d{1,5}\/)/.exec(text);
  const start = user ? user.index + user[0].length : Infinity;
  const end = text.lastIndexOf("@");
  return start < end ? `${text.slice(0, start)}***${text.slice(end)}` : text;
}

/** Matches text in which every backslash starts an escape that `quoteText` could have written. */
const LOOKS_ESCAPED = /^(?:[^\\]|\\[\\nrt]|\\x[\da-f]{2}|\\u\{[\da-f]+\})*$/;

/**
 * Quotes a user's text for a message. A URL's password is masked, and long text is shortened.
 *
 * The reader must be able to tell a typed backslash from an escape that was added here:
 *
 * - Text without a backslash gets double quotes, and invisible characters are escaped: `"a\tb"`.
 * - Text with a backslash normally gets double quotes and no escapes: `"C:\Users\me"`.
 * - Text with a backslash gets single quotes if it holds a `"`, or if all its backslashes look
 *   like escapes. In `'C:\temp'`, the single quotes show that `\t` is not a tab.
 * - Text with both a backslash and an invisible character always gets double quotes and escapes,
 *   and its backslashes are doubled: `"C:\\dir\n"`.
 */
export function quoteText(text: string): string {
  const shown = shorten(maskPassword(text));
  if (shown.includes("\\") && escapeInvisible(shown) === shown) {
    return shown.includes('"') || LOOKS_ESCAPED.test(shown) ? `'${shown}'` : `"${shown}"`;
  }
  return `"${escapeInvisible(shown.replace(/["\\]/g, "\\$&"))}"`;
}
