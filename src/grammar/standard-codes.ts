/** The codes that the grammar assumes when it is given none. A test ties them to the built-ins. */
export const STANDARD_CODES: readonly string[] = ["i", "ui", "r", "by", "f", "c", "b", "s"];

/** Type names from other languages, and how a format spells them. */
export const FOREIGN_NAMES = {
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
} as const;

const USE_EXTRAS = "it is in argform/extras, so pass { types: extras }";
const IMPORT_FROM_FILES = "import it from argform/files, and add it with builtins.with";
const IMPORT_FROM_EXTRAS = "import it from argform/extras, and add it with builtins.with";

/** The package's own codes that are not built in, and how to get each. */
export const IMPORTED_CODES = {
  dur: USE_EXTRAS,
  duration: "write dur, and pass { types: extras } from argform/extras",
  ip: USE_EXTRAS,
  cidr: USE_EXTRAS,
  size: USE_EXTRAS,
  url: USE_EXTRAS,
  date: USE_EXTRAS,
  regex: IMPORT_FROM_EXTRAS,
  json: IMPORT_FROM_EXTRAS,
  path: IMPORT_FROM_FILES,
  file: IMPORT_FROM_FILES,
  dir: IMPORT_FROM_FILES,
} as const;

function ownEntry(table: Readonly<Record<string, string>>, key: string): string | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function importAdvice(word: string): string | undefined {
  return ownEntry(IMPORTED_CODES, word);
}

/** What someone who wrote `word` as a type probably intended, if `codes` can say it. */
export function intendedType(word: string, codes: readonly string[]): string | undefined {
  const name = word.toLowerCase();
  const intended = ownEntry(FOREIGN_NAMES, name) ?? name;
  return codes.includes(intended.replace(/\d+$/, "")) ? intended : undefined;
}
