export type Stream = "stdout" | "stderr";

/** Anything that takes text. A terminal also tells its width. */
export interface Output {
  write(text: string): unknown;
}

/** Waits a moment for a descriptor that is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

export function processStream(stream: Stream): Output {
  return process[stream];
}

export function errorCodeOf(error: unknown): unknown {
  return Reflect.get(Object(error), "code");
}

function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "EOF", "ECONNRESET"].some((code) => code === errorCodeOf(error));
}

function ignoreClosedPipe(error: unknown): void {
  if (!isClosedPipe(error)) throw error;
}

/** The process's stream, from now on with no fault when its reader goes away, as `head` does. */
export function streamIgnoringClosedPipe(stream: Stream): Output {
  return process[stream].off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
}

/** Returns once all of `text` is written, so an exit cannot cut it off. A closed pipe is no fault. */
export function write(stream: Stream, text: string): void {
  const output = process[stream];
  if (output.isTTY) {
    output.write(text);
    return;
  }
  // Not an import, so that a browser bundle needs no Node modules.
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

/** A status of 0 leaves one that the program has set itself. */
export function setExitStatus(status: number): void {
  process.exitCode = status || (process.exitCode ?? 0);
}

export function exit(status: number): never {
  return process.exit(status);
}

/** Prints and exits. Output that cannot be written, as on a full disk, makes the status 1. */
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
