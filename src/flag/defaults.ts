// Writes the flags' entries in the usage text, laid out as by `PrintDefaults` in Go's `flag`
// package:
//
//   -port int
//         the port to listen on (default 80)
//
// Each flag has a `Value`, an object that converts and stores its text. For a built-in type such as
// `int`, that object is a `BoundValue`. Any other `Value` is a custom one, written by the author.

import { quote } from "../strconv";
import { BoundValue, string } from "./kinds";
import { isBoolFlag, type Flag } from "./value";

/**
 * The defaults that the usage text omits for a custom `Value`. Every Go type has an empty value,
 * called its zero value, and Go omits a default that equals it. JavaScript types have no such
 * value. So a default is compared with this list instead, which is how Go prints its common zero
 * values: `0s` is a duration, `[]` a list, `map[]` a map and `<nil>` a null pointer.
 */
const EMPTY_DEFAULTS = ["", "0", "0s", "false", "[]", "map[]", "<nil>"];

/**
 * Finds the placeholder that the usage text shows for a flag's value, as Go's `UnquoteUsage` does.
 * Use it to write your own `usage` function.
 *
 * If the flag's description has text in backquotes, that text is `name`, and `usage` is the
 * description without the backquotes. Otherwise `name` is the type, such as `int`. It is `value`
 * for a custom `Value`, and empty for a boolean flag.
 *
 * @example
 * ```ts
 * import { FlagSet, unquoteUsage } from "argform/flag";
 *
 * const flags = new FlagSet();
 * flags.string("o", "", "write to `file`");
 * flags.visitAll((flag) => {
 *   console.log(unquoteUsage(flag)); // { name: 'file', usage: 'write to file' }
 * });
 * ```
 */
export function unquoteUsage({ usage, value }: Flag): { name: string; usage: string } {
  const quoted = /`([^`]*)`/;
  const name = quoted.exec(usage)?.[1];
  if (name !== undefined) return { name, usage: usage.replace(quoted, "$1") };
  if (value instanceof BoundValue) return { name: value.kind.placeholder, usage };
  return { name: isBoolFlag(value) ? "" : "value", usage };
}

/** Writes one flag's entry in the usage text, with a final line break. */
export function describeFlag(flag: Flag): string {
  const { name, usage } = unquoteUsage(flag);
  const heading = `  -${flag.name}${name && ` ${name}`}`;
  // The description normally starts on the next line. It stays on the same line if the heading is a
  // one-character name with no placeholder, such as `-v`.
  const isShortHeading = /^ {2}-[ -~]$/.test(heading);
  const body = `${usage.replaceAll("\n", "\n    \t")}${defaultNote(flag)}`;
  return `${heading}${isShortHeading ? "" : "\n    "}\t${body}\n`;
}

/** The text ` (default …)`, or nothing if the default is zero, false or empty. */
function defaultNote({ value, defValue }: Flag): string {
  const kind: unknown = value instanceof BoundValue ? value.kind : undefined;
  const hiddenDefaults = value instanceof BoundValue ? [value.kind.zero] : EMPTY_DEFAULTS;
  return hiddenDefaults.includes(defValue)
    ? ""
    : ` (default ${kind === string ? quote(defValue) : defValue})`;
}
