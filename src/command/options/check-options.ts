// Checks at run time the options that an author wrote for a flag or a command. For example,
// `{ type: "s", hidden: "yes" }` throws a TypeError that says "hidden must be a boolean". The
// checks are driven by a table with one row for each option. A row has the kind of value that the
// option takes, such as a string, and any further rules.

import { quoteText } from "../../text/visible-text";
import { didYouMean } from "./advice";
import type { OptionKind, OptionRow } from "./option-table";

/** The rows by option name. `Subject` is the flag or command that the rules examine. */
type Table<Subject = never> = Readonly<Record<string, OptionRow<Subject>>>;

const KINDS: Record<OptionKind, { expected: string; matches(value: unknown): boolean }> = {
  string: { expected: "a string", matches: (value) => typeof value === "string" },
  nonEmptyString: {
    expected: "a string that is not empty",
    matches: (value) => typeof value === "string" && value !== "",
  },
  boolean: { expected: "a boolean", matches: (value) => typeof value === "boolean" },
  object: {
    expected: "an object",
    matches: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  },
  list: { expected: "a list", matches: (value) => Array.isArray(value) },
  strings: {
    expected: "a list of strings",
    matches: (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  },
  function: { expected: "a function", matches: (value) => typeof value === "function" },
  any: { expected: "any value", matches: () => true },
};

/**
 * Reports a mistake in a definition. `errorPrefix` starts the message, and says where the mistake
 * is. For example, the prefix `command "push", flag "port"` points to one flag of a subcommand.
 */
export function throwTypeError(errorPrefix: string, reason: string, cause?: unknown): never {
  throw new TypeError(`${errorPrefix}: ${reason}`, cause === undefined ? undefined : { cause });
}

/**
 * Throws a TypeError unless `definition` is an object, `table` has a row for each of its options,
 * and each value is of the row's kind. An option that is `undefined` counts as absent.
 * `adviceForUnknown` says what to write in place of options that other libraries have.
 */
export function checkKinds(
  errorPrefix: string,
  definition: unknown,
  table: Table,
  adviceForUnknown: Readonly<Record<string, string>> = {},
): asserts definition is object {
  if (typeof definition !== "object" || definition === null) {
    throwTypeError(errorPrefix, "expected an object");
  }
  for (const name of Object.keys(definition)) {
    const row = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!row) {
      const advice = Object.hasOwn(adviceForUnknown, name)
        ? `; ${adviceForUnknown[name]}`
        : didYouMean(name, Object.keys(table));
      throwTypeError(errorPrefix, `unknown option ${quoteText(name)}${advice}`);
    }
    const value: unknown = Reflect.get(definition, name);
    if (value !== undefined && !KINDS[row.kind].matches(value)) {
      throwTypeError(errorPrefix, `${name} must be ${KINDS[row.kind].expected}`);
    }
  }
}

/**
 * Checks a flag or a command, `subject`, against the rules in `table`, such as that a required flag
 * cannot have a default. Throws a TypeError for the first broken rule. The rules of an option apply
 * only if the author set it in `subject.options`. A boolean option that is `false` is not set.
 */
export function checkRules<Subject extends { readonly options: object }>(
  errorPrefix: string,
  subject: Subject,
  table: Table<Subject>,
): void {
  for (const name in table) {
    const value: unknown = Reflect.get(subject.options, name);
    if (value === undefined) continue;
    const row = table[name];
    if (!row?.rules || (row.kind === "boolean" && value === false)) continue;
    const broken = Object.values(row.rules).find((rule) => rule.isBrokenBy?.(subject));
    if (broken) throwTypeError(errorPrefix, broken.advice.replace("this option", name));
  }
}
