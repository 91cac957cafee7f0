// Decides which folders the search for a project's config file must skip, because another user of
// the machine could have put a file there.
import { realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { isWindows, processVariable } from "../runtime/host/environment";

/** The bit of a POSIX file mode that lets every user write. */
const WRITABLE_BY_ALL = 0o002;

/**
 * Returns a form of a path that is the same for every way to write it, so that two paths can be
 * compared. Links are resolved, and on Windows the result is in lower case.
 */
export function comparablePath(path: string): string {
  let realPath: string;
  try {
    realPath = realpathSync.native(path);
  } catch {
    realPath = resolve(path);
  }
  return isWindows() ? realPath.toLowerCase() : realPath;
}

/**
 * Returns a function that tells whether a folder is shared, which means that every user of the
 * machine may write to it. Both `home` and the folder to test must come from `comparablePath`.
 *
 * @param home The current user's home folder. On Windows, a drive's root and the TEMP folder
 * normally count as shared, but not if they are also the home folder.
 */
export function createSharedFolderCheck(home: string | undefined): (folder: string) => boolean {
  return isWindows() ? windowsCheck(home) : isWritableByAll;
}

function isWritableByAll(folder: string): boolean {
  try {
    return (statSync(folder).mode & WRITABLE_BY_ALL) !== 0;
  } catch {
    return false;
  }
}

/**
 * Node cannot read the permissions of a Windows folder, so this check lists the folders that are
 * usually shared. Environment variables such as `TEMP` say where those folders are. They are read
 * from the real process, and not from the `env` option that a program can pass to the parser.
 * Otherwise `env: {}` would make the TEMP folder count as private.
 */
function windowsCheck(home: string | undefined): (folder: string) => boolean {
  const variable = (name: string): string | undefined => processVariable(name) || undefined;
  const systemRoot = variable("SystemRoot") ?? "C:\\Windows";
  const systemDrive = dirname(systemRoot);
  // Every user may write to these two folders, and also to all of their subfolders.
  const sharedTrees = [
    join(systemRoot, "Temp"),
    variable("PUBLIC") ?? join(systemDrive, "Users", "Public"),
  ].map((folder) => comparablePath(folder) + sep);
  const sharedFolders = [
    variable("ProgramData") ?? join(systemDrive, "ProgramData"),
    variable("TEMP"),
    variable("TMP"),
  ].flatMap((folder) => (folder === undefined ? [] : comparablePath(folder)));

  return (folder) => {
    if (sharedTrees.some((tree) => (folder + sep).startsWith(tree))) return true;
    const isDriveRoot = folder === dirname(folder);
    return folder !== home && (isDriveRoot || sharedFolders.includes(folder));
  };
}
