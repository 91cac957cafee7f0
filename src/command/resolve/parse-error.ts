import type { BindingError } from "../../runtime/bind";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { Origin, ScanError, Occurrence } from "../scan/occurrence";

/** What is wrong with a line, as data. `report/` has the words for it. */
export type ParseError =
  | ScanError
  | BindingError
  | FlagError
  /** A config file's own fault, which its reader has worded. */
  | { readonly kind: "file"; readonly issue: ArgumentIssue };

export type FlagError = { readonly flag: Flag } & (
  | {
      readonly kind: "value";
      readonly origin: Origin;
      readonly given: unknown;
      readonly cause: unknown;
    }
  | { readonly kind: "length"; readonly origin: Origin; readonly length: number }
  | { readonly kind: "conflict"; readonly origin: Origin; readonly conflicting: Occurrence }
  | { readonly kind: "shadowed"; readonly origin: Origin }
  | { readonly kind: "needed"; readonly requiredBy: Occurrence }
  | { readonly kind: "unchosen"; readonly others: readonly Flag[] }
  | { readonly kind: "required" }
);
