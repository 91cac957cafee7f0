import { argvOrDefault, type Options, type SafeResult } from "../runtime/compile";
import { ArgumentError } from "../runtime/errors";
import { asDeclared } from "../types/as-declared";
import type { Builtins } from "../types/builtins";
import { completionScript } from "./complete/completion-scripts";
import type { Sources } from "./options/definition";
import { checkFragment, compileProgram, programNameOf, PROGRAM } from "./compile/program";
import type { Shell } from "./options/shells";
import { commandAt } from "./compile/tree";
import type { DraftCommand, DraftFlags, DraftSubcommand } from "./infer/draft";
import type { ValidDefinition, ValidFlags, ValidSubcommand } from "./infer/expected";
import type { Handlers, OriginsOf, ParentsOf } from "./infer/handlers";
import type { ResultOf } from "./infer/results";
import { describeCommand } from "./help/describe";
import type { CommandDescription } from "./help/description";
import { renderHelp, type HelpOptions } from "./help/help";
import { originsOf, type ParseResult } from "./resolve/resolve";
import { readOrExit } from "./run/or-exit";
import { parseCommandLine, type Success } from "./run/read-line";
import { runProgram, type RunOptions } from "./run/run";
import { stringifyResult } from "./stringify/stringify";

/** A compiled command line. `argv` defaults to the process's arguments, and is never changed. */
export interface Command<Result extends { command: string }> {
  /** Throws an ArgumentError. For `--help` and `--version` its message is the text to print. */
  parse(argv?: readonly string[], sources?: Sources<Result>): Result;
  safeParse(argv?: readonly string[], sources?: Sources<Result>): SafeResult<Result>;
  /** Prints help or the version on stdout and exits with 0, or errors on stderr and exits with `usageStatus`. */
  parseOrExit(argv?: readonly string[], sources?: Sources<Result>): Result;
  /**
   * Calls the handler of the line's command, or prints help or errors, and gives the exit status.
   * It sets `process.exitCode` only when it read the process's arguments, and exits only after
   * it has answered a completion script.
   */
  run<Line extends Result = Result>(
    handlers: NoInfer<Handlers<Line>>,
    argv?: readonly string[],
    options?: NoInfer<RunOptions<Line>>,
  ): Promise<number>;
  /** Where each flag of the line has its value from. Throws as `parse` does. */
  origins(argv?: readonly string[], sources?: Sources<Result>): OriginsOf<Result>;
  /** The argv that parses back to `result`. Throws an ArgumentError if there is none. */
  stringify(result: Result, sources?: Sources<Result>): string[];
  /** The help for the program, or for a command such as `"remote add"`. */
  help(command?: Result["command"] | ParentsOf<Result["command"]>, options?: HelpOptions): string;
  /** The whole tree as plain JSON. */
  describe(): CommandDescription;
  /** The script that `--completion` prints. */
  completion(shell: Shell): string;
}

/** What a handler gets: `LineOf<typeof cli, "push">`. With no path, the line of any command. */
export type LineOf<
  Cli extends { parse(): { command: string } },
  Path extends ReturnType<Cli["parse"]>["command"] = ReturnType<Cli["parse"]>["command"],
> = Extract<ReturnType<Cli["parse"]>, { command: Path }>;

/** Throws a FormatError for a bad format, and a TypeError for any other fault of the definition. */
export function command<const Definition extends DraftCommand>(
  definition: ValidDefinition<Definition>,
): Command<ResultOf<Definition>> {
  const program = compileProgram(asDeclared(definition));
  const { root } = program;

  const read = (argv?: readonly string[], sources?: Sources): Success => {
    const words = argvOrDefault(argv);
    const outcome = parseCommandLine(program, words, sources);
    if ("issues" in outcome) throw new ArgumentError(outcome.issues, words);
    return outcome;
  };

  const compiled: Command<ParseResult> = {
    parse: (argv, sources) => read(argv, sources).line,
    safeParse(argv, sources) {
      const outcome = parseCommandLine(program, argvOrDefault(argv), sources);
      return "issues" in outcome
        ? { ok: false, issues: outcome.issues }
        : { ok: true, value: outcome.line };
    },
    parseOrExit: (argv, sources) => readOrExit(program, argvOrDefault(argv), sources),
    run: (handlers, argv, options) => runProgram(program, handlers, argv, asDeclared(options)),
    origins: (argv, sources) => originsOf(read(argv, sources).state),
    stringify: (result, sources) => stringifyResult(root, result, sources),
    help: (path = "", options) => renderHelp(program, commandAt(root, path), options),
    describe: () => describeCommand(program, root),
    completion: (shell) => completionScript(shell, programNameOf(program)),
  };
  return asDeclared(Object.defineProperty(compiled, PROGRAM, { value: program }));
}

/**
 * Checks one command where it is written, and returns it for `commands`, with its exact type.
 * Keys that may be a parent's are left for `command` to check.
 */
export function subcommand<const Definition extends DraftSubcommand, Table = Builtins>(
  definition: ValidSubcommand<Definition, NoInfer<Table>>,
  options?: Options<Table>,
): Definition {
  checkFragment("subcommand", asDeclared(definition), options?.types);
  return asDeclared(definition);
}

/** The same for flags that several commands share. Spread them into each command's `flags`. */
export function defineFlags<const Flags extends DraftFlags, Table = Builtins>(
  flags: ValidFlags<Flags, NoInfer<Table>>,
  options?: Options<Table>,
): Flags {
  checkFragment("defineFlags", { flags: asDeclared(flags) }, options?.types);
  return asDeclared(flags);
}
