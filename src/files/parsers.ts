import { realpathSync } from "node:fs";
import { extname } from "node:path";
import { codeOf, programName, requireFrom } from "../runtime/host";
import { asDeclared } from "../types/as-declared";
import { Malformed, type Node } from "./document";
import { readJson } from "./read-json";
import { readToml } from "./read-toml";
import { readYaml } from "./read-yaml";

/** The modules `yaml` and `toml-eslint-parser`, for a bundle, where they cannot be looked up. */
export interface Parsers {
  readonly yaml?: object;
  readonly toml?: object;
}

/** Chooses by the extension. A file with none, such as `.shiprc`, is JSON if it looks it, else YAML. */
export function readDocument(path: string, text: string, parsers: Parsers): Node | undefined {
  const extension =
    extname(path).toLowerCase() || (/^\s*(?:[{/]|$)/.test(text) ? ".json" : ".yaml");
  if (extension === ".json" || extension === ".jsonc") return readJson(text);
  if (extension === ".yaml" || extension === ".yml")
    return readYaml(text, asDeclared(parsers.yaml ?? load("YAML", "yaml")));
  if (extension === ".toml")
    return readToml(text, asDeclared(parsers.toml ?? load("TOML", "toml-eslint-parser")));
  throw new Malformed(0, "a config file's name ends in .json, .jsonc, .yaml, .yml or .toml");
}

function load(kind: string, name: string): unknown {
  try {
    return requireFrom(
      typeof __filename === "string" ? __filename : realpathSync(programName()),
      name,
    );
  } catch (error) {
    if (codeOf(error) !== "MODULE_NOT_FOUND") throw error;
    throw new Malformed(
      0,
      `reading ${kind} needs the package "${name}"; install it with: npm install ${name}`,
    );
  }
}
