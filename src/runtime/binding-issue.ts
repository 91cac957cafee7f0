// Writes the messages for errors in positional arguments. `bind` matches the arguments to a format
// such as `host:s port:ui16`, and records errors without any text. The `slot` of an error is the
// part of the format that failed, such as `port:ui16`, whose label is `port`.

import type { BindingError } from "./bind";
import { buildArgumentCountIssue } from "./count-issue";
import type { ArgumentIssue } from "./issue";
import type { Slot } from "./slot";
import { buildInvalidValueIssue } from "./value-issue";

/**
 * Turns an error from `bind` into its public form, an issue with a `code` and a `message`. The
 * error is a wrong number of arguments, an invalid default or an invalid argument.
 *
 * The issue's `index` is an index into `error.args`. If that list is only a part of argv, the
 * caller has to adjust the index.
 */
export function buildBindingIssue(error: BindingError): ArgumentIssue {
  if (error.kind === "argument-count") return buildArgumentCountIssue(error.plan, error.args);
  const { label, converter, defaultText, specifier } = error.slot;
  const { span } = specifier;
  if (error.kind === "argument-default") {
    const errorPrefix = `the default${label === undefined ? "" : ` of ${label}`}`;
    return { ...buildInvalidValueIssue(errorPrefix, converter, defaultText, error.cause), span };
  }
  const { index, args, cause } = error;
  return {
    ...buildInvalidValueIssue(argumentPrefix(error.slot, index), converter, args[index], cause),
    index,
    span,
  };
}

/** Returns the start of a message about a positional argument, such as `argument 2 (port)`. */
export function argumentPrefix({ label }: Slot, index: number): string {
  return `argument ${index + 1}${label === undefined ? "" : ` (${label})`}`;
}
