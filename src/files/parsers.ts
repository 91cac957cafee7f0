import { realpathSync } from "node:fs";
import { extname } from "node:path";
import { programName } from "../runtime/host/environment";
import { requireFrom } from "../runtime/host/file-system";
import { errorCodeOf } from "../runtime/host/output";
import { asDeclared } from "../types/as-declared";
import { InvalidFileError, type ConfigFormat, type ConfigNode } from "./document";
import type { ConfigFilesOptions } from "./options";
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

/** Each optional package, the oldest version that is tested, and a member that older ones lack. */
const PACKAGES = {
  yaml: { kind: "YAML", name: "yaml", oldest: [2, 3], install: "2", member: "Composer" },
  toml: {
    kind: "TOML",
    name: "toml-eslint-parser",
    oldest: [0, 12],
    install: "1",
    member: "parseTOML",
  },
} as const;

/**
 * Chooses a file's format by its extension, then by the `format` option, then by its first line.
 * Returns undefined for a JavaScript or TypeScript file.
 */
export function detectFormat(
  path: string,
  text: string,
  formatOption: ConfigFormat | undefined,
): ConfigFormat | undefined {
  const extension = extname(path).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return undefined;
  const known = FORMAT_BY_EXTENSION.get(extension) ?? formatOption;
  if (known) return known;
  if (/^\s*(?:[{/]|$)/.test(text)) return "json";
  const [, firstLine = ""] = /^[ \t]*([^\s#].{0,500})/m.exec(text) ?? [];
  return TOML_START.test(firstLine) ? "toml" : "yaml";
}

/** Parses a file's text. Returns undefined if it is empty, and throws an InvalidFileError if invalid. */
export function parseDocument(
  format: ConfigFormat,
  text: string,
  parsers: NonNullable<ConfigFilesOptions["parsers"]>,
): ConfigNode | undefined {
  if (format === "json") return readJson(text);
  const parser = loadParser(format, parsers[format]);
  return format === "yaml"
    ? readYaml(text, asDeclared(parser))
    : readToml(text, asDeclared(parser));
}

function loadParser(format: keyof typeof PACKAGES, provided: object | undefined): unknown {
  const { kind, name, oldest, install, member } = PACKAGES[format];
  const parser = provided ?? requireIfInstalled(name);
  if (parser === undefined) {
    throw new InvalidFileError(
      undefined,
      `reading ${kind} needs the package "${name}"; install it with: npm install ${name}`,
    );
  }
  const version = provided
    ? ""
    : String(
        Reflect.get({ ...Object(requireIfInstalled(`${name}/package.json`)) }, "version") ?? "",
      );
  const [major = Infinity, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  if (member in Object(parser) && (major - oldest[0] || minor - oldest[1]) >= 0) return parser;
  const needed = `version ${oldest.join(".")} or later of "${name}"${version && `, not ${version}`}`;
  throw new InvalidFileError(
    undefined,
    `reading ${kind} needs ${needed}; install it with: npm install ${name}@${install}`,
  );
}

function requireIfInstalled(name: string): unknown {
  try {
    return requireFrom(
      typeof __filename === "string" ? __filename : realpathSync(programName()),
      name,
    );
  } catch (error) {
    if (
      errorCodeOf(error) === "MODULE_NOT_FOUND" ||
      errorCodeOf(error) === "ERR_PACKAGE_PATH_NOT_EXPORTED"
    )
      return undefined;
    throw error;
  }
}
