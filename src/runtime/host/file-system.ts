// Access to the file system for code that must also load in a browser. Node's modules are fetched
// with `process.getBuiltinModule` when a function is called, so a bundler sees no `node:` import.

/**
 * The user's home folder. If `HOME` is empty, the folder comes from the system's user database.
 * Returns "" if the system does not know it either.
 */
export function homeFolder(): string {
  try {
    const { homedir, userInfo } = process.getBuiltinModule("node:os");
    return homedir() || userInfo().homedir;
  } catch {
    return "";
  }
}

/** The working folder of the process, or undefined if that folder has been removed. */
export function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/**
 * Loads the package `name`, resolved as if the file at the path `from` had called `require`.
 * Bundlers ignore this call, so a program still builds when an optional package is not installed.
 */
export function requireFrom(from: string, name: string): unknown {
  return process.getBuiltinModule("node:module").createRequire(from)(name);
}

/**
 * Lists the entries of a folder whose names pass `isWanted`. A link to a folder counts as a folder.
 * Returns an empty list if the folder cannot be read.
 *
 * @param folder A path that ends in a slash.
 */
export function folderEntries(
  folder: string,
  isWanted: (name: string) => boolean,
): { name: string; isFolder: boolean }[] {
  try {
    return process
      .getBuiltinModule("node:fs")
      .readdirSync(folder)
      .filter(isWanted)
      .map((name) => ({ name, isFolder: isFolder(folder + name) }));
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return process.getBuiltinModule("node:fs").statSync(path).isDirectory();
  } catch {
    return false;
  }
}
