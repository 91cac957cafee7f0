import type { BindingFault } from "../../runtime/bind";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import type { Origin, ScanFault, Use } from "../scan/occurrence";

/** What is wrong with a line, as data. `report/` has the words for it. */
export type Fault =
  | ScanFault
  | BindingFault
  | FlagFault
  /** A config file's own fault, which its reader has worded. */
  | { readonly kind: "file"; readonly issue: ArgumentIssue };

export type FlagFault = { readonly flag: Flag } & (
  | {
      readonly kind: "value";
      readonly origin: Origin;
      readonly given: unknown;
      readonly cause: unknown;
    }
  | { readonly kind: "length"; readonly origin: Origin; readonly length: number }
  | { readonly kind: "conflict"; readonly origin: Origin; readonly rival: Use }
  | { readonly kind: "shadowed"; readonly origin: Origin }
  | { readonly kind: "needed"; readonly asker: Use }
  | { readonly kind: "unchosen"; readonly others: readonly Flag[] }
  | { readonly kind: "required" }
);
