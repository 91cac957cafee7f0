import { shareClass, sharedValue } from "../copies/share";
import type { FormatIssue } from "../grammar/ast";
import { underlineArgument, underlineInFormat } from "../text/caret";
import type { ArgumentIssue } from "./issue";

/**
 * Thrown for an invalid format string, such as `port:ui17` where `port:ui16` was meant. This is a
 * bug in the program, not a mistake by its user.
 */
export class FormatError extends Error {
  static {
    shareClass(this, "FormatError");
  }

  override readonly name = "FormatError";

  /** `errorPrefix` starts each message and says where the format is, such as `flag "port"`. */
  constructor(
    /** Everything that is wrong with the format, each with its position. */
    readonly issues: readonly FormatIssue[],
    /** The format string that was rejected. */
    readonly format: string,
    errorPrefix = "format",
  ) {
    const messages = issues.map(({ message, span, omitted }) =>
      omitted
        ? `error: ${message}`
        : `error: ${errorPrefix}: ${message}${underlineInFormat(format, span)}`,
    );
    super(messages.join("\n"));
  }
}

/**
 * For each issue, the command line to print under its message, with secret values hidden.
 *
 * `import` and `require` load separate copies of this package. A program may pass an issue from one
 * copy to the `ArgumentError` of another, so all copies share this map.
 */
const maskedArgvByIssue = sharedValue(
  "maskedArgv",
  () => new WeakMap<ArgumentIssue, readonly string[]>(),
);

/**
 * Keeps secrets out of error messages. An `ArgumentError` prints the command line under each issue.
 * For this issue it will print `masked`, in which secret values are hidden, instead of its argv.
 */
export function setMaskedArgv(issue: ArgumentIssue, masked: readonly string[]): void {
  maskedArgvByIssue.set(issue, masked);
}

/**
 * Maps an issue to another issue that explains it, as `unknown flag "--prot"` explains `--port is
 * required`. An `ArgumentError` that has both issues prints only the explanation.
 */
export const explanationByIssue = sharedValue(
  "explanations",
  () => new WeakMap<ArgumentIssue, ArgumentIssue>(),
);

/**
 * Thrown for an invalid command line. `message` is ready to print, and `issues` has the
 * errors as data. `message` leaves out an issue that only follows from another one.
 *
 * @example
 * ```ts
 * import { ArgumentError, parse } from "argform";
 *
 * try {
 *   parse("port:ui16", ["70000"]);
 * } catch (error) {
 *   if (!(error instanceof ArgumentError)) throw error;
 *   console.log(error.message);
 * }
 * ```
 */
export class ArgumentError extends Error {
  static {
    shareClass(this, "ArgumentError");
  }

  override readonly name = "ArgumentError";

  /** If `argv` is given, the message shows the command line and marks each invalid argument. */
  constructor(
    /** Everything that is wrong with the command line. */
    readonly issues: readonly ArgumentIssue[],
    argv: readonly string[] = [],
  ) {
    const shown = issues.filter((issue) => {
      const explanation = explanationByIssue.get(issue);
      return !explanation || !issues.includes(explanation);
    });
    super(shown.map((issue) => formatIssue(issue, argv)).join("\n"));
  }
}

function formatIssue(issue: ArgumentIssue, argv: readonly string[]): string {
  if (isBuiltInReply(issue)) return issue.message;
  const { index, message } = issue;
  if (index === undefined || index > argv.length || argv.length === 0) return `error: ${message}`;
  return `error: ${message}${underlineArgument(maskedArgvByIssue.get(issue) ?? argv, index)}`;
}

/**
 * Whether the issue is not an error, but holds the output of a flag such as `--help`. Parsing
 * prints nothing, so it returns the help text as the message of a `help-requested` issue.
 */
export function isBuiltInReply({ code }: ArgumentIssue): boolean {
  return code.endsWith("-requested");
}
