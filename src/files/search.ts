// Finds the two config files that `configFiles({ name })` reads: the project's and the user's.
// Nothing here parses settings. Each location that has no file is added to `context.searched`,
// which the built-in flag `--show-config` prints.

import { readFileSync, statSync, type Stats } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { ConfigContext } from "../command/resolve/config-reader";
import { isWindows } from "../runtime/host/environment";
import { workingFolder } from "../runtime/host/file-system";
import { errorCodeOf } from "../runtime/host/output";
import type { Environment } from "../types/plugin";
import { expandHome, folderFromVariable, userHome } from "./home";
import { comparablePath, createSharedFolderCheck } from "./shared-folders";

/** A config file that the search found. */
export interface FoundFile {
  readonly path: string;
  /** For a `package.json`, the name of the top-level property that holds the tool's settings. */
  readonly member?: string;
}

const EXTENSIONS = [".json", ".jsonc", ".yaml", ".yml", ".toml"];

/**
 * Finds the project's config file. The search starts in the working folder and climbs to the first
 * folder that has such a file. It goes no higher than the home folder, or than a folder that
 * contains `.git`.
 *
 * A folder that any user may write to, such as /tmp, is skipped, because another user could have
 * put a config file there.
 *
 * @param name The tool's name. For "ship", the usual file names are `ship.config.EXT`, `.shiprc`,
 * `.shiprc.EXT`, and a `package.json` that has a property "ship".
 * @param customNames File names that replace the usual ones.
 * @param extraExtensions More extensions for `NAME.config`, such as ".js".
 * @returns With `customNames`, only the first of them that exists. Otherwise, every file in the
 * folder that has a usual name. The caller reports an error if there are several, such as
 * `ship.config.json` and `.shiprc`.
 */
export function findProjectConfigFiles(
  name: string,
  customNames: readonly string[] | undefined,
  context: ConfigContext,
  extraExtensions: readonly string[] = [],
): FoundFile[] {
  const extraNames = extraExtensions.map((extension) => `${name}.config${extension}`);
  const fileNames = customNames ?? [
    ...withExtensions(`${name}.config`),
    ...extraNames,
    `.${name}rc`,
    ...withExtensions(`.${name}rc`),
    "package.json",
  ];
  const reportedNames = customNames ?? [
    `${name}.config.*`,
    ...extraNames,
    `.${name}rc`,
    `.${name}rc.*`,
    "package.json",
  ];
  const homePath = userHome(context.env);
  const home = homePath === "" ? undefined : comparablePath(homePath);
  const isSharedFolder = createSharedFolderCheck(home);
  for (let folder = workingFolder(); folder !== undefined; folder = dirname(folder)) {
    // `comparable` is compared with `home`, so both must spell a folder in the same way. Windows
    // reports the working folder as it was typed, with any links and in any letter case, so there
    // the path has to be normalized. Other systems already report the real path.
    const comparable = isWindows() ? comparablePath(folder) : folder;
    const isShared = isSharedFolder(comparable);
    const found = isShared ? [] : existingFiles(folder, fileNames, name, context.env);
    if (found.length > 0) return customNames ? found.slice(0, 1) : found;
    context.searched.push({
      path: join(folder, `{${reportedNames.join()}}`),
      outcome: isShared ? "passed over: anyone may write here" : "not found",
    });
    if (comparable === home || folder === dirname(folder) || tryStat(join(folder, ".git"))) break;
  }
  return [];
}

/**
 * Finds the user's config file, `NAME/config.EXT`. The file is under `$XDG_CONFIG_HOME` if that is
 * set, else under `%APPDATA%` on Windows, else under `~/.config`.
 *
 * @returns One file for each extension that exists, so that the caller can refuse two of them.
 */
export function findUserConfigFiles(name: string, context: ConfigContext): FoundFile[] {
  const home = userHome(context.env);
  const configHome =
    folderFromVariable("XDG_CONFIG_HOME", context.env) ??
    (isWindows() ? folderFromVariable("APPDATA", context.env) : undefined) ??
    (home && join(home, ".config"));
  if (!configHome) return [];
  const folder = join(configHome, name);
  const found = tryStat(folder)
    ? existingFiles(folder, withExtensions("config"), name, context.env)
    : [];
  if (found.length === 0)
    context.searched.push({ path: join(folder, "config.*"), outcome: "not found" });
  return found;
}

function withExtensions(stem: string): string[] {
  return EXTENSIONS.map((extension) => stem + extension);
}

/**
 * Returns the files among `fileNames` that exist in `folder`. A `package.json` counts only if it
 * has a top-level property named after the tool.
 */
function existingFiles(
  folder: string,
  fileNames: readonly string[],
  toolName: string,
  env: Environment | undefined,
): FoundFile[] {
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  return fileNames.flatMap((fileName): FoundFile[] => {
    // A plain name is simply appended to the folder, because calling `resolve` for every name would
    // take most of the search's time.
    const isPlainName = !/[/\\~]/.test(fileName);
    const path = isPlainName ? prefix + fileName : resolve(folder, expandHome(fileName, env));
    if (!isFile(path)) return [];
    if (fileName !== "package.json") return [{ path }];
    return packageHasProperty(path, toolName) ? [{ path, member: toolName }] : [];
  });
}

/**
 * Whether a path exists and is not a directory. A file in a folder that the user may not read
 * counts as absent. A symbolic link that loops counts as a file, so that reading it reports the
 * loop.
 */
function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (error) {
    return errorCodeOf(error) === "ELOOP";
  }
}

/**
 * Whether a `package.json` has this top-level property. If the file has a syntax error, its text is
 * searched for the property instead. The error is then reported only for a file that seems to hold
 * the tool's settings, and an unrelated broken `package.json` does not stop the tool.
 */
function packageHasProperty(path: string, property: string): boolean {
  let text = "";
  try {
    text = tryStat(path)?.isFile() ? readFileSync(path, "utf8") : "{}";
    const manifest: unknown = JSON.parse(text.trim());
    return typeof manifest === "object" && manifest !== null && Object.hasOwn(manifest, property);
  } catch {
    return text.replace(/\s/g, "").includes(`"${property}":{`);
  }
}

/** Returns undefined if the path does not exist or cannot be examined. */
function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
