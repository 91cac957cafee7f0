import {
  APP_COMMAND_OPTIONS,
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

/** Which options a command may have depends on whether it is the root, and on `defineCommand`. */
export function allowedOptions(isRoot: boolean, isApp: boolean): AllowedOptions {
  const [own, other] = isRoot
    ? [ROOT_OPTIONS, SUBCOMMAND_OPTIONS]
    : [SUBCOMMAND_OPTIONS, ROOT_OPTIONS];
  const misplaced = isRoot ? "only a subcommand has it" : "only the root command has it";
  return {
    table: isApp ? { ...own, ...APP_COMMAND_OPTIONS } : own,
    adviceForUnknown: {
      ...FOREIGN.command,
      ...(isApp && { action: "write run", handler: "write run" }),
      ...Object.fromEntries(Object.keys(other).map((name) => [name, misplaced])),
    },
  };
}
