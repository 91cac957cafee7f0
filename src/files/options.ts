// The options of `configFiles`, the function that finds and reads a program's config files. The
// examples use a program named `ship`. The project's file is a config file in the working folder or
// in a folder above it. The user's file holds one person's settings for all projects.

import { checkKinds, throwTypeError } from "../command/options/check-options";
import type { OptionRow } from "../command/options/option-table";

/** The options of `configFiles`. Give at least one of `name`, `flag` and `search`. */
export interface ConfigFilesOptions {
  /**
   * The tool's name, which turns on the standard search. For `"ship"`, the project's file is the
   * nearest `ship.config.json`, `.shiprc` or the like, and it overrides the user's file, such as
   * `~/.config/ship/config.json`.
   */
  readonly name?: string;
  /**
   * The flag with which a user names a config file, by its property name in `flags`: `"config"` for
   * `--config`. When the user gives that flag, its files must exist, and no other file is read.
   */
  readonly flag?: string;
  /**
   * The files to look for, of which the first that exists is read. With `name`, these replace the
   * standard names of the project's file. Without `name`, they are relative to the working folder.
   */
  readonly search?: readonly string[];
  /**
   * The format of a file whose extension does not say, such as `.shiprc`. By default, the format is
   * detected from the file's first line.
   */
  readonly format?: "json" | "yaml" | "toml";
  /**
   * By default, a key that names no flag and no command is an error. `"ignore"` skips such keys,
   * so that an older version of a tool can read a file that was written for a newer one.
   */
  readonly unknownKeys?: "ignore";
  /**
   * Also reads JavaScript and TypeScript files, such as `ship.config.js`, by importing them and
   * taking the default export. This runs the file's code, so it is off by default. Importing is
   * asynchronous: use `main` or `cli.run`, because `parse` and the like then throw a TypeError.
   */
  readonly modules?: boolean;
  /**
   * The imported packages `yaml` and `toml-eslint-parser`. Pass them in a bundled program. By
   * default they are loaded from `node_modules` at run time, so a bundler leaves them out.
   */
  readonly parsers?: { readonly yaml?: object; readonly toml?: object };
}

/**
 * The names of the valid options, so that `checkKinds` can refuse any other name. `kind: "any"`
 * turns off its check of the value, because `checkConfigOptions` does that with better messages.
 */
const OPTIONS: Record<keyof ConfigFilesOptions, OptionRow<never>> = {
  name: { kind: "any" },
  flag: { kind: "any" },
  search: { kind: "any" },
  format: { kind: "any" },
  unknownKeys: { kind: "any" },
  modules: { kind: "any" },
  parsers: { kind: "any" },
};

/** Throws a TypeError for an unknown or invalid option, for callers that have no type checker. */
export function checkConfigOptions(options: ConfigFilesOptions): void {
  checkKinds("configFiles", { ...options }, OPTIONS);
  const unchecked: Partial<Record<keyof ConfigFilesOptions, unknown>> = { ...options };
  const { name, flag, search = [], format = "json", unknownKeys = "ignore" } = unchecked;
  const fail = (reason: string): never => throwTypeError("configFiles", reason);
  if (!Array.isArray(search) || search.some((path) => typeof path !== "string"))
    return fail("search is a list of paths");
  if (name !== undefined && (typeof name !== "string" || !/^[^/\\\0]+$/.test(name)))
    fail("name is a part of a file's name, with no slash");
  if (format !== "json" && format !== "yaml" && format !== "toml")
    fail('format is "json", "yaml" or "toml"');
  if (unknownKeys !== "ignore") fail('unknownKeys is "ignore", or absent');
  if (unchecked.modules !== undefined && typeof unchecked.modules !== "boolean")
    fail("modules is true or false");
  const canFindFiles =
    flag === undefined ? search.length > 0 || name !== undefined : typeof flag === "string";
  if (!canFindFiles) fail('give the option name, flag or search, as in { name: "ship" }');
}
