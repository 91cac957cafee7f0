// Defines and parses the command line of the `argform` executable itself. In
// `argform --json 'host:s port:ui16' a 80`, the flag `--json` is the executable's own. The next
// argument is the format, which declares the names and types of the values after it.

import { version } from "../../package.json";
import { command } from "../command/command";
import {
  COMPLETE_LINE_FLAG,
  COMPLETING_VARIABLE,
  readCompletionRequest,
} from "../command/complete/request";
import type { CommandDefinition } from "../command/options/definition";
import { programOf } from "../command/compile/program";
import { parseWithoutCompletion } from "../command/run/parse";
import { UsageError } from "../command/run/usage-error";
import { ArgumentError } from "../runtime/errors";
import { quoteText } from "../text/visible-text";
import { asDeclared } from "../types/as-declared";
import { builtins } from "../types/builtins";
import { defineType } from "../types/plugin";

/**
 * The type of a boolean flag that can only be turned on. The built-in boolean type `b` would also
 * accept `--no-json` and `--json=0`.
 */
const present = defineType({
  code: "on",
  name: "boolean flag",
  choices: [],
  parse(): true {
    throw new Error("it takes no value");
  },
});

/**
 * The options that the executable's boolean flags share. `bare` is the value of a flag that is
 * given alone, as in `--json`. `takes: "attached"` keeps the flag from taking the next argument as
 * its value.
 */
const BOOLEAN_FLAG = { type: "on", takes: "attached", bare: true } as const;
const SHELL_SECTION = "For shell scripts";

const definition = {
  name: "argform",
  version,
  help: "Read arguments as a format says, and print their typed values.\nFlags come before the format. Everything after it is a value.",
  types: builtins.with(present),
  standardFlags: { help: [], version: [] },
  flags: {
    json: { ...BOOLEAN_FLAG, help: "Print JSON." },
    lint: { ...BOOLEAN_FLAG, help: "Check each format, or with --script a signature." },
    explain: { ...BOOLEAN_FLAG, help: "Show what each specifier takes and gives." },
    listTypes: { ...BOOLEAN_FLAG, help: "List the type codes." },
    types: {
      type: "[]..s",
      takes: "any",
      placeholder: "file",
      help: "Add types: a module whose default export is a list of plugins.",
    },
    help: { ...BOOLEAN_FLAG, short: "h", help: "Show this help." },
    version: { ...BOOLEAN_FLAG, help: "Show the version." },
    shell: { ...BOOLEAN_FLAG, section: SHELL_SECTION, help: "Print assignments for eval." },
    script: {
      type: "s",
      bare: true,
      placeholder: "name",
      section: SHELL_SECTION,
      help: "Like --shell, for a signature: a format with flags and comments.",
    },
    name: {
      type: "s",
      takes: "any",
      placeholder: "name",
      section: SHELL_SECTION,
      help: "The script's name, for messages and the usage line.",
    },
    return: {
      ...BOOLEAN_FLAG,
      section: SHELL_SECTION,
      help: "In a function: end it with return, and not with exit.",
    },
  },
  args: "format?:s args:[]..s",
  argHelp: { format: "Quote it, since [] and * are globs.", args: "The values to read." },
  examples: [
    { line: "'is[]3f32' 42 hello 1 2 3", help: "An int, a string and three float32s." },
    {
      line: "--json 'mode:s(fast|safe) port:ui16=8080' fast",
      help: "Labels, choices and a default.",
    },
    {
      line: `--shell -- 'src:[]1..s dest:s' "$@"`,
      help: 'In a script, inside eval "$(... || echo exit 1)".',
    },
  ],
  footer:
    "Exit status: 0 on success, 1 if the arguments do not fit or --lint finds an error, 2 for a bad format or flag.",
} as const satisfies CommandDefinition;

/**
 * The parser for the executable's command line. It looks for flags only before the format.
 *
 * In `argform --json s --lint`, only `--json` is a flag. `--lint` is a value for the format `s`.
 */
export const cli = command({ ...definition, flagsFirst: true });

/** Flags that choose what the executable does. At most one may be given. */
const MODES = ["shell", "lint", "explain", "listTypes"] as const;
/** Other pairs of flags that cannot be given together. */
const CONFLICTS = [
  ["shell", "json"],
  ["shell", "script"],
  ["explain", "script"],
  ["listTypes", "script"],
] as const;

type Flags = ReturnType<typeof cli.parse>["flags"];

/** The executable's parsed command line. */
export type Options = Flags & {
  /** The format and its arguments, or for `--lint` the formats. */
  readonly operands: readonly string[];
};

/**
 * Parses the executable's own flags. Tab completion needs special care, because shell scripts run
 * the executable's output as code: `eval "$(argform --shell FORMAT "$@")"`.
 */
function parseOwnFlags(parser: typeof cli, argv: readonly string[]): ReturnType<typeof cli.parse> {
  // When the user presses Tab, the shell runs `argform --complete-line …`, and `parse` prints the
  // possible completions. This is allowed only if `--complete-line` is the first argument. In any
  // other position, it may have come from a script's `"$@"`, and that script would pass the list of
  // completions to `eval`.
  if (argv[0] === COMPLETE_LINE_FLAG) return parser.parse(argv);
  // To get the completions for a program, the shell runs that program with `ARGFORM_COMPLETING`
  // set. If the program is a script that calls `argform`, the variable is inherited here. Throwing
  // stops the script, which would otherwise do its real work when the user only pressed Tab.
  if (readCompletionRequest(argv)?.variable) {
    refuse(`${COMPLETING_VARIABLE} is set, as it is during Tab completion; unset it to go on`);
  }
  const outcome = parseWithoutCompletion(programOf(parser), argv, undefined);
  if ("issues" in outcome) throw new ArgumentError(outcome.issues, argv);
  return asDeclared(outcome.result);
}

/**
 * Reads the executable's command line. Its flags must come before the format, because the arguments
 * after the format are values. `--lint` and `--explain` take no values, so with those two, flags
 * may also follow the format.
 */
export function readOptions(argv: readonly string[]): Options {
  const first = parseOwnFlags(cli, argv);
  const takesNoValues = first.flags.lint ?? first.flags.explain;
  const { flags, args } = takesNoValues ? parseOwnFlags(command(definition), argv) : first;
  const operands = args.format === undefined ? [] : [args.format, ...args.args];
  if (flags.script === undefined) refuseDashedFormats(argv, operands, takesNoValues ? Infinity : 1);
  if (!flags.help && !flags.version) checkModes(flags);
  return { ...flags, operands };
}

/**
 * Reports an argument such as `-5` as an unknown flag if it stands where a format is expected. The
 * parser takes it for a negative number, but no format starts with a dash. Only the first
 * `formatCount` operands are formats, and those after `--` are not checked.
 */
function refuseDashedFormats(
  argv: readonly string[],
  operands: readonly string[],
  formatCount: number,
): void {
  const terminatorIndex = argv.findIndex(
    (argument, index) => argument === "--" && !/^--(?:name|types)$/.test(argv[index - 1] ?? ""),
  );
  const countBeforeTerminator =
    operands.length - (terminatorIndex < 0 ? 0 : argv.length - terminatorIndex - 1);
  const dashed = operands.find(
    (operand, index) =>
      index < Math.min(formatCount, countBeforeTerminator) && operand.startsWith("-"),
  );
  if (dashed !== undefined) refuse(`unknown flag ${quoteText(dashed)}`);
}

/**
 * Throws for flags that cannot be combined, such as `--shell --json`. A command can declare such
 * conflicts with the option `exclusive`. That option is not used here, because it would report the
 * conflict even when `--help` is given.
 */
function checkModes(flags: Flags): void {
  const isGiven = (key: keyof Flags): boolean => flags[key] !== undefined;
  const [one, other]: readonly string[] =
    CONFLICTS.find((keys) => keys.every(isGiven)) ?? MODES.filter(isGiven);
  if (other) refuse(`--${one} cannot be used with --${other}`.replace("listTypes", "list-types"));
  if (flags.return && !isGiven("shell") && !isGiven("script"))
    refuse("--return needs --shell or --script");
}

/** Throws the error for a mistake in the executable's own command line, which exits with 2. */
export function refuse(message: string): never {
  throw new UsageError(message);
}
