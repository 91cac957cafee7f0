// `argform --types FILE` adds the user's own argument types from a JavaScript module. This file
// imports those modules.

import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { dir, file as fileType, path } from "../files/path-types";
import { quoteText } from "../text/visible-text";
import { readThrown } from "../runtime/value-issue";
import { extras, json, regex } from "../types/extras";
import { checkPlugin, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";
import { refuse } from "./options";

/**
 * Builds the registry, or set of types, that the `argform` executable can parse. Each type is
 * defined by an object called a plugin. The registry has the built-in types, the `extras` such as
 * `url` and `date`, the plugins from each `--types` file, and finally `regex`, `json`, `path`,
 * `file` and `dir`.
 */
export async function loadTypes(files: readonly string[]): Promise<Registry> {
  let types: Registry = extras;
  for (const file of files) {
    try {
      types = types.with(...(await importPlugins(file)));
    } catch (error) {
      refuse(`--types ${quoteText(file)}: ${readThrown(error).reason}`);
    }
  }
  return [regex, json, path, fileType, dir].reduce<Registry>(addUnlessConflicting, types);
}

/**
 * Adds one of argform's own types, unless the registry refuses it because it conflicts with a type
 * from a `--types` file. A user's own `json` type therefore wins over argform's.
 */
function addUnlessConflicting(types: Registry, plugin: TypePlugin): Registry {
  try {
    return types.with(plugin);
  } catch {
    return types;
  }
}

/** Imports a `--types` file, and validates the list of plugins that is its default export. */
async function importPlugins(file: string): Promise<TypePlugin[]> {
  if (!existsSync(file)) throw new Error("there is no such file");
  const plugins = defaultExport(await import(pathToFileURL(file).href));
  // An ES module that was compiled to CommonJS has its default export at `default.default`.
  const list = Array.isArray(plugins) ? plugins : defaultExport(plugins);
  if (!Array.isArray(list)) throw new Error("its default export must be a list of plugins");
  return list.map((plugin: unknown) => {
    checkPlugin(plugin);
    return plugin;
  });
}

function defaultExport(module: unknown): unknown {
  return typeof module === "object" && module !== null && "default" in module
    ? module.default
    : undefined;
}
