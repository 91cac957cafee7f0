import { parseSlotValue } from "../../runtime/bind";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { appliesTo, type Group } from "../compile/groups";
import { negationText, NULL } from "../compile/presets";
import type { FlagTable } from "../compile/scope";
import type { ParseState, ResolvedFlag } from "./fold";
import type { ParseError } from "./parse-error";

/** A flag that is in some group, and that has a value from a source other than its default. */
interface Member extends ResolvedFlag {
  readonly flag: Flag;
  /** Whether the value turns the flag off, as `--no-json` does. Such a flag does not count as given. */
  readonly isOff: boolean;
}

/** The members that count as given, by key. The source with the highest priority comes first. */
type GivenFlags = Map<string, Member>;

/**
 * Applies `exclusive`, `atLeastOne`, `together` and `needs`.
 *
 * A group that one source breaks on its own is an error. When two sources break a group between
 * them, the source with the higher priority wins, and the other flag goes back to its default. With
 * `json: true` in the config file, `--text` is not an error: it turns `json` off.
 */
export function enforceGroups(state: ParseState): void {
  const table = flagTableOf(state.scan.command);
  const members = groupMembers(table, state);
  const given: GivenFlags = new Map(
    members.filter(({ isOff }) => !isOff).map((member) => [member.flag.key, member]),
  );
  for (const { flag, rank, isOff } of members) {
    if (isOff) dropWithDependents(table, given, flag.key, rank + 1);
  }

  // Dropping a flag can end a conflict that was already noted, so repeat until nothing is dropped.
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

/** The members, sorted by the priority of their source, and within argv by their position. */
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

/** The keys of the flags in a group that cannot be given without the rest of the group. */
function dependentKeys({ rule, keys }: Group): readonly string[] {
  if (rule === "together") return keys;
  return rule === "needs" ? keys.slice(0, 1) : [];
}

/**
 * Drops each flag that is exclusive with a flag from a source of higher priority. Returns an error
 * for each flag that is exclusive with a flag from the same source.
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
      // A flag that the user typed has rank 0, and is never dropped silently.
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
      return flag ? [{ kind: "unchosen", flag, others }] : [];
    });
}

/** Whether `value` is what the flag's negation gives, or the `null` that is its default. */
function isOffValue({ slot, shape, negated, defaultValue }: Flag, value: unknown): boolean {
  try {
    if (value === null && defaultValue === NULL) return true;
    if (negated && sameValue(value, negated.create())) return true;
    return shape.minArguments === 0 && sameValue(value, parseSlotValue(slot, negationText(shape)));
  } catch {
    // A constraint can forbid the off value, as `i(1..)` does for a counted flag.
    return false;
  }
}
