import { emptyRecord } from "../../runtime/plan";
import type { Flag } from "./flag";
import type { Group } from "./groups";
import type { Level } from "./level";
import { flagsAt } from "./own-flags";
import { spellingsOf, standardSpellings, type Spellings } from "./spellings";

/** The flags that a line may use in one command: its own and those of its parents. */
export interface FlagTable {
  readonly flags: readonly Flag[];
  /** Flags of parents whose key a child has taken for another type. */
  readonly shadowed: readonly Flag[];
  readonly spellings: Spellings;
  readonly groups: readonly Group[];
  readonly template: Readonly<Record<string, unknown>>;
}

export function tableOf(level: Level): FlagTable {
  return (level.table ??= buildTable(level));
}

function buildTable(level: Level): FlagTable {
  const above = level.parent && tableOf(level.parent);
  const flags = flagsAt(level);
  const shadowed = above?.flags.filter(
    ({ key, index }) => (level.flags.get(key)?.index ?? index) !== index,
  );
  const needs = flags.flatMap(({ key, options }): Group[] =>
    options.needs ? [{ rule: "needs", keys: [key, ...options.needs] }] : [],
  );
  return {
    flags,
    shadowed: [...(above?.shadowed ?? []), ...(shadowed ?? [])],
    spellings: spellingsOf(above?.spellings ?? standardSpellings(level.standard), level.flags),
    groups: [
      ...(above?.groups.filter(({ rule }) => rule !== "needs") ?? []),
      ...level.groups,
      ...needs,
    ],
    template: emptyRecord(flags.map(({ key }) => key)),
  };
}
