// The parser uses the `process` global only through the files in this folder, so that the rest of
// it can run in a browser. This file writes to stdout and stderr, and exits the process.

/** The name of one of the process's output streams. */
export type Stream = "stdout" | "stderr";

/** Somewhere to write text, such as `process.stdout` or a test's stand-in for it. */
export interface Output {
  /** Receives the text, which includes its own line breaks. The return value is ignored. */
  write(text: string): unknown;
}

/**
 * Sleeps for a millisecond. Call this before retrying a synchronous read or write that failed with
 * EAGAIN, which means that a non-blocking pipe is empty (for a read) or full (for a write).
 */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** `process.stdout` or `process.stderr`. */
export function processStream(stream: Stream): Output {
  return process[stream];
}

/** The `code` of a system error, such as `"ENOENT"`. Safe to call on anything that was thrown. */
export function errorCodeOf(error: unknown): unknown {
  return Reflect.get(Object(error), "code");
}

/** Whether a write failed because the reader closed the pipe, as in `program | head -1`. */
export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "EOF", "ECONNRESET"].some((code) => code === errorCodeOf(error));
}

function ignoreClosedPipe(error: unknown): void {
  if (!isClosedPipe(error)) throw error;
}

/**
 * Returns `process.stdout` or `process.stderr`, with an error listener installed. From then on, a
 * write to a closed pipe is ignored and does not crash the process.
 */
export function streamIgnoringClosedPipe(stream: Stream): Output {
  return process[stream].off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
}

/** Calls `listener` when a write to stdout finds the pipe closed. Other write errors are thrown. */
export function onStdoutClosed(listener: () => void): void {
  process.stdout.on("error", (error) => {
    ignoreClosedPipe(error);
    listener();
  });
}

/** Resolves when stdout and stderr have written everything that they have buffered. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
}

/** Writes all of `text` synchronously, so that an exit cannot cut it off. Ignores a closed pipe. */
export function write(stream: Stream, text: string): void {
  const output = process[stream];
  if (output.isTTY) {
    output.write(text);
    return;
  }
  // `node:fs` is loaded here, and not with an import statement, so that bundlers do not try to
  // include it in a browser bundle.
  const { writeSync } = process.getBuiltinModule("node:fs");
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(stream === "stdout" ? 1 : 2, bytes, written);
    } catch (error) {
      if (isClosedPipe(error)) return;
      if (errorCodeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
}

/** Sets `process.exitCode`. A status of 0 does not overwrite a code that the program set itself. */
export function setExitStatus(status: number): void {
  process.exitCode = status || (process.exitCode ?? 0);
}

/** Ends the process at once. Without a `status`, it uses `process.exitCode`. */
export function exit(status?: number): never {
  return process.exit(status ?? process.exitCode);
}

/**
 * Prints both texts, and exits with `status`. If the output cannot be written, as on a full disk, a
 * status of 0 becomes 1.
 */
export function printAndExit(status: number, stdout: string, stderr = ""): never {
  try {
    if (stdout) write("stdout", stdout);
    if (stderr) write("stderr", stderr);
  } catch (error) {
    console.error(`error: cannot write the output: ${error instanceof Error ? error.message : ""}`);
    return exit(status || 1);
  }
  return exit(status);
}
