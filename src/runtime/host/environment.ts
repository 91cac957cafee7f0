/**
 * Whether `process.argv[1]` is the path of a script. Under `node -e` and in a packaged Electron app
 * there is no script, and the user's arguments start at index 1.
 */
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

/** Returns the arguments that the user passed. Throws a TypeError in a browser. */
export function processArguments(): string[] {
  if (typeof process === "undefined") {
    throw new TypeError("there is no process to take arguments from; pass argv");
  }
  return process.argv.slice(hasScript() ? 2 : 1);
}

/**
 * Returns `argv`, or the arguments of the process if `argv` is undefined. Throws a `TypeError` if a
 * caller without static types passes something other than an array.
 */
export function argvOrDefault(argv: readonly string[] = processArguments()): readonly string[] {
  const unchecked: unknown = argv;
  if (!Array.isArray(unchecked))
    throw new TypeError(`argv is a list of strings; got ${typeof unchecked}`);
  return argv;
}

/** Returns the path of the running script or executable, or the empty string in a browser. */
export function programName(): string {
  if (typeof process === "undefined") return "";
  return process.argv[hasScript() ? 1 : 0] ?? process.argv0;
}

/** Reads an environment variable. Returns undefined in a browser, or if Deno denies access. */
export function processVariable(name: string): string | undefined {
  try {
    const value = process.env[name];
    return typeof value === "string" ? value : undefined;
  } catch {
    return undefined;
  }
}

declare const Deno:
  | { permissions?: { querySync?(query: { name: "env"; variable: string }): { state: string } } }
  | undefined;

/** Like `processVariable`, but returns undefined instead of letting Deno ask for access. */
export function variableWithoutPrompt(name: string): string | undefined {
  const wouldPrompt =
    typeof Deno !== "undefined" &&
    Deno.permissions?.querySync?.({ name: "env", variable: name }).state === "prompt";
  return wouldPrompt ? undefined : processVariable(name);
}

/**
 * Reads an environment variable that is meant only for this process, and removes it, so that child
 * processes do not inherit it. The value is kept on `globalThis`, so later calls still return it,
 * even from another copy of this package.
 *
 * Tab completion uses this for the variable with which the shell's script marks a Tab press. A
 * child process that inherited the variable could take its own run for a Tab press too.
 */
export function takeProcessVariable(name: string): string | undefined {
  const key = Symbol.for(`argform.variable.${name}`);
  const taken: unknown = Reflect.get(globalThis, key);
  if (typeof taken === "string") return taken;
  const value = variableWithoutPrompt(name);
  if (value) {
    Reflect.defineProperty(globalThis, key, { value });
    Reflect.deleteProperty(process.env, name);
  }
  return value;
}

/** Whether the program runs on Windows. */
export function isWindows(): boolean {
  return typeof process !== "undefined" && process.platform === "win32";
}
