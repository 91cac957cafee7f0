// How a config file becomes flag values:
//
// 1. This file chooses which files to read, with search.ts for the standard locations.
// 2. layer.ts decodes each file, and parses it into the tree that document.ts defines.
//    A JavaScript file is run by import-module.ts, and read-module.ts builds the same tree from it.
// 3. settings.ts matches the tree's keys to flags and commands.
// 4. supplied.ts turns each value into text, which the flag's type then parses like an argument.
//
// The result for each file is a layer: a function that takes a flag, and returns the file's value
// for that flag. A module is a config file that is written in JavaScript or TypeScript.
//
// A mistake in a file is never thrown. It is added to the errors of the command line, with the
// file's name, line and column.

import type { CommandNode } from "../command/compile/command-node";
import { childrenOf, flagsDeclaredIn, rootOf, selfAndDescendants } from "../command/compile/tree";
import { didYouMean } from "../command/options/advice";
import { throwTypeError } from "../command/options/check-options";
import {
  READ_CONFIG,
  type ConfigContext,
  type SourceLayer,
} from "../command/resolve/config-reader";
import { ownValue } from "../runtime/elements";
import { escapeInvisible, quoteText, shorten } from "../text/visible-text";
import { expandHome } from "./home";
import { importModuleAsLayer, parseFileAsLayer } from "./layer";
import { checkConfigOptions, type ConfigFilesOptions } from "./options";
import { isModulePath } from "./parsers";
import { isStream, readBytes } from "./read-bytes";
import { findProjectConfigFiles, findUserConfigFiles, type FoundFile } from "./search";
import { isAbsent, describeSystemError } from "./system-errors";

/** With the option `modules`, the search also finds `NAME.config` with these extensions. */
const MODULE_EXTENSIONS = [".js", ".mjs", ".cjs", ".ts"];

/** The layer of a JSON, YAML or TOML file, or a module that has yet to be imported. */
type FoundLayer = SourceLayer | { readonly importModule: () => Promise<SourceLayer> };

/**
 * Reads flag values from JSON, YAML and TOML files. Pass the result as the `config` option of
 * `main`, `parse` or `run`. The command line and environment variables override the files. A
 * mistake in a file is reported like one on the command line, with the file's name, line and
 * column.
 *
 * @example
 * ```ts
 * import { command } from "argform";
 * import { configFiles } from "argform/files";
 *
 * const cli = command({ flags: { config: "s", port: "ui16=8080" } });
 * // Reads the file that --config names, or else finds ship.config.json, .shiprc and the like.
 * const config = configFiles({ name: "ship", flag: "config" });
 * console.log(cli.parse([], { config }).flags.port);
 * ```
 */
export function configFiles(options: ConfigFilesOptions): () => object {
  checkConfigOptions(options);
  // A pipe can be read only once, but a program may parse its command line several times.
  const pipeContents = new Map<string, Uint8Array>();
  return () => ({
    [READ_CONFIG](context: ConfigContext) {
      // Importing a module is asynchronous, so a synchronous method such as `parse` cannot do it.
      // The error is thrown even if no module exists, so that the program's author sees it before
      // any user does.
      if (options.modules && !context.canAwait && !context.isCompleting) {
        throwTypeError(
          "configFiles",
          'modules: true needs an asynchronous caller; use await cli.run(…), or main from "argform/app"',
        );
      }
      const layers = readLayers(options, context, pipeContents);
      return layers.every((layer) => typeof layer === "function") ? layers : importModules(layers);
    },
  });
}

/**
 * Imports the modules one at a time, so that their code runs and reports errors in a fixed order.
 */
async function importModules(found: readonly FoundLayer[]): Promise<SourceLayer[]> {
  const layers: SourceLayer[] = [];
  for (const layer of found)
    layers.push(typeof layer === "function" ? layer : await layer.importModule());
  return layers;
}

/** Reads every config file that applies, and returns one layer for each, highest priority first. */
function readLayers(
  options: ConfigFilesOptions,
  context: ConfigContext,
  pipeContents: Map<string, Uint8Array>,
): FoundLayer[] {
  const { name, flag, search } = options;
  const { searched, errors, env } = context;

  const addIssue = (
    code: "unreadable-config" | "invalid-config",
    path: string,
    reason: string,
  ): void => {
    const message = escapeInvisible(`${shorten(path, 1000)}: ${reason}`);
    errors.add({ kind: "file", issue: { code, message, source: "config" } });
  };

  /**
   * Reads one file, and returns its layer in a list. The list is empty if the file is unreadable or
   * must be skipped. Returns undefined if the file does not exist and `mustExist` is false. For a
   * package.json, `member` names the property that holds the settings.
   */
  const read = ({ path, member }: FoundFile, mustExist: boolean): FoundLayer[] | undefined => {
    const isPipe = isStream(path);
    const isModule = options.modules === true && !isPipe && isModulePath(path);
    // Tab completion must not block while it waits for input from a pipe.
    if (isPipe && context.isCompleting) return [];
    let bytes: Uint8Array;
    try {
      bytes = pipeContents.get(path) ?? readBytes(path);
    } catch (error) {
      if (!mustExist && isAbsent(error)) {
        searched.push({ path, outcome: "not found" });
        return undefined;
      }
      addIssue(
        "unreadable-config",
        path,
        `cannot read this config file: ${describeSystemError(error)}`,
      );
      return [];
    }
    if (isPipe) pipeContents.set(path, bytes);
    searched.push({ path, outcome: "read" });
    const contents = { path, member, bytes, isPipe };
    if (!isModule) return [parseFileAsLayer(contents, options, context)];
    // Tab completion must not run code from the folder that the user happens to be in.
    if (context.isCompleting) return [];
    return [{ importModule: () => importModuleAsLayer(contents, options, context) }];
  };

  const readFirstExisting = (paths: readonly string[]): FoundLayer[] => {
    for (const path of paths) {
      const layers = read({ path: expandHome(path, env) }, false);
      if (layers) return layers;
    }
    return [];
  };

  /**
   * Reads the file that a search found. If the search found two in one folder, such as
   * `ship.config.json` and `.shiprc`, this reports an error and reads neither.
   */
  const readOnlyMatch = ([first, second]: readonly FoundFile[]): FoundLayer[] => {
    if (!first) return [];
    if (!second) return read(first, true) ?? [];
    addIssue(
      "invalid-config",
      first.path,
      `this folder has a second config file, ${second.path}; keep one of the two`,
    );
    return [];
  };

  const flagPaths = flag === undefined ? [] : configFlagPaths(flag, context);
  if (flagPaths === "no-config") return [];
  if (flag !== undefined && context.origins[flag] !== "default" && flagPaths.length > 0)
    return flagPaths.flatMap((path) => read({ path: expandHome(path, env) }, true) ?? []);

  // The user did not choose a file with a flag such as `--config`. Up to two kinds of file are read
  // instead, and the project's file overrides the user's:
  //
  // 1. The project's file. If the flag has a default, such as "ship.json", `flagPaths` holds it,
  //    and that file is used if it exists. Otherwise, with `name: "ship"`, a file such as
  //    `ship.config.json` is searched for from the working folder upwards. Without the option
  //    `name`, the first path in the option `search` that exists is used.
  // 2. The user's personal file, such as `~/.config/ship/config.json`. It is read only if the
  //    option `name` is set.
  const defaults = flagPaths.flatMap((path) => readFirstExisting([path]));
  if (name === undefined) return defaults.length > 0 ? defaults : readFirstExisting(search ?? []);
  const extraExtensions = options.modules ? MODULE_EXTENSIONS : [];
  const project =
    defaults.length > 0
      ? defaults
      : readOnlyMatch(findProjectConfigFiles(name, search, context, extraExtensions));
  return [...project, ...readOnlyMatch(findUserConfigFiles(name, context))];
}

/**
 * Returns the paths given to the flag that chooses the config files, as in `--config a.json`. `key`
 * is that flag's property name in `flags`. The result is one of these:
 *
 * - The paths, highest priority first. The last path on the command line has the highest priority.
 * - An empty list, if the command does not have the flag, or if the flag holds no path.
 * - `"no-config"`, if no file at all should be read, as after `--no-config` or an invalid value.
 */
function configFlagPaths(
  key: string,
  { command, flags, origins }: ConfigContext,
): string[] | "no-config" {
  if (!Object.hasOwn(flags, key)) {
    const root = rootOf(command);
    if (declaresFlag(root, key)) return [];
    const keys = flagsDeclaredIn(selfAndDescendants(root)).map((flag) => flag.key);
    throwTypeError("configFiles", `there is no flag ${quoteText(key)}${didYouMean(key, keys)}`);
  }
  const value = ownValue(flags, key);
  const isFromUser = (ownValue(origins, key) ?? "default") !== "default";
  const isInvalid = isFromUser && value === undefined;
  const isEmptyList = isFromUser && Array.isArray(value) && value.length === 0;
  if (value === false || isEmptyList || isInvalid) return "no-config";
  if (value === undefined || value === null || value === true) return [];
  const paths: unknown[] = [value].flat();
  if (!paths.every((path) => typeof path === "string"))
    throwTypeError(
      "configFiles",
      `the flag ${quoteText(key)} must give a path, or a list of paths`,
    );
  return paths.filter((path) => path !== "").reverse();
}

/**
 * Whether a command or any of its subcommands declares the flag. The search stops at the first
 * match, because reading a command's flags for the first time may compile its definition, which is
 * slow.
 */
function declaresFlag(command: CommandNode, key: string): boolean {
  return command.flags.has(key) || childrenOf(command).some((child) => declaresFlag(child, key));
}
