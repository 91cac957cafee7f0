// Turns an error that ends a program into the text and the exit status that `main` reports. A
// `UsageError` is what a handler throws to reject the user's input. For such an error, or an
// invalid command line, the caller has already put the message and a usage hint in `usageText`.

import type { Program } from "../command/compile/program";
import { formatErrorLine, escapeKeepingLineBreaks, type Failure } from "../command/run/dispatch";

/** The text that `main` prints on stderr for an error, and the resulting exit status. */
export interface ErrorReport {
  readonly status: number;
  readonly text: string;
}

/**
 * Decides how to report an error. There are three cases:
 *
 * - An invalid command line or a `UsageError` comes with `usageText`, which is printed as it is.
 * - For an error with an `exitCode` from 1 to 255, only the message is printed.
 * - Anything else is taken for a bug, so its stack is printed, and the status is 1.
 *
 * `program` is undefined if the root command's definition was invalid.
 */
export function buildErrorReport(
  { error, usageText }: Failure,
  program: Program | undefined,
): ErrorReport {
  if (usageText !== undefined && program) return { status: program.usageStatus, text: usageText };
  const exitCode = memberOf(error, "exitCode");
  if (
    typeof exitCode === "number" &&
    Number.isInteger(exitCode) &&
    exitCode > 0 &&
    exitCode < 256
  ) {
    const message = memberOf(error, "message");
    const text = typeof message === "string" ? message : `exit status ${exitCode}`;
    return { status: exitCode, text: `${formatErrorLine(text)}\n` };
  }
  const stacks = withCauses(error).map(stackOf);
  return { status: 1, text: `${escapeKeepingLineBreaks(stacks.join("\nCaused by: "))}\n` };
}

/** An error, its `cause`, the cause of that, and so on. */
function withCauses(error: unknown): unknown[] {
  const chain = new Set([error]);
  // A Set's iterator also visits the causes that the loop adds. A Set holds each value once, so the
  // loop stops even if the causes form a cycle.
  for (const link of chain) {
    const cause = memberOf(link, "cause");
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

/** Returns the error's stack trace. A thrown value without one, such as `42`, gives `error: 42`. */
function stackOf(error: unknown): string {
  const stack = memberOf(error, "stack");
  if (typeof stack === "string") return stack;
  const toText: (value: unknown) => string = typeof error === "object" ? JSON.stringify : String;
  try {
    return `error: ${toText(error)}`;
  } catch {
    return "error: an object that cannot be printed was thrown";
  }
}

function memberOf(error: unknown, name: string): unknown {
  return Reflect.get(Object(error), name);
}
