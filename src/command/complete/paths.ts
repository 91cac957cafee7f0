import { isWindows, processVariable } from "../../runtime/host/environment";
import { folderEntries, homeFolder } from "../../runtime/host/file-system";

/**
 * Lists the paths that start with `typed`, for Tab completion: `src/ma` may give `src/main.ts` and
 * `src/manual/`. A folder gets a trailing slash, or a backslash if that is the last separator in
 * `typed`. As in a shell, a hidden file is listed only once its dot has been typed.
 */
export function listPaths(typed: string, onlyFolders: boolean): string[] {
  const folder = typed.slice(0, lastSeparatorIndex(typed) + 1);
  const separator = folder.at(-1) ?? "/";
  const nameStart = comparable(typed.slice(folder.length));
  const isMatch = (name: string): boolean =>
    nameStart === "" ? !name.startsWith(".") : comparable(name).startsWith(nameStart);
  return folderEntries(expandHome(folder) || "./", isMatch)
    .filter(({ isFolder }) => isFolder || !onlyFolders)
    .map(({ name, isFolder }) => folder + name + (isFolder ? separator : ""));
}

/**
 * Replaces the `~` of a path that starts with `~/`, or on Windows with `~\`, by the home folder.
 */
export function expandHome(path: string): string {
  if (!path.startsWith("~") || lastSeparatorIndex(path.slice(0, 2)) !== 1) return path;
  const home = isWindows() ? homeFolder() : processVariable("HOME");
  return home ? home + path.slice(1) : path;
}

function lastSeparatorIndex(path: string): number {
  return Math.max(path.lastIndexOf("/"), isWindows() ? path.lastIndexOf("\\") : -1);
}

/** Windows ignores case in the names of files. */
function comparable(name: string): string {
  return isWindows() ? name.toLowerCase() : name;
}
