import { version } from "../../package.json";
import { escapeInvisible } from "../text/visible-text";
import { parseWith } from "../runtime/compile";
import { ArgumentError, FormatError } from "../runtime/errors";
import { planFor, type Plan } from "../runtime/plan";
import { usageOf } from "../runtime/usage";
import { readThrown } from "../runtime/value-issue";
import { refuseBrokenEncoding } from "./encoding";
import { explain } from "./explain";
import { HELP } from "./help";
import { lint } from "./lint";
import { listTypes } from "./list-types";
import { loadTypes } from "./load-types";
import { readOptions, refuse, UsageError, type Options } from "./options";
import { valuesAsJson, valuesAsText } from "./print-values";
import { checkShellLabels, valuesAsShell } from "./shell";

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** All that the executable does, except printing and exiting. */
export async function run(argv: readonly string[], isTerminal = false): Promise<Outcome> {
  let options: Options | undefined;
  try {
    options = readOptions(argv);
    return await dispatch(options, isTerminal);
  } catch (error) {
    const forShell = options ? options.mode === "--shell" : argv.includes("--shell");
    return failure(2, describe(error), forShell, options?.name);
  }
}

async function dispatch(options: Options, isTerminal: boolean): Promise<Outcome> {
  const { mode, json, operands } = options;
  if (mode === "--help") return success(HELP);
  if (mode === "--version") return success(`${version}\n`);
  const types = await loadTypes(options.typeFiles);
  const [format, ...words] = operands;
  if (mode === "--list-types") {
    return format === undefined
      ? success(listTypes(types, json))
      : refuse("--list-types takes no format");
  }
  if (format === undefined) refuse("a format is needed, as in: argform 'is' 42 hello");
  if (mode === "--lint") {
    const { failed, text } = lint(operands, types, json);
    return { ...success(text), status: failed ? 1 : 0 };
  }
  const plan = planFor(format, types);
  if (mode !== "--explain") return printValues(options, plan, words, isTerminal);
  return words.length === 0
    ? success(explain(plan, json))
    : refuse("--explain takes one format; quote it");
}

function printValues(
  { mode, json, name }: Options,
  plan: Plan,
  words: string[],
  isTerminal: boolean,
): Outcome {
  const forShell = mode === "--shell";
  if (forShell) checkShellLabels(plan);
  try {
    refuseBrokenEncoding(words);
    const values = parseWith(plan, words);
    if (forShell) return success(valuesAsShell(plan, values));
    return success(json ? valuesAsJson(plan, values) : valuesAsText(plan, values, isTerminal));
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const usage = ["Usage:", name && escapeInvisible(name), usageOf(plan.slots)]
      .filter(Boolean)
      .join(" ");
    const showsUsage = forShell || name !== undefined;
    return failure(1, showsUsage ? `${error.message}\n${usage}` : error.message, forShell, name);
  }
}

function describe(error: unknown): string {
  if (error instanceof FormatError) return error.message;
  if (error instanceof UsageError)
    return `error: ${error.message}\nRun "argform --help" for usage.`;
  return `error: ${readThrown(error).reason}`;
}

function success(stdout: string): Outcome {
  return { status: 0, stdout, stderr: "" };
}

/** `eval "$(…)"` ignores the status, so a shell script is stopped by the text it evaluates. */
function failure(
  status: number,
  message: string,
  forShell: boolean,
  name: string | undefined,
): Outcome {
  const named = name
    ? message.replace(/^error:/gm, () => `${escapeInvisible(name)}: error:`)
    : message;
  return { status, stdout: forShell ? `exit ${status}\n` : "", stderr: `${named}\n` };
}
