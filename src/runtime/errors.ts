import type { FormatIssue } from "../grammar/ast";
import { markArgument, markFormat } from "../text/caret";
import type { ArgumentIssue } from "./issue";

/** The format is invalid: a fault of the program, not of its user. */
export class FormatError extends Error {
  override readonly name = "FormatError";

  /** `place` says where the format stands, such as `flag "port"`. */
  constructor(
    readonly issues: readonly FormatIssue[],
    readonly format: string,
    errorPrefix = "format",
  ) {
    const lines = issues.map(({ message, span, omitted }) =>
      omitted
        ? `error: ${message}`
        : `error: ${errorPrefix}: ${message}${markFormat(format, span)}`,
    );
    super(lines.join("\n"));
  }
}

const maskedLines = new WeakMap<ArgumentIssue, readonly string[]>();

/** Has every error with this issue mark it in `masked`, whatever argv the error is given. */
export function setMaskedArgv(issue: ArgumentIssue, masked: readonly string[]): void {
  maskedLines.set(issue, masked);
}

/** The arguments do not fit. The message is ready to print. */
export class ArgumentError extends Error {
  override readonly name = "ArgumentError";

  /** With `argv`, the message marks each faulty argument in its line. */
  constructor(
    readonly issues: readonly ArgumentIssue[],
    argv: readonly string[] = [],
  ) {
    const lines = issues.map((issue) => {
      if (isBuiltInReply(issue)) return issue.message;
      const marked = issue.index !== undefined && issue.index <= argv.length && argv.length > 0;
      return `error: ${issue.message}${marked ? markArgument(maskedLines.get(issue) ?? argv, issue.index) : ""}`;
    });
    super(lines.join("\n"));
  }
}

/** Whether the user asked for text, such as help, in place of a run. The message is that text. */
export function isBuiltInReply({ code }: ArgumentIssue): boolean {
  return code.endsWith("-requested");
}
