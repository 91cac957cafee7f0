/** The one module that reads the process's arguments and environment, prints, and exits. */

export type Stream = "stdout" | "stderr";

/** Anything that takes text. A terminal also tells its width. */
export interface Output {
  write(text: string): unknown;
}

/** Under `node -e` and in packaged Electron, argv holds no script. */
function hasScript(): boolean {
  const evaluating = process.execArgv.some((option) =>
    /^(?:-e|-pe?|--eval|--print)(?:=|$)/.test(option),
  );
  const packagedElectron =
    "electron" in process.versions &&
    !Reflect.get(process, "defaultApp") &&
    !process.env.ELECTRON_RUN_AS_NODE;
  return !evaluating && !packagedElectron;
}

/** The arguments after the script's name. */
export function processArguments(): string[] {
  if (typeof process === "undefined") {
    throw new TypeError("there is no process to take arguments from; pass argv");
  }
  return process.argv.slice(hasScript() ? 2 : 1);
}

export function programName(): string {
  if (typeof process === "undefined") return "";
  return process.argv[hasScript() ? 1 : 0] ?? process.argv0;
}

/** A variable that the host does not let us read, as Deno may not, is absent. */
export function processVariable(name: string): string | undefined {
  try {
    const value = process.env[name];
    return typeof value === "string" ? value : undefined;
  } catch {
    return undefined;
  }
}

export function isWindows(): boolean {
  return process.platform === "win32";
}

/** An empty `HOME` counts as unset. Empty if the system knows no home either. */
export function homeFolder(): string {
  try {
    const { homedir, userInfo } = process.getBuiltinModule("node:os");
    return homedir() || userInfo().homedir;
  } catch {
    return "";
  }
}

/** Undefined if the folder has been removed. */
export function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** Waits a moment for a descriptor that is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

declare const Deno:
  | { permissions: { querySync(what: { name: "env"; variable: string }): { state: string } } }
  | undefined;

/** The looks of help are not worth one of Deno's prompts for permission. */
function terminalVariable(variable: string): string | undefined {
  const allowed =
    typeof Deno === "undefined" ||
    Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return allowed ? processVariable(variable) : undefined;
}

export function terminalOf(output: Output): { isTerminal: boolean; width: number; color: boolean } {
  const isTerminal = Reflect.get(output, "isTTY") === true;
  const columns = [Reflect.get(output, "columns"), terminalVariable("COLUMNS")].map(Number);
  const forced = terminalVariable("FORCE_COLOR");
  const color = forced
    ? forced !== "0" && forced !== "false"
    : isTerminal && !terminalVariable("NO_COLOR") && terminalVariable("TERM") !== "dumb";
  return { isTerminal, width: columns.find((count) => count > 0) ?? 80, color };
}

/** Loads a package as the file `from` would. No bundler follows this, so the package is optional. */
export function requireFrom(from: string, name: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(from)(name);
}

/** `folder` ends in a slash. One that cannot be read is empty. */
export function folderEntries(
  folder: string,
  isWanted: (name: string) => boolean,
): { name: string; isFolder: boolean }[] {
  try {
    const { readdirSync, existsSync } = process.getBuiltinModule("node:fs");
    return readdirSync(folder)
      .filter(isWanted)
      .map((name) => ({ name, isFolder: existsSync(`${folder}${name}/.`) }));
  } catch {
    return [];
  }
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
