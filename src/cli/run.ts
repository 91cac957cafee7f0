// Chooses what the `argform` executable does for a command line, and turns errors into messages.
// The executable parses arguments for shell scripts, as in `argform 'host:s port:ui16' a 80`. The
// quoted string is a format, which declares positional arguments: here a string and an integer.
// With `--script`, that string is a signature, which is a format that can also have flags and
// comments.

import { version } from "../../package.json";
import type { HelpOptions } from "../command/help/help";
import { nameBeforeEquals } from "../command/scan/classify-argument";
import { UsageError } from "../command/run/usage-error";
import { parseWithPlan } from "../runtime/compile";
import { ArgumentError, FormatError, isBuiltInReply } from "../runtime/errors";
import { getFormatPlan, type FormatPlan } from "../runtime/plan";
import { formatUsage } from "../runtime/usage";
import { readThrown } from "../runtime/value-issue";
import { escapeInvisible } from "../text/visible-text";
import { refuseBrokenEncoding } from "./encoding";
import { explain } from "./explain";
import { lint, lintSignature } from "./lint";
import { renderTypeTable } from "./list-types";
import { loadTypes } from "./load-types";
import { cli, readOptions, refuse, type Options } from "./options";
import { failure, success, type Caller, type Outcome } from "./outcome";
import { valuesAsJson, valuesAsText } from "./print-values";
import { runScript } from "./script";
import { checkShellLabels, valuesAsShell } from "./shell";

/** Runs the executable, and returns its output and exit status. The caller prints and exits. */
export async function run(
  argv: readonly string[],
  isTerminal = false,
  layout?: HelpOptions,
): Promise<Outcome> {
  let options: Options | undefined;
  try {
    options = readOptions(argv);
    return await dispatch(options, isTerminal, layout);
  } catch (error) {
    // When the parser sees a built-in flag, it throws an `ArgumentError` whose message is the text
    // that the flag asks for. That is not a failure, so the text goes to stdout.
    if (error instanceof ArgumentError && error.issues.some(isBuiltInReply))
      return success(`${error.message}\n`);
    // In `eval "$(argform …)"`, the shell ignores argform's exit status. To stop the script, the
    // output must contain a command such as `exit 2`. The flags `--shell` and `--script` show that
    // the output goes to `eval`. If argform's own command line could not be parsed, `options` is
    // undefined, so argv is searched for those flags.
    const has = (flag: string): true | undefined =>
      argv.some((argument) => nameBeforeEquals(argument) === flag) || undefined;
    const guessed = {
      shell: has("--shell"),
      script: has("--script"),
      return: has("--return"),
      json: has("--json"),
      lint: has("--lint"),
    };
    return failure(2, errorMessage(error), callerOf(options ?? guessed));
  }
}

/**
 * Returns the name of the calling script, for error messages, and the shell command that stops the
 * script: `exit`, or `return` with `--return`. `stop` is undefined if the output is not for `eval`.
 */
function callerOf({
  shell,
  script,
  json,
  lint: isLint,
  name,
  return: returns,
}: Partial<Options>): Caller {
  const isEvaluated = shell ?? (script !== undefined && !json && !isLint);
  return {
    name: name ?? (typeof script === "string" && !isLint ? script : undefined),
    stop: isEvaluated ? (returns ? "return" : "exit") : undefined,
  };
}

async function dispatch(
  options: Options,
  isTerminal: boolean,
  layout: HelpOptions | undefined,
): Promise<Outcome> {
  const { operands, script } = options;
  const json = options.json === true;
  if (options.help) return success(`${cli.help("", layout)}\n`);
  if (options.version) return success(`${version}\n`);
  const types = await loadTypes(options.types ?? []);
  const [format, ...args] = operands;
  if (options.listTypes)
    return format === undefined
      ? success(renderTypeTable(types, json))
      : refuse("--list-types takes no format");
  if (script !== undefined && options.lint) {
    // Normally the script's name follows `--script`, and then the signature. Linting needs no name,
    // so `--lint --script SIGNATURE` is allowed too. The signature has then been parsed as the
    // value of `--script`.
    const signature = format ?? (script === true ? refuse("a signature is needed") : script);
    return args.length === 0
      ? lintSignature(signature, types, json)
      : refuse("--lint --script takes one signature; quote it");
  }
  if (script !== undefined) {
    const caller = callerOf(options);
    if (caller.name === undefined || format === undefined) {
      refuse(
        `--script needs a name and a signature, as in: argform --script NAME -- 'host:s' "$@"`,
      );
    }
    return runScript(format, args, types, caller);
  }
  if (format === undefined) refuse("a format is needed, as in: argform 'is' 42 hello");
  if (options.lint) return lint(operands, types, json);
  const plan = getFormatPlan(format, types);
  if (!options.explain) return printValues(options, plan, args, isTerminal);
  return args.length === 0
    ? success(explain(plan, json))
    : refuse("--explain takes one format; quote it");
}

function printValues(
  options: Options,
  plan: FormatPlan,
  args: string[],
  isTerminal: boolean,
): Outcome {
  const caller = callerOf(options);
  const { name, stop } = caller;
  if (stop) checkShellLabels(plan);
  try {
    refuseBrokenEncoding(args);
    const values = parseWithPlan(plan, args);
    if (stop) return success(valuesAsShell(plan, values, stop));
    return success(
      options.json ? valuesAsJson(plan, values) : valuesAsText(plan, values, isTerminal),
    );
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const usage = ["Usage:", name && escapeInvisible(name), formatUsage(plan.slots)]
      .filter(Boolean)
      .join(" ");
    return failure(
      1,
      (stop ?? name) === undefined ? error.message : `${error.message}\n${usage}`,
      caller,
    );
  }
}

function errorMessage(error: unknown): string {
  if (error instanceof FormatError) return error.message;
  const helpHint = 'Run "argform --help" for usage.';
  if (error instanceof ArgumentError) return `${error.message}\n${helpHint}`;
  return error instanceof UsageError
    ? `error: ${error.message}\n${helpHint}`
    : `error: ${readThrown(error).reason}`;
}
