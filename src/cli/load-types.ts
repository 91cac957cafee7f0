import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { show } from "../text/visible-text";
import { readThrown } from "../runtime/value-issue";
import { extras } from "../types/extras";
import { checkPlugin, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";
import { refuse } from "./options";

/** The built-ins, the extras and the plugins of each file. */
export async function loadTypes(files: readonly string[]): Promise<Registry> {
  let types: Registry = extras;
  for (const file of files) {
    try {
      types = types.with(...(await importPlugins(file)));
    } catch (error) {
      refuse(`--types ${show(file)}: ${readThrown(error).reason}`);
    }
  }
  return types;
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
