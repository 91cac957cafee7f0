import {
  APP_COMMAND_OPTIONS,
  COMMON_OPTIONS,
  ROOT_OPTIONS,
  SUBCOMMAND_OPTIONS,
  type CommandFacts,
} from "./command-options";
import { FOREIGN } from "./foreign-options";
import type { OptionRow } from "./option-table";

/** The options that a command may have in one position, and advice for those that it may not. */
export interface AllowedOptions {
  readonly table: Readonly<Record<string, OptionRow<CommandFacts>>>;
  readonly adviceForUnknown: Readonly<Record<string, string>>;
}

/** Holds the four possible results of `allowedOptions`, which is called for every command. */
const cache: AllowedOptions[] = [];

/** Which options a command may have depends on whether it is the root, and on `defineCommand`. */
export function allowedOptions(isRoot: boolean, isApp: boolean): AllowedOptions {
  const index = (isRoot ? 2 : 0) + (isApp ? 1 : 0);
  return (cache[index] ??= joinTables(isRoot, isApp));
}

function joinTables(isRoot: boolean, isApp: boolean): AllowedOptions {
  const [own, other] = isRoot
    ? [ROOT_OPTIONS, SUBCOMMAND_OPTIONS]
    : [SUBCOMMAND_OPTIONS, ROOT_OPTIONS];
  const misplaced = isRoot ? "only a subcommand has it" : "only the root command has it";
  return {
    table: { ...COMMON_OPTIONS, ...own, ...(isApp && APP_COMMAND_OPTIONS) },
    adviceForUnknown: {
      ...FOREIGN.command,
      ...(isApp && { action: "write run", handler: "write run" }),
      ...Object.fromEntries(Object.keys(other).map((name) => [name, misplaced])),
    },
  };
}
