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
