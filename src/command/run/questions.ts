import { parseSlotValue } from "../../runtime/bind";
import { missingSlots } from "../../runtime/count-issue";
import { ErrorList } from "../../runtime/issue";
import type { Slot } from "../../runtime/slot";
import { valueIssue } from "../../runtime/value-issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { rootOf } from "../compile/tree";
import { dedent } from "../help/description";
import { report } from "../report/report";
import type { SuppliedValue } from "../resolve/config-reader";
import type { ParseError } from "../resolve/parse-error";
import { finalValue, foldArgv, type ParseState } from "../resolve/fold";
import { resolve, type ParseResult } from "../resolve/resolve";
import { settingFrom } from "../resolve/sources";
import { scanArgv, type Scan } from "../scan/scan";

/** A required flag or argument that no source gives. */
export interface Question {
  /** `--token`, or an argument's label. */
  readonly name: string;
  readonly help: string;
  readonly choices: readonly string[] | undefined;
  /** The answer should not be shown. */
  readonly secret: boolean;
  /** Why the last answer was refused. */
  readonly problem: string | undefined;
}

type Ask = (question: Question) => unknown;

/**
 * Asks until the line is whole. It reads the line again after each answer, since a config may
 * depend on that. With no `line`, the reading's faults say what is still wrong.
 */
export async function askForMissing(
  first: ParseState,
  ask: Ask,
  sources: Sources,
): Promise<{ state: ParseState; line?: ParseResult }> {
  const answers = new Map<Flag, SuppliedValue>();
  const [words, rest]: [string[], string[]] = [[], []];
  const isOpen = (error: ParseError): boolean =>
    error.kind === "required"
      ? !answers.has(error.flag)
      : error.kind === "argument-count" && error.args.length < error.plan.min;

  let state = first;
  for (
    let [error] = state.errors.kept;
    error && state.errors.kept.every(isOpen);
    [error] = state.errors.kept
  ) {
    const { scan } = state;
    if (error.kind === "required") {
      const { flag } = error;
      const answer = await askUntilValid(ask, flagQuestion(flag), (text) =>
        flagProblem(scan, flag, text),
      );
      if (answer === undefined) break;
      answers.set(flag, suppliedFor(flag, answer));
    } else if (error.kind === "argument-count") {
      const isRest = error.args !== scan.positionals;
      const answer = await askForWord(ask, scan, error, isRest);
      if (answer === undefined) break;
      (isRest ? rest : words).push(answer);
    }
    state = foldArgv(withWords(first.scan, words, rest));
    const line = resolve(state, sources, { answers: (flag) => answers.get(flag) });
    if (state.errors.count === 0) return { state, line };
  }
  return { state };
}

async function askUntilValid(
  ask: Ask,
  question: Omit<Question, "problem">,
  problemIn: (text: string) => string | undefined,
): Promise<string | undefined> {
  let problem: string | undefined;
  for (;;) {
    const answer: unknown = await ask({ ...question, problem });
    if (typeof answer !== "string") return undefined;
    problem = problemIn(answer);
    if (problem === undefined) return answer;
  }
}

function flagQuestion({ displayName, options, slot }: Flag): Omit<Question, "problem"> {
  const secret = options.secret === true;
  return {
    name: displayName,
    help: dedent(options.help ?? ""),
    choices: secret ? undefined : slot.converter.choices,
    secret,
  };
}

/** An answer is read as a variable is. A list that needs several values is split at white space. */
function suppliedFor({ slot, options }: Flag, text: string): SuppliedValue {
  const isSplit = slot.min > 1 && options.separator === undefined && !options.repeat;
  return { source: "config", isAnswer: true, given: isSplit ? (text.match(/\S+/g) ?? []) : text };
}

function flagProblem(scan: Scan, flag: Flag, text: string): string | undefined {
  const errors = new ErrorList<ParseError>();
  const resolved = settingFrom(flag, undefined, [() => suppliedFor(flag, text)]);
  if (resolved) finalValue(flag, resolved, errors);
  return report({ scan, values: [], errors })[0]?.message;
}

function askForWord(
  ask: Ask,
  { command }: Scan,
  { plan, args }: Extract<ParseError, { kind: "argument-count" }>,
  isRest: boolean,
): Promise<string | undefined> {
  const lacking = missingSlots(plan, args.length)[0]?.specifier;
  const order = plan.slots.findIndex(({ specifier }) => specifier === lacking);
  const slot: Slot | undefined = plan.slots[order];
  if (!slot) return Promise.resolve(undefined);
  const name = slot.label ?? `argument ${args.length + 1}`;
  const help = dedent(command.argHelp[order + (isRest ? command.args.slots.length : 0)] ?? "");
  return askUntilValid(
    ask,
    { name, help, choices: slot.converter.choices, secret: false },
    (text) => {
      try {
        parseSlotValue(slot, text);
        return undefined;
      } catch (cause) {
        return valueIssue(name, slot.converter, text, cause).message;
      }
    },
  );
}

/** The answers are words whatever they look like, so they are added after the scan. */
function withWords(
  { command, argv, flagsEnd }: Scan,
  words: readonly string[],
  rest: readonly string[],
): Scan {
  const opener = rest.length > 0 && flagsEnd === undefined ? ["--"] : [];
  const scan = scanArgv(rootOf(command), [...argv, ...opener, ...rest]);
  scan.positionals.push(...words);
  scan.positionalIndexes.push(...words.map(() => scan.argv.length));
  return scan;
}
