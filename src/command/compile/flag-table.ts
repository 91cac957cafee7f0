import { emptyRecord } from "../../runtime/plan";
import { groupsByKey, type Group } from "./groups";
import { builtInNameTable, extendNameTable } from "./name-table";
import { formerVariables } from "./names";
import { ownAndInheritedFlags, type FlagTable, type Scope } from "./scope";

/**
 * Returns all flags that can be used with a command, both its own and inherited, with maps for
 * looking them up while parsing. The result is built on the first call, and then cached.
 *
 * `Scope` is the part of a command that holds its flags and its link to the parent command.
 */
export function flagTableOf(command: Scope): FlagTable {
  return (command.table ??= buildTable(command));
}

function buildTable(command: Scope): FlagTable {
  const parentTable = command.parent && flagTableOf(command.parent);
  // A flag with `sets` only stands for other flags, and has no value in the result.
  const flags = ownAndInheritedFlags(command).filter(({ sets }) => !sets);
  // A parent's flag is shadowed if this command declares a flag with the same key but another type.
  const shadowedHere = parentTable?.flags.filter(({ key, index }) => {
    const override = command.flags.get(key);
    return override && override.index !== index;
  });
  const needs = flags.flatMap(({ key, options }): Group[] =>
    options.needs ? [{ rule: "needs", keys: [key, ...options.needs] }] : [],
  );
  return {
    flags,
    byKey: new Map(flags.map((flag) => [flag.key, flag])),
    shadowed: [...(parentTable?.shadowed ?? []), ...(shadowedHere ?? [])],
    nameTable: extendNameTable(
      parentTable?.nameTable ?? builtInNameTable(command.builtInFlags),
      command.flags,
      command.context.isGetopt,
    ),
    groups: groupsByKey([...ownAndInheritedGroups(command), ...needs]),
    hasVariables: flags.some(
      ({ env, options }) => env !== undefined || formerVariables(options).length > 0,
    ),
    template: emptyRecord(flags.map(({ key }) => key)),
  };
}

function ownAndInheritedGroups({ parent, groups }: Scope): readonly Group[] {
  return parent ? [...ownAndInheritedGroups(parent), ...groups] : groups;
}
