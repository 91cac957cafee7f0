// Decides whether a config file is JSON, YAML or TOML, and passes its text to the right parser.

import { extname } from "node:path";
import { asDeclared } from "../types/as-declared";
import { type ConfigFormat, type ConfigNode } from "./document";
import type { ConfigFilesOptions } from "./options";
import { loadParser } from "./parser-packages";
import { readJson } from "./read-json";
import { readToml } from "./read-toml";
import { readYaml } from "./read-yaml";

const FORMAT_BY_EXTENSION = new Map<string, ConfigFormat>([
  [".json", "json"],
  [".jsonc", "json"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

/** Matches a line that only TOML would start with: a header such as `[push]`, or `key =`. */
const TOML_START =
  /^(?:\[\[?[\w."' -]+\]\]?\s*(?:#|$)|[\w."'-]+(?:[ \t]*\.[ \t]*[\w"'-]+)*[ \t]*=)/;

/** Whether a file's extension says that it is JavaScript or TypeScript. */
export function isModulePath(path: string): boolean {
  return /^\.[cm]?[jt]s$/i.test(extname(path));
}

/**
 * Chooses a file's format by its extension, then by the `format` option, then by its first line.
 * Returns undefined for a JavaScript or TypeScript file.
 */
export function detectFormat(
  path: string,
  text: string,
  formatOption: ConfigFormat | undefined,
): ConfigFormat | undefined {
  if (isModulePath(path)) return undefined;
  const known = FORMAT_BY_EXTENSION.get(extname(path).toLowerCase()) ?? formatOption;
  if (known) return known;
  if (/^\s*(?:[{/]|$)/.test(text)) return "json";
  // The first line that is not a comment decides between TOML and YAML. A line that starts with
  // `;`, as an INI comment does, is skipped too. It is not a comment in either format, but skipping
  // it lets the syntax error come from the parser that suits the rest of the file.
  const [, firstLine = ""] = /^[ \t]*([^\s#;].{0,500})/m.exec(text) ?? [];
  return TOML_START.test(firstLine) ? "toml" : "yaml";
}

/**
 * Parses a file's text. Returns undefined for an empty file. Throws an InvalidFileError for an
 * invalid one.
 */
export function parseDocument(
  format: ConfigFormat,
  text: string,
  parsers: NonNullable<ConfigFilesOptions["parsers"]>,
): ConfigNode | undefined {
  if (format === "json") return readJson(text);
  // A file with only comments, such as a template, is empty. Reading it must work even if the
  // optional YAML or TOML package is not installed.
  if (!/(?:^|\n)[ \t]*[^ \t\n#]/.test(text)) return undefined;
  const parser = loadParser(format, parsers[format]);
  return format === "yaml"
    ? readYaml(text, asDeclared(parser))
    : readToml(text, asDeclared(parser));
}
