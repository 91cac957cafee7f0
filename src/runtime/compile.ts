// This folder parses arguments with a format. A format is a string such as `host:s port:ui16` that
// lists the expected arguments. Each item in it, such as `port:ui16`, is a specifier: an optional
// label (`port`) and a type (`ui16`). A type is a type code and an optional bit size. In `ui16`,
// the type code is `ui` (unsigned integer) and the bit size is 16. The type `s` is a string, and
// `i` is an integer.
//
// `parse` and `compile` are defined here. Commands use the same steps for their positional
// arguments and for the values of their flags:
//
// 1. slot.ts joins each specifier to the converter that parses its type, which gives a `Slot`.
// 2. plan.ts collects the slots into a `FormatPlan`, and caches it. An invalid format throws here.
// 3. bind.ts assigns the arguments to the slots and parses them. Its errors have no message yet.
// 4. The *-issue.ts files turn each error into an `ArgumentIssue`, which has a message.
//
// stringify.ts goes the other way, from values to arguments.

import type { FormatValues, ValidFormat } from "../grammar/infer/format";
import { asDeclared } from "../types/as-declared";
import { builtins, type Builtins } from "../types/builtins";
import type { Registry } from "../types/registry";
import { bind, type BindingError } from "./bind";
import { buildBindingIssue } from "./binding-issue";
import { ArgumentError } from "./errors";
import { argvOrDefault } from "./host/environment";
import { ErrorList, toIssues, type ArgumentIssue } from "./issue";
import { getFormatPlan, type FormatPlan } from "./plan";
import { stringifyValues } from "./stringify";
import { formatUsage } from "./usage";

/**
 * The options of `parse`, `compile` and `parseArgList`. `Table` is inferred from `types`, and maps
 * each type code, such as `s`, to its TypeScript type.
 */
export interface Options<Table = Builtins> {
  /** The set of types that the format may use, such as `extras`. Defaults to `builtins`. */
  readonly types?: Registry<Table>;
}

/** The result of `safeParse`. Check `ok`, then read either `value` or `issues`. */
export type SafeResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issues: readonly ArgumentIssue[] };

/**
 * The type of the result of parsing with a format. `Values<"i s">` is `[number, string]`, and
 * `Values<"port:ui16">` is `{ port: number }`.
 */
export type Values<Format extends string, Table = Builtins> = FormatValues<Format, Table>;

/**
 * A reusable parser for one format, which `compile` returns. In its methods, `argv`
 * defaults to the arguments of the process, and is never modified.
 */
export interface Form<Value> {
  /** Parses the arguments. Throws an `ArgumentError` that lists all errors if they are invalid. */
  parse(argv?: readonly string[]): Value;
  /** Parses the arguments. If they are invalid, returns the issues instead of throwing. */
  safeParse(argv?: readonly string[]): SafeResult<Value>;
  /**
   * Returns the arguments that `parse` would turn into `values`. Throws an `ArgumentError` if there
   * are no such arguments, for example because a value is out of range.
   */
  stringify(values: Readonly<Value>): string[];
  /** A one-line summary of the arguments, such as `<host:string> [port:uint16]`. */
  readonly usage: string;
}

/**
 * Checks a format and returns a reusable parser for it. Use this instead of `parse` when you need
 * errors as values, a usage line, or to turn values back into arguments.
 *
 * @throws FormatError if the format is invalid.
 *
 * @example
 * ```ts
 * import { compile } from "argform";
 *
 * const form = compile("host:s port:ui16=80");
 * console.log(form.usage); // <host:string> [port:uint16=80]
 *
 * const result = form.safeParse(["localhost", "70000"]);
 * if (!result.ok) console.log(result.issues[0]?.code); // out-of-range
 * ```
 */
export function compile<Format extends string, Table = Builtins>(
  format: ValidFormat<Format, NoInfer<Table>>,
  options?: Options<Table>,
): Form<FormatValues<Format, Table>> {
  const plan = getFormatPlan(format, options?.types ?? builtins);
  const form: Form<unknown> = {
    parse: (argv) => parseWithPlan(plan, argv),
    safeParse: (argv) => safeParseWithPlan(plan, argvOrDefault(argv)),
    stringify: (values) => stringifyValues(plan, values),
    usage: formatUsage(plan.slots),
  };
  return asDeclared(form);
}

/**
 * Parses positional arguments with a format, and returns typed values. A format with labels gives
 * an object, and a format without labels gives a tuple. For flags and help, use `command`.
 *
 * @param argv The arguments. Defaults to those of the process, without the program's name.
 * @throws FormatError if the format is invalid.
 * @throws ArgumentError if the arguments do not match. Its message is ready to print.
 *
 * @example
 * ```ts
 * import { parse } from "argform";
 *
 * const { host, port } = parse("host:s port:ui16", ["localhost", "8080"]);
 * console.log(host, port + 1); // localhost 8081
 * ```
 */
export function parse<Format extends string, Table = Builtins>(
  format: ValidFormat<Format, NoInfer<Table>>,
  argv?: readonly string[],
  options?: Options<Table>,
): FormatValues<Format, Table> {
  return asDeclared(parseWithPlan(getFormatPlan(format, options?.types ?? builtins), argv));
}

/** Parses arguments with a format's plan. Throws an `ArgumentError` if they are invalid. */
export function parseWithPlan(plan: FormatPlan, argv: readonly string[] | undefined): object {
  const args = argvOrDefault(argv);
  const result = safeParseWithPlan(plan, args);
  if (!result.ok) throw new ArgumentError(result.issues, args);
  return result.value;
}

/** Parses arguments with a format's plan, and returns either the values or the issues. */
export function safeParseWithPlan(plan: FormatPlan, args: readonly string[]): SafeResult<object> {
  const errors = new ErrorList<BindingError>();
  const value = bind(plan, { args, errors });
  return errors.count > 0
    ? { ok: false, issues: toIssues(errors, buildBindingIssue) }
    : { ok: true, value };
}
