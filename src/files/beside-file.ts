import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { startsAtHome } from "./home";
import { explainDamagedPath, namesDriveOrDevice } from "./windows-paths";

/** Matches a `..` segment anywhere in a path. */
const PARENT_SEGMENT = /(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** Matches the `.` and `..` segments at the start of a path. */
const LEADING_DOT_SEGMENTS = /^(?:\.\.?(?:[/\\]+|$))+/;

/**
 * Makes a relative path from a config file start at that file's folder: `out` in `conf/ship.yaml`
 * becomes `conf/out`. An absolute path, `~/out`, an empty path and `-` are returned unchanged, and
 * so are `D:logs` and `NUL` on Windows.
 *
 * @param configFile Undefined for a config that came through a pipe. Its paths stay relative to the
 * working folder.
 */
export function resolveFromConfigFolder(path: string, configFile: string | undefined): string {
  const folder = dirname(configFile ?? ".");
  if (path === "" || path === "-" || folder === ".") return path;
  if (isAbsolute(path) || startsAtHome(path) || namesDriveOrDevice(path)) return path;
  // A Windows path in double quotes is easily damaged: in "C:\temp", the config parser reads `\t`
  // as a tab. The flag types `path`, `file` and `dir` report that mistake later. Outside Windows,
  // they report it only if the path starts with a drive letter. Putting a folder in front would
  // hide the drive letter, so a damaged path is returned unchanged.
  if (explainDamagedPath(path) !== undefined) return path;
  if (!PARENT_SEGMENT.test(folder) && !PARENT_SEGMENT.test(path)) return join(folder, path);

  // The folder or the path contains `..`, which needs care after a symbolic link. `join` shortens
  // `link/..` to the folder that contains the link, but the operating system goes to the parent of
  // the link's target. So the links in the folder are resolved first. A path such as `name/../x` is
  // appended without `join`, because `name` may be a link too.
  const realFolder = realpathSync.native(folder);
  const base = relative(folder, realFolder) === "" ? folder : realFolder;
  const hasParentAfterName = PARENT_SEGMENT.test(path.replace(LEADING_DOT_SEGMENTS, ""));
  return hasParentAfterName ? base + sep + path : join(base, path);
}
