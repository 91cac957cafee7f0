// The tables that validate a command's definition, with one row for each option. `kind` is the kind
// of value that the option takes. Each of its `rules` applies when the option is set: if
// `isBrokenBy` returns true, the author gets `advice` as the error message. A rule with no
// `isBrokenBy` is checked in ../compile. definition.ts says what each option means.

import type { AppCommandOptions } from "./app-command";
import type {
  BuiltInFlagNames,
  CommandDefinition,
  CommonCommandOptions,
  Example,
  SubcommandDefinition,
} from "./definition";
import type { OptionTable, Rule } from "./option-table";

/** The argument of a rule's `isBrokenBy` test, for a rule about a command. */
export interface CommandFacts {
  readonly options: CommandDefinition & SubcommandDefinition;
  /** Whether the command's `args` accepts at least one positional argument. */
  readonly takesArguments: boolean;
}

// `needsArgs` and `group` are rules that several options share. The format "[]..s" in the advice
// means any number of strings.
const needsArgs = {
  advice: 'this option needs args to hold the arguments, such as "[]..s"',
  isBrokenBy: ({ takesArguments }) => !takesArguments,
} as const satisfies Rule<CommandFacts>;

const group = {
  advice: 'write a list of groups of two or more flags, as in [["a", "b"]]',
} as const;

/** The options that every command may have. */
export const COMMON_OPTIONS = {
  help: { kind: "string" },
  flags: {
    kind: "object",
    rules: { key: { advice: `a flag's key has no leading dash, no space and no "="` } },
  },
  args: { kind: "string" },
  rest: { kind: "string" },
  argHelp: { kind: "any" },
  commands: {
    kind: "object",
    rules: { commandName: { advice: `a command's name is one word, with no "="` } },
  },
  verbatim: {
    kind: "boolean",
    rules: {
      needsArgs,
      verbatim: {
        advice:
          "verbatim makes every argument positional, so remove flags, commands, rest, flagsFirst and unknownFlags; to read flags first, write flagsFirst alone",
        isBrokenBy: ({ options: { flags, commands, rest, flagsFirst, unknownFlags } }) =>
          [flags, commands, rest, flagsFirst, unknownFlags].some(Boolean),
      },
    },
  },
  flagsFirst: {
    kind: "boolean",
    rules: {
      needsArgs,
      flagsFirstRest: {
        advice: 'flagsFirst leaves "--" among the arguments, so it cannot be combined with rest',
        isBrokenBy: ({ options }) => options.rest !== undefined,
      },
    },
  },
  unknownFlags: {
    kind: "nonEmptyString",
    rules: {
      unknownFlags: {
        advice: 'unknownFlags is "args", or absent',
        isBrokenBy: ({ options }) => options.unknownFlags !== "args",
      },
      needsArgs,
    },
  },
  defaultCommand: {
    kind: "nonEmptyString",
    rules: {
      defaultArgs: {
        advice:
          "the default command gets every command line that names no command, so args belongs to it, and rest too",
        isBrokenBy: ({ options, takesArguments }) => takesArguments || options.rest !== undefined,
      },
    },
  },
  uses: { kind: "boolean" },
  exclusive: { kind: "list", rules: { group } },
  atLeastOne: { kind: "list", rules: { group } },
  together: { kind: "list", rules: { group } },
  usage: { kind: "string" },
  examples: { kind: "list" },
  footer: { kind: "string" },
} as const satisfies OptionTable<CommonCommandOptions, CommandFacts>;

/** The options that only the root command has. */
export const ROOT_OPTIONS = {
  name: { kind: "string" },
  version: { kind: "string" },
  types: { kind: "any" },
  envPrefix: { kind: "nonEmptyString" },
  ignoreEmptyEnv: { kind: "boolean" },
  usageStatus: {
    kind: "any",
    rules: {
      usageStatus: {
        advice: "usageStatus is a whole number from 1 to 255",
        isBrokenBy: ({ options: { usageStatus = 2 } }) =>
          !Number.isInteger(usageStatus) || usageStatus < 1 || usageStatus > 255,
      },
    },
  },
  syntax: {
    kind: "nonEmptyString",
    rules: {
      syntax: {
        advice: 'syntax is "getopt", or absent',
        isBrokenBy: ({ options }) => options.syntax !== "getopt",
      },
    },
  },
  standardFlags: {
    kind: "object",
    rules: {
      version: {
        advice: "standardFlags.version needs a version to print",
        isBrokenBy: ({ options }) =>
          options.version === undefined && Boolean(options.standardFlags?.version?.length),
      },
    },
  },
} as const satisfies OptionTable<Omit<CommandDefinition, keyof CommonCommandOptions>, CommandFacts>;

/** The options that only a subcommand has. */
export const SUBCOMMAND_OPTIONS = {
  section: { kind: "nonEmptyString" },
  hidden: { kind: "boolean" },
  deprecated: { kind: "nonEmptyString" },
  aliases: { kind: "list" },
  formerly: { kind: "strings" },
} as const satisfies OptionTable<
  Omit<SubcommandDefinition, keyof CommonCommandOptions>,
  CommandFacts
>;

/**
 * The extra options of a command, root or not, that was made by `defineCommand` from `argform/app`:
 * its handler (`run`), a function that runs before the handler (`setup`), and its own argument
 * types (`types`).
 */
export const APP_COMMAND_OPTIONS = {
  run: { kind: "function" },
  setup: { kind: "function" },
  types: { kind: "any" },
} as const satisfies OptionTable<AppCommandOptions>;

/** The properties of the option `standardFlags`, which names built-in flags such as `--help`. */
export const BUILT_IN_FLAG_OPTIONS = {
  help: { kind: "strings" },
  version: { kind: "strings" },
  completion: { kind: "strings" },
  showConfig: { kind: "strings" },
  describe: { kind: "strings" },
} as const satisfies OptionTable<BuiltInFlagNames>;

/** The properties of one entry in the option `examples`. */
export const EXAMPLE_OPTIONS = {
  line: { kind: "string" },
  help: { kind: "string" },
} as const satisfies OptionTable<Example>;
