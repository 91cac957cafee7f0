// A group is a rule about which flags may be given together. For example, the option
// `exclusive: [["json", "text"]]` forbids `--json --text`, and `needs: ["user"]` on the flag
// `password` forbids `--password` without `--user`. This file validates the groups of a definition.
// resolve/groups.ts enforces them on a command line.

import { quoteText } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";
import type { CompileContext, Flag } from "./flag";

/** One rule about several flags. `rule` is the name of the option that declared it. */
export interface Group {
  readonly rule: "exclusive" | "atLeastOne" | "together" | "needs";
  /**
   * The flags, by their property names in the definition's `flags`. For the rule `"needs"`, the
   * first flag requires the others.
   */
  readonly keys: readonly string[];
}

const COMMAND_RULES = ["exclusive", "atLeastOne", "together"] as const;

/**
 * Whether the group has to be checked when the flag `key` is given. A `needs` group is checked only
 * for its first flag: `--password` requires `--user`, but `--user` requires nothing.
 */
export function appliesTo({ rule, keys }: Group, key: string): boolean {
  return rule === "needs" ? keys[0] === key : keys.includes(key);
}

/** For each flag key, the groups that the flag is a member of. */
export function groupsByKey(groups: readonly Group[]): Map<string, Group[]> {
  const byKey = new Map<string, Group[]>();
  for (const group of groups) {
    for (const key of group.keys) {
      const memberOf = byKey.get(key) ?? [];
      memberOf.push(group);
      byKey.set(key, memberOf);
    }
  }
  return byKey;
}

/**
 * Validates and returns a command's `exclusive`, `atLeastOne` and `together` groups. `own` holds
 * the flags that the command declares, and `available` also holds the inherited flags.
 *
 * The `needs` option of each flag in `own` is validated too, but gives no group here. The reason is
 * that subcommands inherit every returned group, and a flag's `needs` must stop applying in a
 * subcommand that redeclares the flag. flag-table.ts builds the `needs` groups for each command
 * separately.
 */
export function compileGroups(
  errorPrefix: string,
  definition: SubcommandDefinition,
  own: readonly Flag[],
  available: readonly Flag[],
  { isFragment }: CompileContext,
): Group[] {
  // A flag with `sets` is a shorthand, such as `-q` for `--level=error`. It has no value of its
  // own, so it cannot be in a group. `isFragment` is true when a subcommand is checked without its
  // parents. An unknown key is then allowed, because it may be the key of a parent's flag.
  const validKeys = new Set(available.filter(({ sets }) => !sets).map(({ key }) => key));
  const checkKeys = (prefix: string, { rule, keys }: Group): void => {
    const invalid = keys.find((key) => !validKeys.has(key));
    if (invalid === undefined) return;
    const quoted = quoteText(invalid);
    if (available.some(({ key }) => key === invalid)) {
      throwTypeError(prefix, `${rule} names the shorthand ${quoted}; name a flag that it sets`);
    }
    if (!isFragment) {
      throwTypeError(
        prefix,
        `${rule} refers to an unknown flag ${quoted}${didYouMean(invalid, validKeys)}`,
      );
    }
  };

  const groups = COMMAND_RULES.flatMap((rule) =>
    (definition[rule] ?? []).map((keys) => {
      if (typeof keys !== "object" || new Set(keys).size < 2) {
        throwTypeError(`${errorPrefix}, ${rule}`, adviceFor("group"));
      }
      const group = { rule, keys: [...new Set(keys)] };
      checkKeys(errorPrefix, group);
      return group;
    }),
  );

  const exclusiveGroups = groupsByKey(groups.filter(({ rule }) => rule === "exclusive"));
  for (const { key, options } of own) {
    if (!options.needs) continue;
    const flagPrefix = `${errorPrefix}, flag ${quoteText(key)}`;
    checkKeys(flagPrefix, { rule: "needs", keys: options.needs });
    const conflicting = options.needs.find((needed) =>
      exclusiveGroups.get(key)?.some(({ keys }) => keys.includes(needed)),
    );
    if (conflicting !== undefined) {
      throwTypeError(
        flagPrefix,
        `the flag needs ${quoteText(conflicting)}, but exclusive keeps the two apart`,
      );
    }
  }
  return groups;
}
