import { valueOf } from "../../runtime/bind";
import { Report } from "../../runtime/issue";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import { appliesTo, type Group } from "../define/groups";
import { offText } from "../define/presets";
import { aboutOrigin, mentionOf, placeOf, type Origin } from "./flag-issues";
import type { Scan } from "./scan";
import { convertSupplied, type Supplied } from "./sources";

const RANKS = ["argv", "env", "config"];

interface Member {
  readonly flag: Flag;
  readonly origin: Origin;
}

/**
 * Reports broken groups, and returns the flags that count as absent because a rival has a value
 * from a higher source. A flag is given when any source but its default has it, unless it is off.
 */
export function checkGroups(scan: Scan, lookUp: (flag: Flag) => Supplied | undefined): Set<Flag> {
  const { flags, groups } = tableOf(scan.level);
  const candidates = flags
    .filter(({ key }) => groups.some(({ keys }) => keys.includes(key)))
    .flatMap((flag) => memberOf(scan, flag, lookUp) ?? [])
    .sort(
      (left, right) =>
        rankOf(left) - rankOf(right) || (left.origin.index ?? 0) - (right.origin.index ?? 0),
    );

  const given: Member[] = [];
  const outranked = new Set<Flag>();
  for (const member of candidates) {
    const { flag, origin } = member;
    const rival = given.find((other) => groups.some((group) => excludes(group, flag, other.flag)));
    if (rival && rankOf(rival) < rankOf(member)) {
      outranked.add(flag);
      continue;
    }
    given.push(member);
    if (!rival) continue;
    const message = `${placeOf(flag, origin)} cannot be used with ${mentionOf(rival.flag, rival.origin)}; give only one`;
    scan.report.add(() => ({ code: "conflicting-flags", message, ...aboutOrigin(flag, origin) }));
  }

  for (const group of groups.filter(({ rule }) => rule !== "exclusive")) {
    const { keys } = group;
    const asker = given.find(({ flag }) => appliesTo(group, flag.key));
    const missing = flags.filter(
      (flag) => keys.includes(flag.key) && !given.some((member) => member.flag === flag),
    );
    // When a rival has put one of them out, those from sources as low go with it.
    if (!asker || (asker.origin.source !== "argv" && missing.some((flag) => outranked.has(flag))))
      continue;
    for (const flag of missing) {
      const message = `${placeOf(asker.flag, asker.origin)} needs ${flag.long} as well`;
      scan.report.add(() => ({ code: "missing-flag", message, flag: flag.key }));
    }
  }
  return outranked;
}

function rankOf({ origin }: Member): number {
  return RANKS.indexOf(origin.source);
}

function excludes({ rule, keys }: Group, one: Flag, other: Flag): boolean {
  return rule === "exclusive" && keys.includes(one.key) && keys.includes(other.key);
}

function memberOf(
  scan: Scan,
  flag: Flag,
  lookUp: (flag: Flag) => Supplied | undefined,
): Member | undefined {
  const index = scan.places[flag.index];
  const supplied = index === undefined ? lookUp(flag) : undefined;
  if (index === undefined && !supplied) return undefined;
  if (flag.intake.least === 0) {
    const value = supplied
      ? convertSupplied(flag, supplied, new Report())
      : scan.values[flag.index];
    if (isOff(flag, value)) return undefined;
  }
  return { flag, origin: supplied ?? { source: "argv", index } };
}

function isOff({ slot, intake }: Flag, value: unknown): boolean {
  try {
    return sameValue(value, valueOf(slot, offText(intake)));
  } catch {
    // A constraint may leave a switch no way to be off.
    return false;
  }
}
