import { processVariable } from "../../runtime/host/environment";
import { folderEntries } from "../../runtime/host/file-system";

/**
 * Lists the paths that start with `typed`. The path of a folder ends in a slash. As in a shell, a
 * hidden file is listed only once its dot has been typed.
 */
export function listPaths(typed: string, onlyFolders: boolean): string[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const nameStart = typed.slice(folder.length);
  const isMatch = (name: string): boolean =>
    nameStart === "" ? !name.startsWith(".") : name.startsWith(nameStart);
  return folderEntries(expandHome(folder) || "./", isMatch)
    .filter(({ isFolder }) => isFolder || !onlyFolders)
    .map(({ name, isFolder }) => folder + name + (isFolder ? "/" : ""));
}

function expandHome(folder: string): string {
  const home = folder.startsWith("~/") ? processVariable("HOME") : undefined;
  return home ? home + folder.slice(1) : folder;
}
