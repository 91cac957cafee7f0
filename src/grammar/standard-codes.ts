/** The codes that the grammar assumes when it is given none. A test ties them to the built-ins. */
export const STANDARD_CODES: readonly string[] = ["i", "ui", "r", "by", "f", "c", "b", "s"];

/** Type names from other languages, and how a format spells them. */
const FOREIGN_NAMES: Readonly<Record<string, string>> = {
  int: "i",
  integer: "i",
  long: "i64",
  bigint: "i64",
  u: "ui",
  uint: "ui",
  unsigned: "ui",
  rune: "r",
  char: "r",
  byte: "by",
  float: "f",
  double: "f64",
  num: "f",
  number: "f",
  complex: "c",
  bool: "b",
  boolean: "b",
  str: "s",
  string: "s",
  duration: "dur",
  "%d": "i",
  "%i": "i",
  "%u": "ui",
  "%c": "r",
  "%e": "f",
  "%f": "f",
  "%g": "f",
  "%t": "b",
  "%s": "s",
};

/** What someone who wrote `word` as a type probably meant, if `codes` can say it. */
export function intendedType(word: string, codes: readonly string[]): string | undefined {
  const name = word.toLowerCase();
  const meant = (Object.hasOwn(FOREIGN_NAMES, name) && FOREIGN_NAMES[name]) || name;
  return codes.includes(meant.replace(/\d+$/, "")) ? meant : undefined;
}
