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
