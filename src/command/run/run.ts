import { wordsOf } from "../../runtime/compile";
import { ownValue } from "../../runtime/elements";
import {
  finish,
  processArguments,
  quietStream,
  setExitStatus,
  terminalOf,
  type Output,
} from "../../runtime/host";
import { showValue } from "../../runtime/value-issue";
import { escapeInvisible, show } from "../../text/visible-text";
import { CALLBACK } from "../complete/callback";
import { didYouMean } from "../options/advice";
import { refuse } from "../options/check-options";
import type { Sources } from "../options/definition";
import type { Level } from "../compile/command-node";
import type { Program } from "../compile/program";
import { subtreeOf } from "../compile/tree";
import { renderHelp } from "../help/help";
import { report } from "../report/report";
import type { Line } from "../resolve/resolve";
import { warningsFor } from "./deprecations";
import { endingOf, withUsage } from "./endings";
import { askForMissing, type Question } from "./questions";
import { readLine } from "./read-line";
import { UsageError } from "./usage-error";

export interface RunOptions<Result = Line> extends Sources<Result> {
  /** Runs ahead of every handler. */
  readonly before?: (line: Result) => unknown;
  /**
   * Is asked for each required flag or argument that no source gives, if nothing else is wrong.
   * It gives text as it would stand on the command line, or `undefined` to give up.
   */
  readonly ask?: (question: Question) => string | undefined | PromiseLike<string | undefined>;
  /** Where help and errors go. The defaults are the process's streams. */
  readonly stdout?: Output;
  readonly stderr?: Output;
}

export async function runProgram(
  program: Program,
  handlers: object,
  argv: readonly string[] | undefined,
  options: RunOptions = {},
): Promise<number> {
  checkHandlers(program.root, handlers);
  const status = await dispatch(program, handlers, wordsOf(argv), options);
  if (argv === undefined) setExitStatus(status);
  return status;
}

function checkHandlers(root: Level, handlers: object): void {
  const levels = subtreeOf(root);
  const paths = levels.map(({ path }) => path);
  for (const path of Object.keys(handlers).filter((key) => !paths.includes(key))) {
    refuse("run", `there is no command ${show(path)} to handle${didYouMean(path, paths)}`);
  }
  for (const { path, commands } of levels) {
    const handler = ownValue(handlers, path);
    if (typeof handler !== "function" && (handler !== undefined || commands.size === 0)) {
      refuse("run", `the command ${show(path)} needs a function as its handler`);
    }
  }
}

async function dispatch(
  program: Program,
  handlers: object,
  argv: readonly string[],
  options: RunOptions,
): Promise<number> {
  const { stdout = quietStream("stdout"), stderr = quietStream("stderr") } = options;
  let level = program.root;
  try {
    let outcome = readLine(program, argv, options, () => terminalOf(stdout));
    if (
      options.ask &&
      "issues" in outcome &&
      outcome.reading &&
      ownValue(handlers, outcome.reading.scan.level.path)
    ) {
      const { reading, line } = await askForMissing(outcome.reading, options.ask, options);
      outcome = line ? { line, reading } : { issues: report(reading), level: outcome.level };
    }
    if ("issues" in outcome) {
      const ending = endingOf(program, outcome, argv);
      const text = outcome.settled ? `${await outcome.settled()}\n` : ending.stdout;
      // A timer or a connection that a callback left open would keep the shell waiting.
      if (outcome.settled && !options.stdout && processArguments().includes(CALLBACK))
        finish(0, text);
      if (ending.stderr) stderr.write(ending.stderr);
      else stdout.write(text);
      return ending.status;
    }
    const { line, reading } = outcome;
    level = reading.scan.level;
    const handler = ownValue(handlers, level.path);
    if (typeof handler !== "function") {
      stderr.write(`${renderHelp(program, level, terminalOf(stderr))}\n`);
      return program.usageStatus;
    }
    const warnings = warningsFor(reading);
    if (warnings) stderr.write(warnings);
    await options.before?.(line);
    return statusOf(level, await Reflect.apply(handler, handlers, [line]));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const message = error.message.split("\n").map(escapeInvisible).join("\n");
    stderr.write(withUsage(program, level, `error: ${message}`));
    return program.usageStatus;
  }
}

/** A system keeps eight bits of a status, so 256 would pass for success. */
function statusOf({ path }: Level, returned: unknown): number {
  if (typeof returned !== "number") return 0;
  if (Number.isInteger(returned) && returned >= 0 && returned <= 255) return returned;
  return refuse(
    "run",
    `the handler of ${show(path)} returned ${showValue(returned)}; a status is 0 to 255`,
  );
}
