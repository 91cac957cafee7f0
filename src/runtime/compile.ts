import type { FormatValues, ValidFormat } from "../grammar/infer/format";
import { asDeclared } from "../types/as-declared";
import { builtins, type Builtins } from "../types/builtins";
import type { Registry } from "../types/registry";
import { bind, type BindingError } from "./bind";
import { bindingIssue } from "./binding-issue";
import { ArgumentError } from "./errors";
import { processArguments } from "./host/environment";
import { ErrorList, toIssues, type ArgumentIssue } from "./issue";
import { planFor, type Plan } from "./plan";
import { stringifyValues } from "./stringify";
import { usageOf } from "./usage";

export interface Options<Table = Builtins> {
  /** The type codes. The default is `builtins`. */
  readonly types?: Registry<Table>;
}

export type SafeResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issues: readonly ArgumentIssue[] };

/** The values that a format gives: `Values<"is">` is `[number, string]`. */
export type Values<Format extends string, Table = Builtins> = FormatValues<Format, Table>;

/** A compiled format. `argv` defaults to the process's arguments, and is never changed. */
export interface Form<Value> {
  /** Throws an ArgumentError with every issue. */
  parse(argv?: readonly string[]): Value;
  safeParse(argv?: readonly string[]): SafeResult<Value>;
  /** The argv that parses back to `values`. Throws an ArgumentError if there is none. */
  stringify(values: Readonly<Value>): string[];
  /** One line, such as `<host:string> [port:uint16]`. */
  readonly usage: string;
}

/** Does the work on a format once. Throws a FormatError with every issue. */
export function compile<Format extends string, Table = Builtins>(
  format: ValidFormat<Format, NoInfer<Table>>,
  options?: Options<Table>,
): Form<FormatValues<Format, Table>> {
  const plan = planFor(format, options?.types ?? builtins);
  const form: Form<unknown> = {
    parse: (argv) => parseWith(plan, argv),
    safeParse: (argv) => safeParseWith(plan, argvOrDefault(argv)),
    stringify: (values) => stringifyValues(plan, values),
    usage: usageOf(plan.slots),
  };
  return asDeclared(form);
}

/** Compiles and parses. Throws a FormatError or an ArgumentError. */
export function parse<Format extends string, Table = Builtins>(
  format: ValidFormat<Format, NoInfer<Table>>,
  argv?: readonly string[],
  options?: Options<Table>,
): FormatValues<Format, Table> {
  return asDeclared(parseWith(planFor(format, options?.types ?? builtins), argv));
}

export function parseWith(plan: Plan, argv: readonly string[] | undefined): object {
  const words = argvOrDefault(argv);
  const result = safeParseWith(plan, words);
  if (!result.ok) throw new ArgumentError(result.issues, words);
  return result.value;
}

export function safeParseWith(plan: Plan, args: readonly string[]): SafeResult<object> {
  const errors = new ErrorList<BindingError>();
  const value = bind(plan, { args, errors });
  return errors.count > 0
    ? { ok: false, issues: toIssues(errors, bindingIssue) }
    : { ok: true, value };
}

export function argvOrDefault(argv: readonly string[] = processArguments()): readonly string[] {
  const given: unknown = argv;
  if (!Array.isArray(given)) throw new TypeError(`argv is a list of strings; got ${typeof given}`);
  return argv;
}
