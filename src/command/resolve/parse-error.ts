import type { BindingError } from "../../runtime/bind";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { Occurrence, Origin, ScanError } from "../scan/occurrence";

/**
 * An error in the user's input, as an object with no message yet. `report/` writes the message. A
 * `ScanError` is about the structure of argv, such as an unknown flag. A `BindingError` is about
 * the positional arguments.
 */
export type ParseError =
  | ScanError
  | BindingError
  | FlagError
  /** An error in a config file. The file's reader has written the message already. */
  | { readonly kind: "file"; readonly issue: ArgumentIssue };

/** An error about one flag. `origin` says where the offending value came from. */
export type FlagError = { readonly flag: Flag } & (
  | {
      /** The flag's type rejected a value. */
      readonly kind: "value";
      readonly origin: Origin;
      /** The rejected input. */
      readonly given: unknown;
      /** The error that the type's parser threw. */
      readonly cause: unknown;
    }
  /** A list has `length` elements, which its type does not allow. */
  | { readonly kind: "length"; readonly origin: Origin; readonly length: number }
  /** The option `exclusive` forbids giving this flag with the flag in `conflicting`. */
  | { readonly kind: "conflict"; readonly origin: Origin; readonly conflicting: Occurrence }
  /**
   * The user gave a parent's flag before a subcommand that redeclares the flag with another type.
   * Suppose that `--name` is a string in the root and an integer in `add`. In `--name x add`, the
   * result of `add` has no place for the string, so the value would be lost. `flag` is the
   * parent's flag.
   */
  | { readonly kind: "shadowed"; readonly origin: Origin }
  /**
   * The flag is missing, but must accompany `requiredBy`, a flag that was given. The options
   * `needs` and `together` declare such rules.
   */
  | { readonly kind: "needed"; readonly requiredBy: Occurrence }
  /** The option `atLeastOne` requires this flag or one of the `others`, and none was given. */
  | { readonly kind: "none-of-group"; readonly others: readonly Flag[] }
  /** The flag is `required`, but is not in argv, the environment or a config. */
  | { readonly kind: "required" }
);

/** Whether the error is a missing flag or argument, which the user can fix just by adding it. */
export function isMissingInputError(error: ParseError): boolean {
  if (error.kind === "argument-count") return error.args.length < error.plan.min;
  return error.kind === "required" || error.kind === "needed" || error.kind === "none-of-group";
}
