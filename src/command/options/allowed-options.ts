// Says which options an author may write in a command's definition, such as `help` or `flags`.
// "Option" here means a property of the definition, and not a flag on the command line.

import {
  APP_COMMAND_OPTIONS,
  COMMON_OPTIONS,
  ROOT_OPTIONS,
  SUBCOMMAND_OPTIONS,
  type CommandFacts,
} from "./command-options";
import { FOREIGN_OPTION_HINTS } from "./foreign-options";
import type { OptionRow } from "./option-table";

/** The options that a command's definition may have, and hints for the ones that it may not. */
export interface AllowedOptions {
  /** For each allowed option, the kind of value that it takes and the rules that it must obey. */
  readonly table: Readonly<Record<string, OptionRow<CommandFacts>>>;
  /**
   * By option name, the hint to add to an "unknown option" error. For example, the hint for
   * `description` tells the author to use the name `help` instead.
   */
  readonly adviceForUnknown: Readonly<Record<string, string>>;
}

/** The results of `allowedOptions`, one for each combination of `isRoot` and `isApp`. */
const cache: AllowedOptions[] = [];

/**
 * Returns the options that a command may have. For example, only the root command has `version`,
 * and only a subcommand has `aliases`.
 *
 * `isApp` says whether this command or a parent was made by `defineCommand` from `argform/app`.
 * Such a command may also have a handler (`run`), a function that runs before the handler
 * (`setup`), and its own argument types (`types`).
 */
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
      ...FOREIGN_OPTION_HINTS.command,
      ...(isApp && { action: "write run", handler: "write run" }),
      ...Object.fromEntries(Object.keys(other).map((name) => [name, misplaced])),
    },
  };
}
