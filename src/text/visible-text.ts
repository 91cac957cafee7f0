const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const MAX_SHOWN = 60;

let invisible: RegExp | undefined;

function isInvisible(character: string): boolean {
  // As a literal, this pattern's Unicode tables would be loaded with the module.
  invisible ??= new RegExp("[\\p{C}\\p{Z}]", "u");
  return invisible.test(character);
}

/** Escapes what a terminal would act on or hide: controls, direction marks, unusual spaces. */
export function escapeInvisible(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    // The zero-width joiner stays, because emoji are built with it.
    if (character === "\u200d" || !isInvisible(character)) return character;
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    const numeric = hex.length > 2 ? `\\u{${hex}}` : `\\x${hex.padStart(2, "0")}`;
    return SHORT_ESCAPES[character] ?? numeric;
  });
}

/** Cuts long text, never inside a surrogate pair. */
export function shorten(text: string, length = MAX_SHOWN): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** Hides the password of a URL, also of one that is malformed by a slash in it. */
export function maskPassword(text: string): string {
  const user = /:\/\/[^\s:/[]*:(?!\d{1,5}\/)/.exec(text);
  const start = user ? user.index + user[0].length : Infinity;
  const end = text.lastIndexOf("@");
  return start < end ? `${text.slice(0, start)}***${text.slice(end)}` : text;
}

/** Users' text as a message shows it: masked, cut, escaped and in double quotes. */
export function quoteText(text: string): string {
  return `"${escapeInvisible(shorten(maskPassword(text)).replace(/["\\]/g, "\\$&"))}"`;
}
