import { version } from "../../package.json";
import { command } from "../command/command";
import {
  COMPLETE_LINE_FLAG,
  COMPLETING_VARIABLE,
  readCallback,
} from "../command/complete/callback";
import type { CommandDefinition } from "../command/options/definition";
import { programOf } from "../command/compile/program";
import { parseWithoutCompletion } from "../command/run/parse";
import { UsageError } from "../command/run/usage-error";
import { ArgumentError } from "../runtime/errors";
import { quoteText } from "../text/visible-text";
import { asDeclared } from "../types/as-declared";
import { builtins } from "../types/builtins";
import { defineType } from "../types/plugin";

/** Not `b`, with which `--no-json` and `--json=0` would be options too. */
const present = defineType({
  code: "on",
  name: "switch",
  choices: [],
  parse(): true {
    throw new Error("it takes no value");
  },
});

const SWITCH = { type: "on", takes: "attached", bare: true } as const;
const SHELL_SECTION = "For shell scripts";

const definition = {
  name: "argform",
  version,
  help: "Read arguments as a format says, and print their typed values.\nFlags come before the format. Everything after it is a value.",
  types: builtins.with(present),
  standardFlags: { help: [], version: [] },
  flags: {
    json: { ...SWITCH, help: "Print JSON." },
    lint: { ...SWITCH, help: "Check each format, or with --script a signature." },
    explain: { ...SWITCH, help: "Show what each specifier takes and gives." },
    listTypes: { ...SWITCH, help: "List the type codes." },
    types: {
      type: "[]..s",
      takes: "any",
      placeholder: "file",
      help: "Add types: a module whose default export is a list of plugins.",
    },
    help: { ...SWITCH, short: "h", help: "Show this help." },
    version: { ...SWITCH, help: "Show the version." },
    shell: { ...SWITCH, section: SHELL_SECTION, help: "Print assignments for eval." },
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
      ...SWITCH,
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

export const cli = command({ ...definition, flagsFirst: true });

const MODES = ["shell", "lint", "explain", "listTypes"] as const;
const CLASHES = [
  ["shell", "json"],
  ["shell", "script"],
  ["explain", "script"],
  ["listTypes", "script"],
] as const;

type Flags = ReturnType<typeof cli.parse>["flags"];

export type Options = Flags & {
  /** The format and its arguments, or for `--lint` the formats. */
  readonly operands: readonly string[];
};

/**
 * Answers a completion script only if its call comes first. Later arguments belong to a shell script,
 * which would evaluate the answer as code. If Tab has started such a script, an error stops it.
 */
function parseOwn(reader: typeof cli, argv: readonly string[]): ReturnType<typeof cli.parse> {
  if (argv[0] === COMPLETE_LINE_FLAG) return reader.parse(argv);
  if (readCallback(argv)?.variable) {
    refuse(`${COMPLETING_VARIABLE} is set, as it is during Tab completion; unset it to go on`);
  }
  const outcome = parseWithoutCompletion(programOf(reader), argv, undefined);
  if ("issues" in outcome) throw new ArgumentError(outcome.issues, argv);
  return asDeclared(outcome.result);
}

/** Flags end at the format. Where no values follow it, they may also come after it. */
export function readOptions(argv: readonly string[]): Options {
  const first = parseOwn(cli, argv);
  const takesNoValues = first.flags.lint ?? first.flags.explain;
  const { flags, args } = takesNoValues ? parseOwn(command(definition), argv) : first;
  const operands = args.format === undefined ? [] : [args.format, ...args.args];
  if (flags.script === undefined) refuseStrays(argv, operands, takesNoValues ? Infinity : 1);
  if (!flags.help && !flags.version) checkModes(flags);
  return { ...flags, operands };
}

/** No format starts with a dash, so before `--`, a `-5` in its place is no negative number. */
function refuseStrays(argv: readonly string[], operands: readonly string[], formats: number): void {
  const end = argv.findIndex(
    (word, index) => word === "--" && !/^--(?:name|types)$/.test(argv[index - 1] ?? ""),
  );
  const free = operands.length - (end < 0 ? 0 : argv.length - end - 1);
  const stray = operands.find(
    (word, order) => order < Math.min(formats, free) && word.startsWith("-"),
  );
  if (stray !== undefined) refuse(`unknown flag ${quoteText(stray)}`);
}

/** Not `exclusive`, because these are no fault beside `--help`. */
function checkModes(flags: Flags): void {
  const isGiven = (key: keyof Flags): boolean => flags[key] !== undefined;
  const [one, other]: readonly string[] =
    CLASHES.find((keys) => keys.every(isGiven)) ?? MODES.filter(isGiven);
  if (other) refuse(`--${one} cannot be used with --${other}`.replace("listTypes", "list-types"));
  if (flags.return && !isGiven("shell") && !isGiven("script"))
    refuse("--return needs --shell or --script");
}

export function refuse(message: string): never {
  throw new UsageError(message);
}
