// Works out the names of a flag from its key, which is its property name in the definition, and
// from its options. For example, `dryRun: { type: "b", short: "n" }` has the names `--dry-run` and
// `-n`. The option `formerly`, such as `["--dest", "$SHIP_DEST"]`, lists old flag names and old
// environment variables that still work after a rename.

import { quoteText } from "../../text/visible-text";
import { throwTypeError } from "../options/check-options";
import type { FlagDefinition } from "../options/definition";
import { isValidName, NUMERIC_NAME } from "../options/name-syntax";

/**
 * `dryRun` becomes `dry-run`, and `useHTTPProxy` becomes `use-http-proxy`. A one-letter key keeps
 * its case, because `-v` and `-V` are different flags.
 */
export function kebabCase(key: string): string {
  if (key.length === 1 || key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();
}

/**
 * Returns the names that users can type for a flag, with their dashes. The first is the one shown
 * in messages. The names come from the `names` option if there is one, and otherwise from the key
 * and the `short` option.
 */
export function flagNames(
  errorPrefix: string,
  key: string,
  { names, short }: FlagDefinition,
  isGetopt: boolean,
): string[] {
  if (names) {
    checkNames(errorPrefix, names);
    return withMainNameFirst(names);
  }
  const long = `--${kebabCase(key)}`;
  if (short !== undefined) return [long, `-${short}`];
  if (key.length > 1 || !/[A-Za-z]/.test(key)) return [long];
  // The one-letter key `n` normally gives both `--n` and `-n`. A program with `syntax: "getopt"`
  // lets users abbreviate long names. There the key gives only `-n`, so that `--n` still works as
  // an abbreviation of a name such as `--number`.
  return isGetopt ? [`-${key}`] : [long, `-${key}`];
}

/** Throws a TypeError if a name that the author wrote is repeated, or cannot be typed as a flag. */
export function checkNames(errorPrefix: string, names: readonly string[]): void {
  for (const [index, name] of names.entries()) {
    if (!isValidName(name) || !/^[-+]./.test(name)) {
      throwTypeError(
        errorPrefix,
        `${quoteText(name)} in names is not a flag's name; write it as it is typed, as in "-o" or "--out"`,
      );
    }
    if (names.indexOf(name) < index) throwTypeError(errorPrefix, `${name} is in names twice`);
  }
}

/** Moves the name that messages should use to the front. A long name is preferred. */
export function withMainNameFirst(names: readonly string[]): string[] {
  const main =
    names.find((name) => name.startsWith("--")) ??
    names.find((name) => name.length > 2 && name !== NUMERIC_NAME) ??
    names.find((name) => name !== NUMERIC_NAME);
  return main === undefined ? [...names] : [main, ...names.filter((name) => name !== main)];
}

/** Whether `names` holds both a long name and its negation, such as `--color` and `--no-color`. */
export function hasNegationPair(names: readonly string[]): boolean {
  return names.some((name) => name.startsWith("--") && names.includes(`--no-${name.slice(2)}`));
}

/** The environment variable for a flag: the prefix `SHIP` and `dryRun` give `SHIP_DRY_RUN`. */
export function prefixedVariable(envPrefix: string, key: string): string {
  return `${envPrefix.replace(/_$/, "")}_${kebabCase(key).toUpperCase().replace(/\W/g, "_")}`;
}

/** The old flag names in the option `formerly`, with their dashes. */
export function formerNames({ formerly = [] }: FlagDefinition): string[] {
  return formerly.filter((name) => !name.startsWith("$"));
}

/** The old environment variables in the option `formerly`, without their `$`. */
export function formerVariables({ formerly = [] }: FlagDefinition): string[] {
  return formerly.filter((name) => name.startsWith("$")).map((name) => name.slice(1));
}

/** Every current and old name of a flag. Automatic `--no-` names are not included. */
export function currentAndFormerNames(flag: {
  names: readonly string[];
  options: FlagDefinition;
}): readonly string[] {
  return flag.options.formerly ? [...flag.names, ...formerNames(flag.options)] : flag.names;
}
