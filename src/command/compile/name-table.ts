// Builds the map from each name that a user can type to the flag that it means. For example, the
// flag `color: { type: "b", short: "c" }` adds the names `--color`, `-c` and `--no-color`. A flag's
// key is its property name in the definition, which here is `color`.

import { NUMERIC_NAME } from "../options/name-syntax";
import { FIRST_DECLARED_FLAG_INDEX } from "./built-in-flags";
import type { Flag } from "./flag";
import { formerNames } from "./names";

/** The meaning of a name such as `--port`, `-p` or `--no-color`. */
export interface FlagName {
  readonly flag: Flag;
  /** Whether the name is the flag's negation, as `--no-color` is. */
  readonly negated: boolean;
  /** Whether the name is the pattern `-<n>`, which matches a dash and digits, as in `head -5`. */
  readonly isPattern: boolean;
  /**
   * If this name is an old one, which the flag's `formerly` option keeps working after a rename,
   * this property repeats the name. Help and suggestions never show an old name.
   */
  readonly formerName?: string;
}

/** Every flag name that can be typed for one command, with its meaning. */
export type NameTable = ReadonlyMap<string, FlagName>;

/** The table that a root command starts with, which has only built-in flags such as `--help`. */
export function builtInNameTable(builtInFlags: readonly Flag[]): NameTable {
  const table = new Map<string, FlagName>();
  for (const flag of builtInFlags) {
    for (const name of flag.names) table.set(name, { flag, negated: false, isPattern: false });
  }
  return table;
}

/**
 * Returns a new table with the `inherited` names and the names of the command's `own` flags.
 * `isGetopt` is true if the program has `syntax: "getopt"`; see `negationNames`.
 *
 * - If an own flag and an inherited flag have the same name, the name means the own flag.
 * - A declared name has priority over an automatic `--no-` name. With the flags `proxy` and
 *   `noProxy`, `--no-proxy` means `noProxy`.
 * - An own flag that has the same key as an inherited flag also gets that flag's names, unless it
 *   has the option `names`. If a parent's `port` has `short: "p"`, and a subcommand declares `port`
 *   again, `-p` means the subcommand's flag there.
 */
export function extendNameTable(
  inherited: NameTable,
  own: ReadonlyMap<string, Flag>,
  isGetopt: boolean,
): NameTable {
  const table = new Map<string, FlagName>();
  inherited.forEach((meaning, name) => {
    const isBuiltIn = meaning.flag.index < FIRST_DECLARED_FLAG_INDEX;
    const override = isBuiltIn ? undefined : own.get(meaning.flag.key);
    if (!override) {
      table.set(name, meaning);
    } else if (!meaning.negated && !override.options.names) {
      table.set(name, { ...meaning, flag: override });
    }
  });
  own.forEach((flag) => {
    const negations = negationNames(flag, flag.names, isGetopt);
    for (const name of flag.names) {
      const negated = negations.includes(name);
      table.set(name, { flag, negated, isPattern: name === NUMERIC_NAME });
    }
    for (const name of negations) {
      const isDeclaredName = table.get(name)?.negated === false;
      if (!isDeclaredName) table.set(name, { flag, negated: true, isPattern: false });
    }
  });
  own.forEach((flag) => {
    if (flag.options.formerly) addFormerNames(table, flag, isGetopt);
  });
  return table;
}

/**
 * Adds a renamed flag's old names, from its `formerly` option, and their negations.
 *
 * Call this after adding all current names. With `syntax: "getopt"`, users may abbreviate a name,
 * and `--dest` could match both the current `--destination` and the old `--dest-dir` of one flag.
 * The name that was added first is then used. If that were the old name, the user would be warned
 * about a name that they did not type.
 */
function addFormerNames(table: Map<string, FlagName>, flag: Flag, isGetopt: boolean): void {
  const names = formerNames(flag.options);
  const negations = negationNames(flag, names, isGetopt);
  for (const name of [...names, ...negations.filter((negation) => !table.has(negation))]) {
    table.set(name, {
      flag,
      negated: negations.includes(name),
      isPattern: false,
      formerName: name,
    });
  }
}

/**
 * Returns the negations of a flag's `names`: `--no-x` for each `--x`. A flag has negations only if
 * it takes no value, or if its definition gives `--no-x` a value, as the option `negated` does.
 *
 * A program with `syntax: "getopt"` imitates GNU `getopt_long`, which has no automatic negations.
 * The author must then ask for them, either with the option `negated` or by listing `--no-x` in the
 * option `names`.
 */
function negationNames(
  { shape, options, negated, sets }: Flag,
  names: readonly string[],
  isGetopt: boolean,
): string[] {
  const canBeNegated = !sets && (shape.minArguments === 0 || negated !== undefined);
  if (!canBeNegated) return [];
  const hasNegatedOption = options.negated !== undefined;
  const negations = names.flatMap((name) => {
    // If the author lists `--no-x` in `names`, no `--no-no-x` is added. If the flag also has the
    // option `negated`, then the listed `--no-x` is the negation.
    if (options.names && name.startsWith("--no-")) return hasNegatedOption ? name : [];
    return name.startsWith("--") ? `--no-${name.slice(2)}` : [];
  });
  return isGetopt && !hasNegatedOption
    ? negations.filter((name) => names.includes(name))
    : negations;
}

/**
 * Returns the names to show for `flag`, short ones first: `["-c", "--color"]`. If `negated` is
 * true, returns the flag's negations instead: `["--no-color"]`. Old names are left out.
 *
 * A flag with a one-letter key such as `x` accepts both `-x` and `--x`. Only `-x` is listed.
 */
export function namesOf(table: NameTable, flag: Flag, negated = false): string[] {
  const names = [...table]
    .filter(
      ([, meaning]) => meaning.flag === flag && meaning.negated === negated && !meaning.formerName,
    )
    .map(([name]) => name);
  const hasLetterName = !flag.options.names && names.includes(`-${flag.key}`);
  const listed = hasLetterName ? names.filter((name) => name !== `--${flag.key}`) : names;
  return [...listed.filter(isShortName), ...listed.filter((name) => !isShortName(name))];
}

function isShortName(name: string): boolean {
  return name.length === 2;
}

/** The names that a "did you mean" hint may suggest. */
export function visibleNames(table: NameTable): string[] {
  return [...table]
    .filter(
      ([name, { flag, formerName }]) =>
        !flag.options.hidden && !formerName && name !== NUMERIC_NAME,
    )
    .map(([name]) => name);
}
