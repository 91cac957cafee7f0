import { quoteText } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";
import type { CompileContext, Flag } from "./flag";

/** Flags that depend on each other, from one of the four options that `rule` names. */
export interface Group {
  readonly rule: "exclusive" | "atLeastOne" | "together" | "needs";
  /** The keys of the flags. For `needs`, the first flag needs the others. */
  readonly keys: readonly string[];
}

const COMMAND_RULES = ["exclusive", "atLeastOne", "together"] as const;

/** Whether the group has to be checked when the flag `key` is given. `needs` works one way only. */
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
 * Checks and returns a command's `exclusive`, `atLeastOne` and `together` groups. The `needs` of its
 * `own` flags are checked too, but not returned: they end when a subcommand overrides the flag.
 * `available` holds the own flags and the inherited ones.
 */
export function compileGroups(
  errorPrefix: string,
  definition: SubcommandDefinition,
  own: readonly Flag[],
  available: readonly Flag[],
  { isFragment }: CompileContext,
): Group[] {
  const validKeys = new Set(available.filter(({ sets }) => !sets).map(({ key }) => key));
  const checkKeys = (prefix: string, { rule, keys }: Group): void => {
    const invalid = keys.find((key) => !validKeys.has(key));
    if (invalid === undefined) return;
    const quoted = quoteText(invalid);
    if (available.some(({ key }) => key === invalid)) {
      throwTypeError(prefix, `${rule} names the shorthand ${quoted}; name a flag that it sets`);
    }
    if (!isFragment) {
      throwTypeError(prefix, `${rule} names no flag ${quoted}${didYouMean(invalid, validKeys)}`);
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
