export const FIRST_TYPOGRAPHIC_DASH = 0x2010;

const DASHES = /^-?[\u2010-\u2015\u2212\ufe58\ufe63\uff0d][-\u2010-\u2015\u2212]?(?=[A-Za-z])/;

/** The flag that a word stands for if a word processor changed its dashes, else undefined. */
export function retyped(word: string): string | undefined {
  const name = word.replace(DASHES, "");
  if (name === word) return undefined;
  return (/^.(?:=|$)/.test(name) ? "-" : "--") + name;
}
