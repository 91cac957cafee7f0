import { NUMERIC_NAME } from "../options/name-syntax";
import { FIRST_USER_INDEX } from "./built-in-flags";
import type { Flag } from "./flag";
import { formerNames } from "./names";

/** What a name such as `--port`, `-p` or `--no-color` means. */
export interface FlagName {
  readonly flag: Flag;
  /** Whether the name is the flag's negation, as `--no-color` is. */
  readonly negated: boolean;
  /** Whether the name is `-<n>`. Users type that as `-5`, and never literally. */
  readonly isPattern: boolean;
  /** The name itself, if it is an old one from the option `formerly`. Old names are never shown. */
  readonly formerName?: string;
}

/** Every flag name that can be typed for one command, with its meaning. */
export type NameTable = ReadonlyMap<string, FlagName>;

/** The table that a root command starts with: the names of `--help` and the other built-in flags. */
export function builtInNameTable(builtInFlags: readonly Flag[]): NameTable {
  const table = new Map<string, FlagName>();
  for (const flag of builtInFlags) {
    for (const name of flag.names) table.set(name, { flag, negated: false, isPattern: false });
  }
  return table;
}

/**
 * Returns a new table that has a command's `own` flags in addition to the `inherited` names.
 *
 * - An own flag wins a name from an inherited flag.
 * - A declared name wins over an automatic negation: `noProxy` keeps `--no-proxy` from `proxy`.
 * - An own flag with the key of an inherited flag takes over that flag's names, such as its short
 *   name, unless the own flag lists its `names`.
 */
export function extendNameTable(
  inherited: NameTable,
  own: ReadonlyMap<string, Flag>,
  isGetopt: boolean,
): NameTable {
  const table = new Map<string, FlagName>();
  inherited.forEach((meaning, name) => {
    const isBuiltIn = meaning.flag.index < FIRST_USER_INDEX;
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

/** Adds a flag's old names and their negations, after all current names, which abbreviations prefer. */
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
 * The names that negate a flag that has the given `names`. A flag that takes no value, or that has `negated`, gets `--no-x`
 * for each `--x`. getopt has no automatic negations, so there the author must ask for them.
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
    // A listed `--no-x` never becomes `--no-no-x`. With `negated`, it is the negation itself.
    if (options.names && name.startsWith("--no-")) return hasNegatedOption ? name : [];
    return name.startsWith("--") ? `--no-${name.slice(2)}` : [];
  });
  return isGetopt && !hasNegatedOption
    ? negations.filter((name) => names.includes(name))
    : negations;
}

/**
 * The names that mean `flag` in this table, short ones first, or with `negated` its negations.
 * For a one-letter key such as `I`, `--I` is left out when `-I` is there.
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
