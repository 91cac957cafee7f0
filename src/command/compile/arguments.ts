// Compiles the options that describe a command's positional arguments. The option `rest` declares
// the arguments after `--`, and `args` declares the others. Each holds a format: a string such as
// `"src:s count:i"`, which declares a string with the label `src` and an integer with the label
// `count`. A parsed format is a `FormatPlan`, and each item in it, such as `count:i`, is one of the
// plan's `slots`.

import { ownValue } from "../../runtime/elements";
import { getFormatPlan, createFormatPlan, type FormatPlan } from "../../runtime/plan";
import type { TypeLookup } from "../../runtime/slot";
import { quoteText } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";

/** A command's positional arguments, compiled. */
export interface CompiledArguments {
  /** The compiled `args`. For a command with no `args`, this accepts no arguments. */
  readonly args: FormatPlan;
  /** The compiled `rest`, which reads the arguments after `--`. */
  readonly rest: FormatPlan | undefined;
  /**
   * One help text for each slot of `args`, and then for each slot of `rest`. The list is empty if
   * the command has no `argHelp` option.
   */
  readonly argHelp: readonly string[];
}

/** Checks and compiles the options `args`, `rest` and `argHelp`. */
export function compileArguments(
  errorPrefix: string,
  options: SubcommandDefinition,
  types: TypeLookup,
): CompiledArguments {
  const compile = (option: "args" | "rest"): FormatPlan | undefined => {
    const format = options[option];
    return format === undefined
      ? undefined
      : getFormatPlan(format, types, `${errorPrefix}, ${option}`);
  };
  const args = compile("args") ?? createFormatPlan([]);
  const rest = compile("rest");
  if (options.argHelp === undefined) return { args, rest, argHelp: [] };
  const labels = [...args.slots, ...(rest?.slots ?? [])].map(({ label }) => label);
  return { args, rest, argHelp: helpInOrder(errorPrefix, options.argHelp, labels) };
}

/**
 * Returns one help text for each of `labels`, with `""` where `argHelp` has none. The author may
 * write `argHelp` as a list, `["The file.", "How many."]`, or as an object by label,
 * `{ count: "How many." }`.
 */
function helpInOrder(
  errorPrefix: string,
  argHelp: object,
  labels: readonly (string | undefined)[],
): string[] {
  const isList = Array.isArray(argHelp);
  const keys = labels.map((label, index) => (isList ? undefined : label) ?? String(index));
  const unknown = Object.keys(argHelp).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    throwTypeError(
      errorPrefix,
      `argHelp describes ${quoteText(unknown)}, which is not in args${didYouMean(unknown, keys)}`,
    );
  }
  return keys.map((key) => {
    const text = ownValue(argHelp, key) ?? "";
    return typeof text === "string" ? text : throwTypeError(errorPrefix, "argHelp holds strings");
  });
}
