import { valueOf } from "../../runtime/bind";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import { appliesTo, type Group } from "../compile/groups";
import { NULL, offText } from "../compile/presets";
import type { FlagTable } from "../compile/scope";
import type { Fault } from "./parse-error";
import type { Reading, Setting } from "./fold";

/** By key, the highest source first: the flags that any source but a default has, and are not off. */
type Given = Map<string, Setting & { flag: Flag }>;

/** Where two sources break a group between them, drops the lower one's flags. Else adds a fault. */
export function keepGroups({ scan, settings, faults }: Reading): void {
  const table = tableOf(scan.level);
  const members = table.flags
    .flatMap((flag) => {
      const setting = table.groups.has(flag.key) && settings[flag.index];
      return setting ? { ...setting, flag, isOff: isOff(flag, setting.value) } : [];
    })
    .sort(
      (left, right) => left.rank - right.rank || (left.last.index ?? 0) - (right.last.index ?? 0),
    );
  const given: Given = new Map(
    members.flatMap((each) => (each.isOff ? [] : [[each.flag.key, each]])),
  );
  for (const { flag, rank, isOff } of members) if (isOff) drop(table, given, flag.key, rank + 1);

  // A flag that is dropped may have been another's rival.
  let conflicts: Fault[] = [];
  for (let size = Infinity; given.size < size; conflicts = outrank(table, given)) size = given.size;
  for (const fault of [...conflicts, ...unmet(table, given), ...unchosen(table, given)])
    faults.add(fault);
  for (const { flag, isOff } of members) {
    if (!isOff && !given.has(flag.key)) settings[flag.index] = undefined;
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
function outrank(table: FlagTable, given: Given): Fault[] {
  const holders = new Map<Group, string>();
  const holderOf = (group: Group): ReturnType<Given["get"]> => given.get(holders.get(group) ?? "");
  const conflicts: Fault[] = [];
  for (const [key, { flag, rank, last }] of given) {
    const groups = table.groups.get(key)?.filter(({ rule }) => rule === "exclusive") ?? [];
    const [rival] = groups
      .flatMap((group) => holderOf(group) ?? [])
      .sort((left, right) => left.rank - right.rank);
    if (rival && rival.rank < rank) drop(table, given, key, Math.max(rival.rank, 1));
    else if (rival) conflicts.push({ kind: "conflict", flag, origin: last, rival: rival.last });
    for (const group of groups) if (!holderOf(group)) holders.set(group, key);
  }
  return conflicts;
}

function unmet({ groups, byKey }: FlagTable, given: Given): Fault[] {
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
      .map((flag): Fault => ({ kind: "needed", flag, asker: last })),
  );
}

function unchosen({ groups, byKey }: FlagTable, given: Given): Fault[] {
  return [...new Set([...groups.values()].flat())].flatMap(({ rule, keys }): Fault[] => {
    const isUnmet = rule === "atLeastOne" && !keys.some((key) => given.has(key));
    const [flag, ...others] = isUnmet ? keys.flatMap((key) => byKey.get(key) ?? []) : [];
    return flag ? [{ kind: "unchosen", flag, others }] : [];
  });
}

function isOff({ slot, shape, negated, fallback }: Flag, value: unknown): boolean {
  try {
    if (value === null && fallback === NULL) return true;
    if (negated && sameValue(value, negated.make())) return true;
    return shape.least === 0 && sameValue(value, valueOf(slot, offText(shape)));
  } catch {
    // A constraint may leave a switch no way to be off.
    return false;
  }
}
