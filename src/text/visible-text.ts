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

/** Users' text as a message shows it: cut, escaped and in double quotes. */
export function show(text: string): string {
  return `"${escapeInvisible(shorten(text).replace(/["\\]/g, "\\$&"))}"`;
}
