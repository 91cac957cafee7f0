// The result of one run of the `argform` executable. A shell script calls the executable to parse
// the script's own arguments, and runs its output as code: `eval "$(argform --shell …)"`.

import type { OutputAndStatus } from "../command/run/render-reply";
import { escapeInvisible } from "../text/visible-text";

/** The executable's output and exit status. */
export type Outcome = OutputAndStatus;

/** The script that called the executable. */
export interface Caller {
  /** The script's name, from `--script` or `--name`. Error messages start with it. */
  readonly name: string | undefined;
  /**
   * The shell command that makes the caller stop: `exit` for a script, and `return` for a shell
   * function. It is undefined when the output is not meant for `eval`.
   */
  readonly stop: "exit" | "return" | undefined;
}

/** An outcome that prints `stdout` and exits with status 0. */
export function success(stdout: string): Outcome {
  return { status: 0, stdout, stderr: "" };
}

/**
 * An outcome that prints `message` on stderr and exits with `status`. `eval "$(argform …)"` ignores
 * that status, so a shell script also gets code such as `exit 1` on stdout.
 */
export function failure(status: number, message: string, { name, stop }: Caller): Outcome {
  const named = name
    ? message.replace(/^error:/gm, () => `${escapeInvisible(name)}: error:`)
    : message;
  return { status, stdout: stop ? `${stop} ${status}\n` : "", stderr: `${named}\n` };
}
