/**
 * The public `Command` object, for programs with flags and subcommands. Its methods call into the
 * folders beside this file, which docs/architecture.md lists. Parsing has three steps:
 *
 * 1. `scan/` splits argv into a command, flags and positional arguments.
 * 2. `resolve/` converts those to values, and fills in flags from the environment and the config.
 * 3. `report/` turns any errors into messages.
 */
import type { Options, SafeResult } from "../runtime/compile";
import { argvOrDefault } from "../runtime/host/environment";
import { ArgumentError } from "../runtime/errors";
import { asDeclared } from "../types/as-declared";
import type { Builtins } from "../types/builtins";
import {
  checkSubcommandAlone,
  compileProgram,
  PROGRAM_KEY,
  programNameOf,
} from "./compile/program";
import { commandAt } from "./compile/tree";
import { completionScript } from "./complete/completion-scripts";
import { describeCommand } from "./help/describe";
import type { CommandDescription } from "./help/description";
import { renderHelp, type HelpOptions } from "./help/help";
import type { DraftCommand, DraftSubcommand } from "./infer/draft";
import type { ValidDefinition, ValidSubcommand } from "./infer/expected";
import type { Handlers, OriginsOf, ParentsOf } from "./infer/handlers";
import type { ResultOf } from "./infer/results";
import type { Sources } from "./options/definition";
import type { Shell } from "./options/shells";
import { originsOf } from "./resolve/flag-values";
import type { ParseSuccess } from "./resolve/read-command-line";
import type { ParseResult } from "./resolve/resolve";
import { parseCommandLine, parseOrExit } from "./run/parse";
import { runHandlers, type RunOptions } from "./run/run-handlers";
import { stringifyResult } from "./stringify/stringify";

/**
 * A parser for a program's command line, made by `command()`. In every method, `argv` defaults to
 * the process's arguments after the script's name, and is never changed. `sources` has the
 * environment and the config, which supply the flags that `argv` lacks.
 */
export interface Command<Result extends { command: string }> {
  /**
   * Returns `{ command, flags, args }`, and never prints or exits. Throws an `ArgumentError` if the
   * command line is invalid. `--help` and `--version` also throw one, whose message is their text.
   */
  parse(argv?: readonly string[], sources?: Sources<Result>): Result;
  /**
   * Like `parse`, but returns `{ ok: true, value }` or `{ ok: false, issues }` without throwing.
   */
  safeParse(argv?: readonly string[], sources?: Sources<Result>): SafeResult<Result>;
  /**
   * Like `parse`, but prints help or errors and then exits the process. The exit status is 0 for
   * help. For errors it is the definition's `usageStatus`, which is 2 by default.
   */
  parseOrExit(argv?: readonly string[], sources?: Sources<Result>): Result;
  /**
   * Calls the handler of the command that the user named, or prints help or errors, and resolves to
   * the exit status. `handlers` has a function under each command's path, such as `"remote add"`.
   * The root's path is `""`.
   *
   * Without `argv`, this sets `process.exitCode`. It never exits the process, unless a shell ran it
   * to get Tab completions.
   */
  run<Line extends Result = Result>(
    handlers: NoInfer<Handlers<Line>>,
    argv?: readonly string[],
    options?: NoInfer<RunOptions<Line>>,
  ): Promise<number>;
  /**
   * Tells for each flag whether its value comes from `"argv"`, `"env"`, `"config"` or `"default"`.
   * Throws the same errors as `parse`.
   */
  origins(argv?: readonly string[], sources?: Sources<Result>): OriginsOf<Result>;
  /**
   * Returns arguments that `parse` reads back as `result`, e.g. to start a child process. Pass the
   * `sources` that the child will have. Throws an `ArgumentError` if no argv gives `result`.
   */
  stringify(result: Result, sources?: Sources<Result>): string[];
  /** Returns the help text of the program, or of a subcommand such as `"remote add"`. */
  help(command?: Result["command"] | ParentsOf<Result["command"]>, options?: HelpOptions): string;
  /** Returns every command and flag as plain JSON data, to build your own help or documentation. */
  describe(): CommandDescription;
  /** Returns the completion script for a shell. `--completion SHELL` prints the same script. */
  completion(shell: Shell): string;
}

/**
 * The parsed result (not the text) of a command line, which a handler gets:
 * `LineOf<typeof cli, "push">`. Without `Path`, it is the union of the results of all commands.
 */
export type LineOf<
  Cli extends { parse(): { command: string } },
  Path extends ReturnType<Cli["parse"]>["command"] = ReturnType<Cli["parse"]>["command"],
> = Extract<ReturnType<Cli["parse"]>, { command: Path }>;

/**
 * Makes a parser for flags, positional arguments and subcommands. Your code calls it, as with
 * `cli.parse()`. To have setup, cleanups and signals run for you, see `argform/app`.
 *
 * This call checks the whole definition. An invalid `args` or flag type, such as `"ui17"`, throws a
 * `FormatError`. Any other mistake throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { command } from "argform";
 *
 * const cli = command({ flags: { port: "ui16=8080", verbose: "b" }, args: "file:s" });
 * const { flags, args } = cli.parse(["--port", "80", "index.html"]);
 * console.log(flags.port, flags.verbose, args.file); // 80 false index.html
 * ```
 */
export function command<const Definition extends DraftCommand>(
  definition: ValidDefinition<Definition>,
): Command<ResultOf<Definition>> {
  const program = compileProgram(asDeclared(definition));
  const { root } = program;

  const parseOrThrow = (givenArgv?: readonly string[], sources?: Sources): ParseSuccess => {
    const argv = argvOrDefault(givenArgv);
    const outcome = parseCommandLine(program, argv, sources);
    if ("issues" in outcome) throw new ArgumentError(outcome.issues, argv);
    return outcome;
  };

  const cli: Command<ParseResult> = {
    parse: (argv, sources) => parseOrThrow(argv, sources).result,
    safeParse(argv, sources) {
      const outcome = parseCommandLine(program, argvOrDefault(argv), sources);
      return "issues" in outcome
        ? { ok: false, issues: outcome.issues }
        : { ok: true, value: outcome.result };
    },
    parseOrExit: (argv, sources) => parseOrExit(program, argvOrDefault(argv), sources),
    run: (handlers, argv, options) => runHandlers(program, handlers, argv, asDeclared(options)),
    origins: (argv, sources) => originsOf(parseOrThrow(argv, sources).state),
    stringify: (result, sources) => stringifyResult(root, result, sources),
    help: (path = "", options) => renderHelp(program, commandAt(root, path), options),
    describe: () => describeCommand(program, root),
    completion: (shell) => completionScript(shell, programNameOf(program)),
  };
  // Other entry points, such as `argform/manual`, read the compiled program from `PROGRAM_KEY`.
  // `asDeclared` is only a type cast.
  return asDeclared(Object.defineProperty(cli, PROGRAM_KEY, { value: program }));
}

/**
 * Checks a subcommand and returns it with its exact type, for the `commands` of `command()`. Pass
 * custom argument types both as `options.types` here and as `types` in the root's definition.
 *
 * A reference to another flag is checked later, by `command()`, because a parent may declare that
 * flag. An example is `needs: ["host"]`, which allows a flag only together with `--host`.
 *
 * @example
 * ```ts
 * import { command, subcommand } from "argform";
 *
 * const push = subcommand({ args: "dest:s", flags: { force: "b" } });
 * console.log(command({ commands: { push } }).parse(["push", "/srv"]).command); // push
 * ```
 */
export function subcommand<const Definition extends DraftSubcommand, Table = Builtins>(
  definition: ValidSubcommand<Definition, NoInfer<Table>>,
  options?: Options<Table>,
): Definition {
  checkSubcommandAlone("subcommand", asDeclared(definition), options?.types);
  return asDeclared(definition);
}
