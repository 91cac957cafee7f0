import { setMaskedArgv } from "../../runtime/errors";
import { toIssues, type ArgumentIssue } from "../../runtime/issue";
import type { ParseError } from "../resolve/parse-error";
import type { ParseState } from "../resolve/fold";
import type { Scan } from "../scan/scan";
import { flagIssue } from "./flag-issues";
import { positionalIssue } from "./positional-issues";
import { missingValue, unexpectedValue, unknownCommand } from "./scan-issues";
import { maskArgv, type MaskedArgv } from "./masked-argv";
import { unknownFlag } from "./unknown-flag";

/** The faults of a reading in words. Secrets are masked first, so no message can hold one. */
export function report({ scan, errors }: ParseState): ArgumentIssue[] {
  const masked = maskArgv(scan);
  const hasSecret = scan.argv.some((_word, index) => masked.isMasked(index));
  return toIssues(errors, (error) => {
    const issue = issueFor(error, scan, masked);
    if (hasSecret) setMaskedArgv(issue, masked.argv);
    return issue;
  });
}

function issueFor(error: ParseError, scan: Scan, masked: MaskedArgv): ArgumentIssue {
  switch (error.kind) {
    case "unknown-command":
      return unknownCommand(error, masked);
    case "unknown-flag":
      return unknownFlag(error, masked);
    case "missing-value":
      return missingValue(error, masked);
    case "unexpected-value":
      return unexpectedValue(error, masked);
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
