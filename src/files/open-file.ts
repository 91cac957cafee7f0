import type { ArgumentIssue } from "../runtime/issue";

export interface OpenFile {
  /** Undefined for a pipe, which lies in no folder. */
  readonly path: string | undefined;
  /** `file:line:column`, or with no offset the file alone. */
  locate(at: number | undefined): string;
  /** The likely cause of a fault on that line, as advice. */
  slipAt(at: number): string | undefined;
  /** A function as the reason is called only if the fault will be shown. */
  fault(code: ArgumentIssue["code"], at: number | undefined, reason: string | (() => string)): void;
}
