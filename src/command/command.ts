import { wordsOf, type SafeResult } from "../runtime/compile";
import { ArgumentError, isRequest } from "../runtime/errors";
import { finish, processStream, terminalOf } from "../runtime/host";
import { asDeclared } from "../types/as-declared";
import { completionScript } from "./complete/completion-scripts";
import type { CommandDefinition, Sources } from "./define/definition";
import { invocationOf, renderHelp, usageLines, type HelpOptions } from "./help/help";
import { levelAt } from "./define/level";
import { compileProgram, nameOf, readLine, type Refusal } from "./program";
import type { Line } from "./read/resolve";
import { HELP, type Shell } from "./define/standard-flags";
import { stringifyLine } from "./stringify-line";
import type { ResultOf, ValidDefinition } from "./define/twin";

/** A compiled command line. `argv` defaults to the process's arguments, and is never changed. */
export interface Command<Result extends { command: string }> {
  /** Throws an ArgumentError. For `--help` and `--version` its message is the text to print. */
  parse(argv?: readonly string[], sources?: Sources): Result;
  safeParse(argv?: readonly string[], sources?: Sources): SafeResult<Result>;
  /** Prints help or the version on stdout and exits with 0, or errors on stderr and exits with 2. */
  parseOrExit(argv?: readonly string[], sources?: Sources): Result;
  /** The argv that parses back to `result`. Throws an ArgumentError if there is none. */
  stringify(result: Result, sources?: Sources): string[];
  /** The help for the program, or for a command such as `"remote add"`. */
  help(command?: Result["command"], options?: HelpOptions): string;
  /** The script that `--completion` prints. */
  completion(shell: Shell): string;
}

/** Throws a FormatError for a bad format, and a TypeError for any other fault of the definition. */
export function command<const Definition extends CommandDefinition>(
  definition: ValidDefinition<Definition>,
): Command<ResultOf<Definition>> {
  const program = compileProgram(asDeclared(definition));
  const { root } = program;

  const exitWith = ({ issues, level }: Refusal, argv: readonly string[]): never => {
    const name = nameOf(program);
    const { message } = new ArgumentError(issues, argv);
    if (issues.some(isRequest)) return finish(0, `${message}\n`);
    const usage = `Usage: ${usageLines(name, level).join("\n       ")}\n`;
    const hasHelp = level.spellings.get("--help")?.flag.index === HELP;
    const pointer = hasHelp ? `Run "${invocationOf(name, level)} --help" for more.\n` : "";
    return finish(2, "", `${message}\n\n${usage}${pointer}`);
  };

  const compiled: Command<Line> = {
    parse(argv, sources) {
      const words = wordsOf(argv);
      const outcome = readLine(program, words, sources);
      if ("issues" in outcome) throw new ArgumentError(outcome.issues, words);
      return outcome;
    },
    safeParse(argv, sources) {
      const outcome = readLine(program, wordsOf(argv), sources);
      return "issues" in outcome
        ? { ok: false, issues: outcome.issues }
        : { ok: true, value: outcome };
    },
    parseOrExit(argv, sources) {
      const words = wordsOf(argv);
      const outcome = readLine(program, words, sources, () => terminalOf(processStream("stdout")));
      return "issues" in outcome ? exitWith(outcome, words) : outcome;
    },
    stringify: (result, sources) => stringifyLine(root, result, sources),
    help: (path = "", options) => renderHelp(nameOf(program), levelAt(root, path), options),
    completion: (shell) => completionScript(shell, nameOf(program)),
  };
  return asDeclared(compiled);
}
