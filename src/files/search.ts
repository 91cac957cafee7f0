import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import type { ConfigContext } from "../command/resolve/config-reader";
import { isWindows } from "../runtime/host/environment";
import { homeFolder, workingFolder } from "../runtime/host/file-system";
import { errorCodeOf } from "../runtime/host/output";
import { expandHome } from "./path-types";

/** A config file. In a `package.json`, the settings are one `member`. */
export interface Found {
  readonly path: string;
  readonly member?: string;
}

const EXTENSIONS = [".json", ".jsonc", ".yaml", ".yml", ".toml"];
const WRITABLE_BY_ALL = 0o002;

/** The files of the nearest folder that has any. With the usual names, more than one is a fault. */
export function projectFiles(
  name: string,
  search: readonly string[] | undefined,
  request: ConfigContext,
  extraExtensions: readonly string[] = [],
): Found[] {
  const extraNames = extraExtensions.map((extension) => `${name}.config${extension}`);
  const names = search ?? [
    ...withExtensions(`${name}.config`),
    ...extraNames,
    `.${name}rc`,
    ...withExtensions(`.${name}rc`),
    "package.json",
  ];
  const patterns = search ?? [
    `${name}.config.*`,
    ...extraNames,
    `.${name}rc`,
    `.${name}rc.*`,
    "package.json",
  ];
  const shown = `{${patterns.join()}}`;
  const home = realFolder(homeIn(request));
  for (let folder = workingFolder(); folder !== undefined; folder = dirname(folder)) {
    // Another user could have put a file there.
    const isOpen = !isWindows() && ((statsOf(folder)?.mode ?? 0) & WRITABLE_BY_ALL) !== 0;
    const found = isOpen ? [] : filesIn(folder, names, name);
    if (found.length > 0) return search ? found.slice(0, 1) : found;
    request.searched.push({
      path: join(folder, shown),
      outcome: isOpen ? "passed over: anyone may write here" : "not found",
    });
    if (folder === home || folder === dirname(folder) || statsOf(join(folder, ".git"))) break;
  }
  return [];
}

export function userFiles(name: string, request: ConfigContext): Found[] {
  const home = homeIn(request);
  const base =
    folderIn(request, "XDG_CONFIG_HOME") ??
    (isWindows() ? folderIn(request, "APPDATA") : undefined) ??
    (home && join(home, ".config"));
  if (!base) return [];
  const folder = join(base, name);
  const found = statsOf(folder) ? filesIn(folder, withExtensions("config"), name) : [];
  if (found.length === 0)
    request.searched.push({ path: join(folder, "config.*"), outcome: "not found" });
  return found;
}

function withExtensions(stem: string): string[] {
  return EXTENSIONS.map((extension) => stem + extension);
}

function filesIn(folder: string, names: readonly string[], member: string): Found[] {
  const start = folder.endsWith(sep) ? folder : folder + sep;
  return names.flatMap((name): Found[] => {
    // `resolve` would be most of a search's time.
    const path = /[/\\~]/.test(name) ? resolve(folder, expandHome(name)) : start + name;
    if (!isFile(path)) return [];
    if (name !== "package.json") return [{ path }];
    return hasMember(path, member) ? [{ path, member }] : [];
  });
}

/** What is in a folder that may not be read counts as absent. A link that loops is there, and a fault. */
function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (error) {
    return errorCodeOf(error) === "ELOOP";
  }
}

/** A broken package.json is none of our business, unless it seems to have the member. */
function hasMember(path: string, member: string): boolean {
  let text = "";
  try {
    text = statsOf(path)?.isFile() ? readFileSync(path, "utf8") : "{}";
    const manifest: unknown = JSON.parse(text.trim());
    return typeof manifest === "object" && manifest !== null && Object.hasOwn(manifest, member);
  } catch {
    return text.replace(/\s/g, "").includes(`"${member}":{`);
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function realFolder(path: string): string {
  return statsOf(path) ? realpathSync.native(path) : path;
}

function homeIn(request: ConfigContext): string {
  return folderIn(request, isWindows() ? "USERPROFILE" : "HOME") ?? homeFolder();
}

/** A variable that is empty or relative counts as unset, as the XDG specification asks. */
function folderIn({ variable }: ConfigContext, name: string): string | undefined {
  const value = variable(name);
  return typeof value === "string" && isAbsolute(value) ? value : undefined;
}
