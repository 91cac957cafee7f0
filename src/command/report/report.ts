// The last step for an invalid command line. `scan/` and `resolve/` record errors as data, and this
// folder turns each one into an `ArgumentIssue` with a message. A message says what is wrong and,
// where it can, what to type instead. argv is masked before any message is written, so that no
// message can quote a secret.

import { setMaskedArgv } from "../../runtime/errors";
import { toIssues, type ArgumentIssue } from "../../runtime/issue";
import type { ParseError } from "../resolve/parse-error";
import type { ParseState } from "../resolve/fold";
import type { Scan } from "../scan/scan";
import { flagIssue } from "./flag-issues";
import { positionalIssue } from "./positional-issues";
import { missingValueIssue, unexpectedValueIssue, unknownCommandIssue } from "./scan-issues";
import { maskArgv, type MaskedArgv } from "./masked-argv";
import { unknownFlagIssue } from "./unknown-flag";

/** Returns an issue for each error of a parse, in the order in which the errors were found. */
export function report({ scan, errors }: ParseState): ArgumentIssue[] {
  const masked = maskArgv(scan);
  const hidesAnything = scan.argv.some((_arg, index) => masked.isMasked(index));
  return toIssues(errors, (error) => {
    const issue = issueFor(error, scan, masked);
    // `ArgumentError` prints the command line under each message, and that must be masked too.
    if (hidesAnything) setMaskedArgv(issue, masked.argv);
    return issue;
  });
}

function issueFor(error: ParseError, scan: Scan, masked: MaskedArgv): ArgumentIssue {
  switch (error.kind) {
    case "unknown-command":
      return unknownCommandIssue(error, masked);
    case "unknown-flag":
      return unknownFlagIssue(error, masked);
    case "missing-value":
      return missingValueIssue(error, masked);
    case "unexpected-value":
      return unexpectedValueIssue(error, masked);
    case "argument":
    case "argument-count":
    case "argument-default":
      return positionalIssue(error, scan, masked);
    case "file":
      return error.issue;
    default:
      return flagIssue(error, scan.command, masked);
  }
}
