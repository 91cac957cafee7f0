import { valueOf } from "../../runtime/bind";
import { missingSlots } from "../../runtime/count-issue";
import { Faults } from "../../runtime/issue";
import type { Slot } from "../../runtime/slot";
import { valueIssue } from "../../runtime/value-issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { rootOf } from "../compile/tree";
import { tidy } from "../help/description";
import { report } from "../report/report";
import type { Supplied } from "../resolve/config-reader";
import type { Fault } from "../resolve/parse-error";
import { finalValue, foldArgv, type Reading } from "../resolve/fold";
import { resolve, type Line } from "../resolve/resolve";
import { settingFrom } from "../resolve/sources";
import { scanLine, type Scan } from "../scan/scan";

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
  first: Reading,
  ask: Ask,
  sources: Sources,
): Promise<{ reading: Reading; line?: Line }> {
  const answers = new Map<Flag, Supplied>();
  const [words, rest]: [string[], string[]] = [[], []];
  const isOpen = (fault: Fault): boolean =>
    fault.kind === "required"
      ? !answers.has(fault.flag)
      : fault.kind === "argument-count" && fault.words.length < fault.plan.min;

  let reading = first;
  for (
    let [fault] = reading.faults.kept;
    fault && reading.faults.kept.every(isOpen);
    [fault] = reading.faults.kept
  ) {
    const { scan } = reading;
    if (fault.kind === "required") {
      const { flag } = fault;
      const answer = await askUntilValid(ask, flagQuestion(flag), (text) =>
        flagProblem(scan, flag, text),
      );
      if (answer === undefined) break;
      answers.set(flag, suppliedFor(flag, answer));
    } else if (fault.kind === "argument-count") {
      const isRest = fault.words !== scan.words;
      const answer = await askForWord(ask, scan, fault, isRest);
      if (answer === undefined) break;
      (isRest ? rest : words).push(answer);
    }
    reading = foldArgv(withWords(first.scan, words, rest));
    const line = resolve(reading, sources, { answers: (flag) => answers.get(flag) });
    if (reading.faults.count === 0) return { reading, line };
  }
  return { reading };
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

function flagQuestion({ long, options, slot }: Flag): Omit<Question, "problem"> {
  const secret = options.secret === true;
  return {
    name: long,
    help: tidy(options.help ?? ""),
    choices: secret ? undefined : slot.converter.choices,
    secret,
  };
}

/** An answer is read as a variable is. A list that needs several values is split at white space. */
function suppliedFor({ slot, options }: Flag, text: string): Supplied {
  const isSplit = slot.min > 1 && options.separator === undefined && !options.repeat;
  return { source: "config", isAnswer: true, given: isSplit ? (text.match(/\S+/g) ?? []) : text };
}

function flagProblem(scan: Scan, flag: Flag, text: string): string | undefined {
  const faults = new Faults<Fault>();
  const setting = settingFrom(flag, undefined, [() => suppliedFor(flag, text)]);
  if (setting) finalValue(flag, setting, faults);
  return report({ scan, settings: [], faults })[0]?.message;
}

function askForWord(
  ask: Ask,
  { level }: Scan,
  { plan, words }: Extract<Fault, { kind: "argument-count" }>,
  isRest: boolean,
): Promise<string | undefined> {
  const lacking = missingSlots(plan, words.length)[0]?.specifier;
  const order = plan.slots.findIndex(({ specifier }) => specifier === lacking);
  const slot: Slot | undefined = plan.slots[order];
  if (!slot) return Promise.resolve(undefined);
  const name = slot.label ?? `argument ${words.length + 1}`;
  const help = tidy(level.argHelp[order + (isRest ? level.args.slots.length : 0)] ?? "");
  return askUntilValid(
    ask,
    { name, help, choices: slot.converter.choices, secret: false },
    (text) => {
      try {
        valueOf(slot, text);
        return undefined;
      } catch (cause) {
        return valueIssue(name, slot.converter, text, cause).message;
      }
    },
  );
}

/** The answers are words whatever they look like, so they are added after the scan. */
function withWords(
  { level, argv, flagsEnd }: Scan,
  words: readonly string[],
  rest: readonly string[],
): Scan {
  const opener = rest.length > 0 && flagsEnd === undefined ? ["--"] : [];
  const scan = scanLine(rootOf(level), [...argv, ...opener, ...rest]);
  scan.words.push(...words);
  scan.positions.push(...words.map(() => scan.argv.length));
  return scan;
}
