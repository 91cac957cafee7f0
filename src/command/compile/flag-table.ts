import { emptyRecord } from "../../runtime/plan";
import { groupsByKey, type Group } from "./groups";
import { flagsAt, type FlagTable, type Scope } from "./scope";
import { spellingsOf, standardSpellings } from "./name-table";

export function flagTableOf(scope: Scope): FlagTable {
  return (scope.table ??= buildTable(scope));
}

function buildTable(scope: Scope): FlagTable {
  const above = scope.parent && flagTableOf(scope.parent);
  const flags = flagsAt(scope).filter(({ sets }) => !sets);
  const shadowed = above?.flags.filter(
    ({ key, index }) => (scope.flags.get(key)?.index ?? index) !== index,
  );
  const needs = flags.flatMap(({ key, options }): Group[] =>
    options.needs ? [{ rule: "needs", keys: [key, ...options.needs] }] : [],
  );
  return {
    flags,
    shadowed: [...(above?.shadowed ?? []), ...(shadowed ?? [])],
    nameTable: spellingsOf(
      above?.nameTable ?? standardSpellings(scope.builtInFlags),
      scope.flags,
      scope.context.isGetopt,
    ),
    groups: groupsByKey([...groupsAt(scope), ...needs]),
    byKey: new Map(flags.map((flag) => [flag.key, flag])),
    hasVariables: flags.some(({ env }) => env !== undefined),
    template: emptyRecord(flags.map(({ key }) => key)),
  };
}

function groupsAt({ parent, groups }: Scope): readonly Group[] {
  return parent ? [...groupsAt(parent), ...groups] : groups;
}
