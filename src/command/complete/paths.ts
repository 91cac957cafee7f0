import { processVariable } from "../../runtime/host/environment";
import { folderEntries } from "../../runtime/host/file-system";

/** The paths that start with what is typed. A folder's ends in a slash. */
export function pathsStarting(typed: string, onlyFolders: boolean): string[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const start = typed.slice(folder.length);
  const home = folder.startsWith("~/") ? processVariable("HOME") : undefined;
  const isWanted = (name: string): boolean =>
    name.startsWith(start) && (start !== "" || !name.startsWith("."));
  return folderEntries(home ? home + folder.slice(1) : folder || "./", isWanted).flatMap(
    ({ name, isFolder }) => (isFolder ? `${folder}${name}/` : onlyFolders ? [] : folder + name),
  );
}
