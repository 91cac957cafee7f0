// A type code is the short name of an argument's type, such as `i` for an integer or `s` for a
// string. This file lists the built-in codes, and the advice to give for a name that is not one.

/**
 * The built-in type codes, which the parser recognizes unless the caller passes another list. In
 * order, they mean integer, unsigned integer, character code ("rune"), byte, float, complex number,
 * boolean and string.
 *
 * The list is a copy of `builtins.codes`, so that the parser need not load `builtins`, which
 * implements the types. A test checks that the two lists are equal.
 */
export const STANDARD_CODES: readonly string[] = ["i", "ui", "r", "by", "f", "c", "b", "s"];

/** Maps type names from other languages, and printf's `%d` and the like, to the type to suggest. */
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
const IMPORT_FROM_FILES = "import it from argform/files, and pass { types: builtins.with(…) }";
const IMPORT_FROM_EXTRAS = "import it from argform/extras, and pass { types: builtins.with(…) }";

/** Maps each code that argform ships, but that is not built in, to advice on how to import it. */
export const IMPORT_ADVICE = {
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

/** Returns advice on how to import a type code such as `dur`, or undefined for any other name. */
export function adviceOnImporting(name: string): string | undefined {
  return ownEntry(IMPORT_ADVICE, name);
}

/**
 * Returns the type that the author probably meant by an unknown name: `f64` for `double`, or `i`
 * for `I`. Returns undefined if there is no guess, or if its type code (`f` for `f64`) is not among
 * `codes`, the type codes that the format may use.
 */
export function intendedType(name: string, codes: readonly string[]): string | undefined {
  const lowerCase = name.toLowerCase();
  const intended = ownEntry(FOREIGN_NAMES, lowerCase) ?? lowerCase;
  return codes.includes(intended.replace(/\d+$/, "")) ? intended : undefined;
}
