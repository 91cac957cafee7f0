import { showWith } from "../../runtime/errors";
import { issuesOf, type ArgumentIssue } from "../../runtime/issue";
import type { Fault } from "../resolve/parse-error";
import type { Reading } from "../resolve/fold";
import type { Scan } from "../scan/scan";
import { flagIssue } from "./flag-issues";
import { positionalIssue } from "./positional-issues";
import { missingValue, unexpectedValue, unknownCommand } from "./scan-issues";
import { shownLine, type ShownLine } from "./masked-argv";
import { unknownFlag } from "./unknown-flag";

/** The faults of a reading in words. Secrets are masked first, so no message can hold one. */
export function report({ scan, faults }: Reading): ArgumentIssue[] {
  const shown = shownLine(scan);
  const hasSecret = scan.argv.some((_word, index) => shown.isMasked(index));
  return issuesOf(faults, (fault) => {
    const issue = issueFor(fault, scan, shown);
    if (hasSecret) showWith(issue, shown.words);
    return issue;
  });
}

function issueFor(fault: Fault, scan: Scan, shown: ShownLine): ArgumentIssue {
  switch (fault.kind) {
    case "unknown-command":
      return unknownCommand(fault, shown);
    case "unknown-flag":
      return unknownFlag(fault, shown);
    case "missing-value":
      return missingValue(fault, shown);
    case "unexpected-value":
      return unexpectedValue(fault, shown);
    case "argument":
    case "argument-count":
    case "argument-default":
      return positionalIssue(fault, scan, shown);
    case "file":
      return fault.issue;
    default:
      return flagIssue(fault, scan.level, shown);
  }
}
