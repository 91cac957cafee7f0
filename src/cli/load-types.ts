import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { dir, file as fileType, path } from "../files/path-types";
import { quoteText } from "../text/visible-text";
import { readThrown } from "../runtime/value-issue";
import { extras, json, regex } from "../types/extras";
import { checkPlugin, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";
import { refuse } from "./options";

/** The built-ins, the extras, the plugins of each file, and then the single plugins. */
export async function loadTypes(files: readonly string[]): Promise<Registry> {
  let types: Registry = extras;
  for (const file of files) {
    try {
      types = types.with(...(await importPlugins(file)));
    } catch (error) {
      refuse(`--types ${quoteText(file)}: ${readThrown(error).reason}`);
    }
  }
  return [regex, json, path, fileType, dir].reduce<Registry>(withIfFree, types);
}

/** A user's code wins over one of ours that is the same, or that would change its formats. */
function withIfFree(types: Registry, plugin: TypePlugin): Registry {
  try {
    return types.with(plugin);
  } catch {
    return types;
  }
}

async function importPlugins(file: string): Promise<TypePlugin[]> {
  if (!existsSync(file)) throw new Error("there is no such file");
  const plugins = defaultOf(await import(pathToFileURL(file).href));
  // A module compiled to CommonJS keeps its default export one level further down.
  const list = Array.isArray(plugins) ? plugins : defaultOf(plugins);
  if (!Array.isArray(list)) throw new Error("its default export must be a list of plugins");
  return list.map((plugin: unknown) => {
    checkPlugin(plugin);
    return plugin;
  });
}

function defaultOf(module: unknown): unknown {
  return typeof module === "object" && module !== null && "default" in module
    ? module.default
    : undefined;
}
