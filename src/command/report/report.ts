// Writes the error messages for an invalid command line. The earlier steps, `scan/` and `resolve/`,
// record each error as an object with no message, such as `{ kind: "unknown-flag", index: 0, … }`.
// This folder turns each of those objects into an issue (`ArgumentIssue`), which has a message such
// as `unknown flag "--prot"; did you mean "--port"?`.
//
// A message says what is wrong and, where it can, what to type instead. Before any message is
// written, argv is masked: values that may be secret are replaced with `***`.

import { explanationByIssue, setMaskedArgv } from "../../runtime/errors";
import { toIssues, type ArgumentIssue } from "../../runtime/issue";
import type { ParseError } from "../resolve/parse-error";
import type { ParseState } from "../resolve/fold";
import { explains } from "./explains";
import { buildFlagIssue } from "./flag-issues";
import { buildPositionalIssue } from "./positional-issues";
import {
  buildMissingValueIssue,
  buildUnexpectedValueIssue,
  buildUnknownCommandIssue,
} from "./scan-issues";
import { maskArgv, type MaskedArgv } from "./masked-argv";
import { buildUnknownFlagIssue } from "./unknown-flag";

/** Returns an issue for each error of a parse, in the order in which the errors were found. */
export function buildParseIssues(state: ParseState): ArgumentIssue[] {
  const { scan, errors } = state;
  const masked = maskArgv(scan);
  const hidesAnything = scan.argv.some((_arg, index) => masked.isMasked(index));
  const issues = toIssues(errors, (error) => {
    const issue = issueFor(error, state, masked);
    // `ArgumentError` prints the command line under each message, and that must be masked too.
    if (hidesAnything) setMaskedArgv(issue, masked.argv);
    return issue;
  });
  // Link each issue to the first one that explains it, so that the message can leave it out.
  // `errors.kept` has the errors that fit in the limit on issues, in the same order as `issues`.
  errors.kept.forEach((error, position) => {
    const issue = issues[position];
    const explanation = issues[errors.kept.findIndex((cause) => explains(cause, error, scan))];
    if (issue && explanation) explanationByIssue.set(issue, explanation);
  });
  return issues;
}

function issueFor(error: ParseError, state: ParseState, masked: MaskedArgv): ArgumentIssue {
  const { scan } = state;
  switch (error.kind) {
    case "unknown-command":
      return buildUnknownCommandIssue(error, masked);
    case "unknown-flag":
      return buildUnknownFlagIssue(error, scan, masked);
    case "missing-value":
      return buildMissingValueIssue(error, masked);
    case "unexpected-value":
      return buildUnexpectedValueIssue(error, masked);
    case "argument":
    case "argument-count":
    case "argument-default":
      return buildPositionalIssue(error, scan, masked);
    case "file":
      return error.issue;
    default:
      return buildFlagIssue(error, state, masked);
  }
}
