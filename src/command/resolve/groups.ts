import { parseSlotValue } from "../../runtime/bind";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { appliesTo, type Group } from "../compile/groups";
import { NULL, negationText } from "../compile/presets";
import type { FlagTable } from "../compile/scope";
import type { ParseError } from "./parse-error";
import type { ParseState, ResolvedFlag } from "./fold";

/** By key, the highest source first: the flags that any source but a default has, and are not off. */
type Given = Map<string, ResolvedFlag & { flag: Flag }>;

/** Where two sources break a group between them, drops the lower one's flags. Else adds a fault. */
export function keepGroups({ scan, values, errors }: ParseState): void {
  const table = flagTableOf(scan.command);
  const members = table.flags
    .flatMap((flag) => {
      const resolved = table.groups.has(flag.key) && values[flag.index];
      return resolved ? { ...resolved, flag, isOff: isOff(flag, resolved.value) } : [];
    })
    .sort(
      (left, right) => left.rank - right.rank || (left.last.index ?? 0) - (right.last.index ?? 0),
    );
  const given: Given = new Map(
    members.flatMap((each) => (each.isOff ? [] : [[each.flag.key, each]])),
  );
  for (const { flag, rank, isOff } of members) if (isOff) drop(table, given, flag.key, rank + 1);

  // A flag that is dropped may have been another's rival.
  let conflicts: ParseError[] = [];
  for (let size = Infinity; given.size < size; conflicts = outrank(table, given)) size = given.size;
  for (const error of [...conflicts, ...unmet(table, given), ...unchosen(table, given)])
    errors.add(error);
  for (const { flag, isOff } of members) {
    if (!isOff && !given.has(flag.key)) values[flag.index] = undefined;
  }
}

/** Takes a flag out, and with it those that need it, if they are from `rank` or lower. */
function drop({ groups }: FlagTable, given: Given, first: string, rank: number): void {
  const dropped = new Set([first]);
  // A Set's iterator also visits the keys that the loop adds.
  for (const key of dropped) {
    given.delete(key);
    for (const { rule, keys } of groups.get(key) ?? []) {
      const askers = rule === "together" ? keys : keys.slice(0, rule === "needs" ? 1 : 0);
      for (const asker of askers) if ((given.get(asker)?.rank ?? -1) >= rank) dropped.add(asker);
    }
  }
}

/** Drops each flag that has a rival from a higher source, and gives the conflicts within a source. */
function outrank(table: FlagTable, given: Given): ParseError[] {
  const holders = new Map<Group, string>();
  const holderOf = (group: Group): ReturnType<Given["get"]> => given.get(holders.get(group) ?? "");
  const conflicts: ParseError[] = [];
  for (const [key, { flag, rank, last }] of given) {
    const groups = table.groups.get(key)?.filter(({ rule }) => rule === "exclusive") ?? [];
    const [rival] = groups
      .flatMap((group) => holderOf(group) ?? [])
      .sort((left, right) => left.rank - right.rank);
    if (rival && rival.rank < rank) drop(table, given, key, Math.max(rival.rank, 1));
    else if (rival)
      conflicts.push({ kind: "conflict", flag, origin: last, conflicting: rival.last });
    for (const group of groups) if (!holderOf(group)) holders.set(group, key);
  }
  return conflicts;
}

function unmet({ groups, byKey }: FlagTable, given: Given): ParseError[] {
  const asked = new Set<Group>();
  return [...given].flatMap(([key, { last }]) =>
    (groups.get(key) ?? [])
      .filter(
        (group) =>
          (group.rule === "together" || group.rule === "needs") &&
          !asked.has(group) &&
          appliesTo(group, key) &&
          asked.add(group),
      )
      .flatMap(({ keys }) =>
        keys.flatMap((other) => (given.has(other) ? [] : (byKey.get(other) ?? []))),
      )
      .map((flag): ParseError => ({ kind: "needed", flag, requiredBy: last })),
  );
}

function unchosen({ groups, byKey }: FlagTable, given: Given): ParseError[] {
  return [...new Set([...groups.values()].flat())].flatMap(({ rule, keys }): ParseError[] => {
    const isUnmet = rule === "atLeastOne" && !keys.some((key) => given.has(key));
    const [flag, ...others] = isUnmet ? keys.flatMap((key) => byKey.get(key) ?? []) : [];
    return flag ? [{ kind: "unchosen", flag, others }] : [];
  });
}

function isOff({ slot, shape, negated, defaultValue }: Flag, value: unknown): boolean {
  try {
    if (value === null && defaultValue === NULL) return true;
    if (negated && sameValue(value, negated.create())) return true;
    return shape.minArguments === 0 && sameValue(value, parseSlotValue(slot, negationText(shape)));
  } catch {
    // A constraint may leave a switch no way to be off.
    return false;
  }
}
