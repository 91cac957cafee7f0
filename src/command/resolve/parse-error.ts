import type { BindingError } from "../../runtime/bind";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { Occurrence, Origin, ScanError } from "../scan/occurrence";

/** Something that is wrong with a command line, as data. `../report` turns it into a message. */
export type ParseError =
  | ScanError
  | BindingError
  | FlagError
  /** An error in a config file. The file's reader has written the message already. */
  | { readonly kind: "file"; readonly issue: ArgumentIssue };

/** An error about one flag. `origin` says where the offending value came from. */
export type FlagError = { readonly flag: Flag } &
  /** The flag's type refused the input `given`, by throwing `cause`. */
  (
    | {
        readonly kind: "value";
        readonly origin: Origin;
        readonly given: unknown;
        readonly cause: unknown;
      }
    /** A list has `length` elements, which its type does not allow. */
    | { readonly kind: "length"; readonly origin: Origin; readonly length: number }
    /** Another flag of the same `exclusive` group was given. */
    | { readonly kind: "conflict"; readonly origin: Origin; readonly conflicting: Occurrence }
    /** A parent's flag was given, but the subcommand overrides it with another type. */
    | { readonly kind: "shadowed"; readonly origin: Origin }
    /** The flag is missing, and a flag that was given needs it. */
    | { readonly kind: "needed"; readonly requiredBy: Occurrence }
    /** The flag and the `others` are an `atLeastOne` group, and none of them was given. */
    | { readonly kind: "unchosen"; readonly others: readonly Flag[] }
    /** The flag is `required`, and no source has it. */
    | { readonly kind: "required" }
  );

/** Whether the error is only that something was left out, so that adding it would be the cure. */
export function isOmission(error: ParseError): boolean {
  if (error.kind === "argument-count") return error.args.length < error.plan.min;
  return error.kind === "required" || error.kind === "needed" || error.kind === "unchosen";
}
