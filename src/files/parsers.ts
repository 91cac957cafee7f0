import { realpathSync } from "node:fs";
import { extname } from "node:path";
import { programName } from "../runtime/host/environment";
import { requireFrom } from "../runtime/host/file-system";
import { errorCodeOf } from "../runtime/host/output";
import { asDeclared } from "../types/as-declared";
import { Malformed, type Format, type Node } from "./document";
import type { ConfigFilesOptions } from "./options";
import { readJson } from "./read-json";
import { readToml } from "./read-toml";
import { readYaml } from "./read-yaml";

const FORMATS = new Map<string, Format>([
  [".json", "json"],
  [".jsonc", "json"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

/** The first line with content is a header such as `[push]`, or has a key and `=`. */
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

/** By the name, else by `stated`, else by the content. Undefined for a program's source. */
export function formatOf(
  path: string,
  text: string,
  stated: Format | undefined,
): Format | undefined {
  const extension = extname(path).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return undefined;
  const known = FORMATS.get(extension) ?? stated;
  if (known) return known;
  if (/^\s*(?:[{/]|$)/.test(text)) return "json";
  return TOML_START.test(/^[ \t]*([^\s#].{0,500})/m.exec(text)?.[1] ?? "") ? "toml" : "yaml";
}

export function readDocument(
  format: Format,
  text: string,
  parsers: NonNullable<ConfigFilesOptions["parsers"]>,
): Node | undefined {
  if (format === "json") return readJson(text);
  const parser = parserFor(format, parsers[format]);
  return format === "yaml"
    ? readYaml(text, asDeclared(parser))
    : readToml(text, asDeclared(parser));
}

function parserFor(format: keyof typeof PACKAGES, given: object | undefined): unknown {
  const { kind, name, oldest, install, member } = PACKAGES[format];
  const parser = given ?? load(name);
  if (parser === undefined) {
    throw new Malformed(
      undefined,
      `reading ${kind} needs the package "${name}"; install it with: npm install ${name}`,
    );
  }
  const version = given
    ? ""
    : String(Reflect.get({ ...Object(load(`${name}/package.json`)) }, "version") ?? "");
  const [major = Infinity, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  if (member in Object(parser) && (major - oldest[0] || minor - oldest[1]) >= 0) return parser;
  const needed = `version ${oldest.join(".")} or later of "${name}"${version && `, not ${version}`}`;
  throw new Malformed(
    undefined,
    `reading ${kind} needs ${needed}; install it with: npm install ${name}@${install}`,
  );
}

function load(name: string): unknown {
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
