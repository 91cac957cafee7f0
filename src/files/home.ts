// Finds the user's home folder, and folders named by variables such as `XDG_CONFIG_HOME`. The
// parameter `env` holds the variables that a caller passed for use in place of `process.env`.
import { isAbsolute, sep } from "node:path";
import { isWindows, processVariable } from "../runtime/host/environment";
import { homeFolder } from "../runtime/host/file-system";
import type { Environment } from "../types/plugin";

/**
 * Returns the folder in the environment variable `name`. The variable is read from `env`, or from
 * the process if `env` is undefined. An empty or relative path counts as unset, as the XDG Base
 * Directory specification asks.
 */
export function folderFromVariable(name: string, env: Environment | undefined): string | undefined {
  const value: unknown = env ? env[name] : processVariable(name);
  return typeof value === "string" && isAbsolute(value) ? value : undefined;
}

/**
 * The home folder according to `env`, or else according to the system. It is "" if neither has one.
 */
export function userHome(env: Environment | undefined): string {
  return folderFromVariable(isWindows() ? "USERPROFILE" : "HOME", env) ?? homeFolder();
}

/** Whether a path is `~`, or starts with `~` and a slash. */
export function startsAtHome(path: string): boolean {
  return path === "~" || path.startsWith("~/") || path.startsWith(`~${sep}`);
}

/**
 * Replaces a leading `~` with the home folder. argform does this itself because no shell expands
 * `--out=~/x` or a value in a config file.
 */
export function expandHome(path: string, env: Environment | undefined): string {
  return startsAtHome(path) ? (userHome(env) || "~") + path.slice(1) : path;
}
