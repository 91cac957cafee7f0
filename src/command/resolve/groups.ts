// Enforces groups, which are rules about which flags may be given together:
//
// - `exclusive`: at most one of the flags may be given.
// - `atLeastOne`: at least one of the flags must be given.
// - `together`: if one of the flags is given, all of them must be.
// - `needs`: if the first flag is given, the others must be.
//
// A flag is "given" if it gets a value from a source: argv, the environment or a config. Each
// source has a `rank`, and a lower rank means a higher priority. The rank is 0 for argv, 1 for the
// environment, and 2 or more for a config. To drop a flag means to discard its value, so that the
// flag gets its default.

import { parseSlotValue } from "../../runtime/bind";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { appliesTo, type Group } from "../compile/groups";
import { negationText, NULL_PRESET } from "../compile/presets";
import type { FlagTable } from "../compile/scope";
import type { ParseState, ResolvedFlag } from "./fold";
import type { ParseError } from "./parse-error";

/** A flag that is in some group, and that has a value from a source other than its default. */
interface Member extends ResolvedFlag {
  readonly flag: Flag;
  /** Whether the value turns the flag off, as `--no-json` does. It then counts as not given. */
  readonly isOff: boolean;
}

/**
 * The flags that count as given, by their property name in the definition. The flags from the
 * source with the highest priority come first.
 */
type GivenFlags = Map<string, Member>;

/**
 * Checks the command's groups. This may add errors to `state`, and drop values from it.
 *
 * Flags from the same source that break a rule are an error. When two exclusive flags come from
 * different sources, the source with the higher priority wins, and the other flag is dropped. With
 * `json: true` in the config file, `--text` is not an error: it turns `json` off.
 */
export function enforceGroups(state: ParseState): void {
  const table = flagTableOf(state.scan.command);
  const members = groupMembers(table, state);
  const given: GivenFlags = new Map(
    members.filter(({ isOff }) => !isOff).map((member) => [member.flag.key, member]),
  );
  // Turning a flag off also drops the flags that depend on it, if they come from a source with a
  // lower priority. If `cert` needs `tls`, then `--no-tls` drops a `cert` from the config.
  for (const { flag, rank, isOff } of members) {
    if (isOff) dropWithDependents(table, given, flag.key, rank + 1);
  }

  // A pass can record a conflict between two flags, and later drop one of the two because of
  // another group. That conflict must not be reported. So the pass is repeated until it drops no
  // flag, and only the conflicts of the last pass are kept.
  let conflicts: ParseError[];
  let sizeBefore: number;
  do {
    sizeBefore = given.size;
    conflicts = settleExclusiveGroups(table, given);
  } while (given.size < sizeBefore);

  const errors = [...conflicts, ...missingNeededFlags(table, given), ...emptyGroups(table, given)];
  for (const error of errors) state.errors.add(error);
  for (const { flag, isOff } of members) {
    if (!isOff && !given.has(flag.key)) state.values[flag.index] = undefined;
  }
}

/** Returns the flags that are in a group and have a value, by rank and then by index in argv. */
function groupMembers({ flags, groups }: FlagTable, { values }: ParseState): Member[] {
  const members = flags.flatMap((flag) => {
    const resolved = groups.has(flag.key) ? values[flag.index] : undefined;
    return resolved ? { ...resolved, flag, isOff: isOffValue(flag, resolved.value) } : [];
  });
  return members.sort(
    (left, right) => left.rank - right.rank || (left.last.index ?? 0) - (right.last.index ?? 0),
  );
}

/**
 * Removes the flag `key` from `given`, and then the flags that depend on it through `together` or
 * `needs`. A dependent flag is removed only if the rank of its source is `minRank` or more.
 */
function dropWithDependents(
  { groups }: FlagTable,
  given: GivenFlags,
  key: string,
  minRank: number,
): void {
  const toDrop = new Set([key]);
  // A Set's iterator also visits the keys that the loop adds.
  for (const dropped of toDrop) {
    given.delete(dropped);
    for (const dependent of (groups.get(dropped) ?? []).flatMap(dependentKeys)) {
      const member = given.get(dependent);
      if (member && member.rank >= minRank) toDrop.add(dependent);
    }
  }
}

/**
 * Returns the keys of the flags that depend on the rest of their group. In a `together` group, that
 * is every flag. In a `needs` group, it is only the first flag, which needs the others.
 */
function dependentKeys({ rule, keys }: Group): readonly string[] {
  if (rule === "together") return keys;
  return rule === "needs" ? keys.slice(0, 1) : [];
}

/**
 * Handles each pair of given flags that are in the same `exclusive` group. If their sources differ,
 * the flag with the lower priority is dropped. If they come from the same source, the returned list
 * has an error for the later flag.
 */
function settleExclusiveGroups(table: FlagTable, given: GivenFlags): ParseError[] {
  const firstKeyByGroup = new Map<Group, string>();
  const firstMember = (group: Group): Member | undefined =>
    given.get(firstKeyByGroup.get(group) ?? "");
  const conflicts: ParseError[] = [];
  for (const [key, { flag, rank, last }] of given) {
    const groups = table.groups.get(key)?.filter(({ rule }) => rule === "exclusive") ?? [];
    const [winner] = groups
      .flatMap((group) => firstMember(group) ?? [])
      .sort((left, right) => left.rank - right.rank);
    if (winner && winner.rank < rank) {
      // Drop this flag, and the flags that cannot be given without it. A flag that the user typed
      // in argv (rank 0) must never be dropped silently, so the minimum rank is at least 1.
      dropWithDependents(table, given, key, Math.max(winner.rank, 1));
    } else if (winner) {
      conflicts.push({ kind: "conflict", flag, origin: last, conflicting: winner.last });
    }
    for (const group of groups) if (!firstMember(group)) firstKeyByGroup.set(group, key);
  }
  return conflicts;
}

/** An error for each flag that is missing although `together` or `needs` asks for it. */
function missingNeededFlags({ groups, byKey }: FlagTable, given: GivenFlags): ParseError[] {
  const checked = new Set<Group>();
  const errors: ParseError[] = [];
  for (const [key, { last }] of given) {
    for (const group of groups.get(key) ?? []) {
      const isDependency = group.rule === "together" || group.rule === "needs";
      if (!isDependency || checked.has(group) || !appliesTo(group, key)) continue;
      checked.add(group);
      for (const neededKey of group.keys) {
        const flag = byKey.get(neededKey);
        if (flag && !given.has(neededKey)) errors.push({ kind: "needed", flag, requiredBy: last });
      }
    }
  }
  return errors;
}

/** An error for each `atLeastOne` group of which no flag was given. */
function emptyGroups({ groups, byKey }: FlagTable, given: GivenFlags): ParseError[] {
  return [...new Set([...groups.values()].flat())]
    .filter(({ rule, keys }) => rule === "atLeastOne" && !keys.some((key) => given.has(key)))
    .flatMap(({ keys }): ParseError[] => {
      const [flag, ...others] = keys.flatMap((key) => byKey.get(key) ?? []);
      return flag ? [{ kind: "none-of-group", flag, others }] : [];
    });
}

/**
 * Whether `value` turns the flag off, so that groups treat the flag as not given. For example,
 * `--no-json --text` does not break `exclusive`. A flag is off in two cases:
 *
 * - It has the value that `--no-NAME` would give it, such as `false` for a boolean flag.
 * - Its value is `null`, and its definition says `default: null`.
 */
function isOffValue({ slot, shape, negated, defaultValue }: Flag, value: unknown): boolean {
  try {
    if (value === null && defaultValue === NULL_PRESET) return true;
    if (negated && sameValue(value, negated.create())) return true;
    return shape.minArguments === 0 && sameValue(value, parseSlotValue(slot, negationText(shape)));
  } catch {
    // Parsing the value of the `--no-` name can throw. For example, `--no-verbose` sets a counter
    // to 0, which the type `i(1..)`, an integer of at least 1, rejects. Such a flag is never off.
    return false;
  }
}
