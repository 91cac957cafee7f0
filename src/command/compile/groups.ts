import { quoteText } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";
import type { CompileContext, Flag } from "./flag";

export interface Group {
  /** Under `needs`, the first key needs the others. */
  readonly rule: "exclusive" | "atLeastOne" | "together" | "needs";
  readonly keys: readonly string[];
}

/** Whether giving this flag puts a demand on the group's other flags. */
export function appliesTo({ rule, keys }: Group, key: string): boolean {
  return rule === "needs" ? keys[0] === key : keys.includes(key);
}

export function groupsByKey(groups: readonly Group[]): Map<string, Group[]> {
  const byKey = new Map<string, Group[]>();
  for (const group of groups) {
    for (const key of group.keys) if (!byKey.get(key)?.push(group)) byKey.set(key, [group]);
  }
  return byKey;
}

/** A command's own groups. It checks the flags' `needs` too, which stay with them. */
export function groupsOf(
  errorPrefix: string,
  definition: SubcommandDefinition,
  all: readonly Flag[],
  own: ReadonlyMap<string, Flag>,
  { isFragment }: CompileContext,
): Group[] {
  const known = new Set(all.flatMap(({ key, sets }) => (sets ? [] : key)));
  const checkKeys = (where: string, rule: string, keys: readonly string[]): void => {
    const unknown = keys.find((key) => !known.has(key));
    if (all.length > known.size && all.some(({ key }) => key === unknown)) {
      throwTypeError(
        where,
        `${rule} names the shorthand ${quoteText(unknown ?? "")}; name a flag that it sets`,
      );
    }
    if (unknown !== undefined && !isFragment) {
      throwTypeError(
        where,
        `${rule} names no flag ${quoteText(unknown)}${didYouMean(unknown, known)}`,
      );
    }
  };
  const groups = (["exclusive", "atLeastOne", "together"] as const).flatMap((rule) =>
    (definition[rule] ?? []).map((keys) => {
      if (typeof keys !== "object" || new Set(keys).size < 2) {
        throwTypeError(`${errorPrefix}, ${rule}`, adviceFor("group"));
      }
      checkKeys(errorPrefix, rule, keys);
      return { rule, keys: [...new Set(keys)] };
    }),
  );
  const exclusive = groupsByKey(groups.filter(({ rule }) => rule === "exclusive"));
  for (const [key, { options }] of own) {
    const { needs = [] } = options;
    const where = `${errorPrefix}, flag ${quoteText(key)}`;
    checkKeys(where, "needs", needs);
    if (needs.includes(key)) throwTypeError(where, adviceFor("needsItself"));
    const rival = needs.find((needed) =>
      exclusive.get(key)?.some(({ keys }) => keys.includes(needed)),
    );
    if (rival !== undefined)
      throwTypeError(where, `it needs ${quoteText(rival)}, but exclusive keeps the two apart`);
  }
  return groups;
}
