import type { ExitOutput } from "../command/run/exit-output";
import { escapeInvisible } from "../text/visible-text";

/** What the executable prints, and its exit status. */
export type Outcome = ExitOutput;

/** Who reads the output. */
export interface Caller {
  /** The script's name, for messages. */
  readonly name: string | undefined;
  /** For a shell that evaluates the output, the command that ends the script or function. */
  readonly stop: "exit" | "return" | undefined;
}

export function success(stdout: string): Outcome {
  return { status: 0, stdout, stderr: "" };
}

/** `eval "$(…)"` ignores the status, so a shell script is stopped by the text it evaluates. */
export function failure(status: number, message: string, { name, stop }: Caller): Outcome {
  const named = name
    ? message.replace(/^error:/gm, () => `${escapeInvisible(name)}: error:`)
    : message;
  return { status, stdout: stop ? `${stop} ${status}\n` : "", stderr: `${named}\n` };
}
