/** The one module that reads the process's arguments and environment, prints, and exits. */

export type Stream = "stdout" | "stderr";

/** The arguments after the script's name. */
export function processArguments(): string[] {
  if (typeof process === "undefined") {
    throw new TypeError("there is no process to take arguments from; pass argv");
  }
  const evaluating = process.execArgv.some((option) =>
    /^(?:-e|-pe?|--eval|--print)(?:=|$)/.test(option),
  );
  const packagedElectron =
    "electron" in process.versions &&
    !Reflect.get(process, "defaultApp") &&
    !process.env.ELECTRON_RUN_AS_NODE;
  return process.argv.slice(evaluating || packagedElectron ? 1 : 2);
}

export function processEnvironment(): Readonly<Record<string, string | undefined>> {
  return typeof process === "undefined" ? {} : process.env;
}

export function programName(): string {
  return typeof process === "undefined" ? "" : (process.argv[1] ?? process.argv0);
}

export function terminalOf(stream: Stream): { isTerminal: boolean; width: number; color: boolean } {
  const output: { isTTY?: boolean; columns?: number } = process[stream];
  const { NO_COLOR, TERM, COLUMNS } = process.env;
  const isTerminal = output.isTTY === true;
  const width = [output.columns ?? 0, Number(COLUMNS)].find((columns) => columns > 0) ?? 80;
  return { isTerminal, width, color: isTerminal && !NO_COLOR && TERM !== "dumb" };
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
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function exit(status: number): never {
  return process.exit(status);
}

/** Prints and exits. Output that cannot be written, as on a full disk, makes the status 1. */
export function finish(status: number, stdout: string, stderr = ""): never {
  try {
    if (stdout) write("stdout", stdout);
    if (stderr) write("stderr", stderr);
  } catch (error) {
    console.error(`error: cannot write the output: ${error instanceof Error ? error.message : ""}`);
    return exit(status || 1);
  }
  return exit(status);
}
