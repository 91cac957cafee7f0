// Prompts for required values that the user left out. If `--token` is required and missing,
// `cli.run` and `main` call the author's `ask` function with a question about `--token`, and use
// the answer instead of reporting an error.

import { parseSlotValue } from "../../runtime/bind";
import { missingSlots } from "../../runtime/count-issue";
import { buildInvalidValueIssue } from "../../runtime/value-issue";
import { SHOW_CONFIG_FLAG_INDEX } from "../compile/built-in-flags";
import type { Flag } from "../compile/flag";
import { rootOf } from "../compile/tree";
import { dedent } from "../help/description";
import type { Sources } from "../options/definition";
import { buildParseIssues } from "../report/report";
import type { NonArgvValue } from "../resolve/config-reader";
import { foldArgv, type ParseState } from "../resolve/fold";
import { isMissingInputError, type ParseError } from "../resolve/parse-error";
import type { ParseAttempt } from "../resolve/read-command-line";
import { resolveAsync } from "../resolve/resolve";
import { errorsInValue } from "../resolve/sources";
import { scanArgv, type Scan } from "../scan/scan";

/** The argument of an `ask` function: a required flag or argument that the user has left out. */
export interface Question {
  /** The flag's name, such as `--token`, or the argument's, such as `dest` for `dest:s`. */
  readonly name: string;
  /** The help text of the flag or argument. It is empty if there is none. */
  readonly help: string;
  /** Every valid answer, if the type lists them, as `s(fast|safe)` does. */
  readonly choices: readonly string[] | undefined;
  /** Whether the answer is a secret, which should not be shown while it is typed. */
  readonly secret: boolean;
  /** Why the previous answer to this question was refused. It is `undefined` the first time. */
  readonly problem: string | undefined;
}

/**
 * Prompts for one value, and returns the user's answer or a promise of it. Anything but a string
 * means that the user gave up. The empty string is an answer like any other, which the type may
 * accept.
 */
export type Ask = (question: Question) => unknown;

/** The answers that have been accepted so far. */
interface Answers {
  readonly flags: Map<Flag, NonArgvValue>;
  /** Positional arguments, to append to the ones that the user typed. */
  readonly args: string[];
  /** Answers for the arguments that belong after `--`, which the option `rest` declares. */
  readonly rest: string[];
}

/**
 * Asks for each required flag and argument that the `original` parse lacks, if it has no other
 * errors. Returns the last parse, which still has errors if the user gave up. The command line is
 * parsed again after each answer, because the author's config function may depend on it.
 */
export async function askForMissing(
  original: ParseAttempt,
  ask: Ask,
  sources: Sources,
): Promise<ParseAttempt> {
  // Do not prompt if the command is not going to run anyway. A built-in flag such as `--help`
  // leaves `result` undefined. `--show-config` does have a result, so it needs a check of its own.
  if (!original.result || original.state.values[SHOW_CONFIG_FLAG_INDEX]?.value) return original;
  const answers: Answers = { flags: new Map(), args: [], rest: [] };
  // Each flag is asked for only once. If it is still missing after an answer, the error is
  // reported, since asking again could loop forever.
  const canAskFor = (error: ParseError): boolean =>
    error.kind === "required"
      ? !answers.flags.has(error.flag)
      : error.kind === "argument-count" && isMissingInputError(error);

  let attempt = original;
  for (;;) {
    const { errors } = attempt.state;
    const [error] = errors.kept;
    if (!error || !errors.kept.every(canAskFor)) return attempt;
    if (!(await addAnswer(ask, attempt.state, error, answers))) return attempt;
    const state = foldArgv(scanWithAnswers(original.state.scan, answers), sources.env);
    const result = await resolveAsync(state, sources, {
      answers: (flag) => answers.flags.get(flag),
    });
    attempt = { state, result };
  }
}

/**
 * Asks for what `error` says is missing, and adds it to `answers`. Resolves to false if there is no
 * answer.
 */
async function addAnswer(
  ask: Ask,
  state: ParseState,
  error: ParseError,
  answers: Answers,
): Promise<boolean> {
  let answer: string | undefined;
  if (error.kind === "required") {
    answer = await askForFlag(ask, state, error.flag);
    if (answer !== undefined) answers.flags.set(error.flag, answerAsValue(error.flag, answer));
  } else if (error.kind === "argument-count") {
    const isRest = error.args !== state.scan.positionals;
    answer = await askForArgument(ask, state, error, isRest);
    if (answer !== undefined) (isRest ? answers.rest : answers.args).push(answer);
  }
  return answer !== undefined;
}

/** Repeats a question until `findProblem` accepts the answer, or the user gives up. */
async function askUntilValid(
  ask: Ask,
  question: Omit<Question, "problem">,
  findProblem: (answer: string) => string | undefined,
): Promise<string | undefined> {
  let problem: string | undefined;
  for (;;) {
    const answer: unknown = await ask({ ...question, problem });
    if (typeof answer !== "string") return undefined;
    problem = findProblem(answer);
    if (problem === undefined) return answer;
  }
}

/**
 * Asks for a flag's value until its type accepts the answer. If the flag has the option `secret`,
 * the question does not list the valid values.
 */
function askForFlag(ask: Ask, { scan, env }: ParseState, flag: Flag): Promise<string | undefined> {
  const { displayName, options, slot } = flag;
  const secret = options.secret === true;
  const help = dedent(options.help ?? "");
  const choices = secret ? undefined : slot.converter.choices;
  return askUntilValid(ask, { name: displayName, help, choices, secret }, (answer) => {
    const errors = errorsInValue(flag, answerAsValue(flag, answer), env);
    return buildParseIssues({ scan, values: [], errors })[0]?.message;
  });
}

/**
 * Wraps an answer so that it is parsed like the text of an environment variable. `source` has no
 * case for prompts, so an answer counts as `"config"`, and `isAnswer` tells the two apart.
 *
 * `slot.min` is the fewest values that the flag's type takes. For a flag that takes two integers,
 * the user can answer `1 2`, which is split at white space. The answer is not split here if the
 * flag has the option `separator` or `repeat`.
 */
function answerAsValue({ slot, options }: Flag, answer: string): NonArgvValue {
  const isSplit = slot.min > 1 && options.separator === undefined && !options.repeat;
  const given = isSplit ? (answer.match(/\S+/g) ?? []) : answer;
  return { source: "config", isAnswer: true, given };
}

/**
 * Asks for the first missing positional argument until its type accepts the answer. `plan` is the
 * compiled form of the command's `args` or `rest`, and has one slot for each declared argument. For
 * example, `src:s dest:s` declares two strings. A slot's `converter` parses its values.
 *
 * @param isRest Whether the argument belongs after `--`.
 */
async function askForArgument(
  ask: Ask,
  { scan: { command }, env }: ParseState,
  { plan, args }: Extract<ParseError, { kind: "argument-count" }>,
  isRest: boolean,
): Promise<string | undefined> {
  const missing = missingSlots(plan, args.length)[0]?.specifier;
  const position = plan.slots.findIndex(({ specifier }) => specifier === missing);
  const slot = plan.slots[position];
  if (!slot) return undefined;
  const name = slot.label ?? `argument ${args.length + 1}`;
  // `argHelp` lists the positional arguments first, and then those after `--`.
  const helpIndex = isRest ? command.args.slots.length + position : position;
  const help = dedent(command.argHelp[helpIndex] ?? "");
  const question = { name, help, choices: slot.converter.choices, secret: false };
  return askUntilValid(ask, question, (answer) => {
    try {
      parseSlotValue(slot, answer, env);
      return undefined;
    } catch (cause) {
      return buildInvalidValueIssue(name, slot.converter, answer, cause).message;
    }
  });
}

/**
 * Splits the command line into flags and positional arguments again, this time with the answers for
 * missing arguments. Answers for `rest` are appended to argv, after `--`. Other answers are added
 * directly to the positional arguments, so that `-2` or `--help` is not taken for a flag.
 */
function scanWithAnswers({ command, argv, flagsEnd }: Scan, { args, rest }: Answers): Scan {
  const dashes = rest.length > 0 && flagsEnd === undefined ? ["--"] : [];
  const scan = scanArgv(rootOf(command), [...argv, ...dashes, ...rest]);
  scan.positionals.push(...args);
  scan.positionalIndexes.push(...args.map(() => scan.argv.length));
  return scan;
}
