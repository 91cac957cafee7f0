// The YAML and TOML parsers are optional dependencies, which are loaded when a file needs one.
// The messages here reach a program's users, who often cannot install anything into it. Each
// message therefore says both what the user can do and what the program's author can do.

import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { programName } from "../runtime/host/environment";
import { requireFrom } from "../runtime/host/file-system";
import { errorCodeOf } from "../runtime/host/output";
import { InvalidFileError } from "./document";

interface ParserPackage {
  /** The language that the package parses, as messages name it. */
  readonly language: string;
  readonly name: string;
  /** The oldest version that is tested, as its major and minor numbers. */
  readonly oldest: readonly [number, number];
  /** The versions that work, as messages describe them. */
  readonly supported: string;
  /** The package and version that messages recommend. */
  readonly recommended: string;
  /** The CommonJS version to recommend if the runtime's `require` cannot load ES modules. */
  readonly commonJs: string;
  /** The names that argform imports from the package. A version that lacks one is refused. */
  readonly exports: readonly string[];
}

const PACKAGES: Record<"yaml" | "toml", ParserPackage> = {
  yaml: {
    language: "YAML",
    name: "yaml",
    oldest: [2, 3],
    supported: "from 2.3 and below 3",
    recommended: "yaml@2",
    commonJs: "yaml@2",
    exports: ["Composer", "CST", "Lexer", "Parser", "isAlias", "isMap", "isSeq"],
  },
  toml: {
    language: "TOML",
    name: "toml-eslint-parser",
    oldest: [0, 12],
    supported: "from 0.12",
    recommended: "toml-eslint-parser@1",
    commonJs: "toml-eslint-parser@0.12",
    exports: ["parseTOML", "ParseError"],
  },
};

/** `problem` says why a package cannot be used. `cure` is what to install, such as `yaml@2`. */
interface Failure {
  readonly problem: string;
  readonly cure: string;
}

/** The outcome of loading a package: its exports, or a failure. */
type Attempt = { readonly parser: unknown } | Failure;

/**
 * Returns the exports of the YAML or TOML parser. That is `provided` if the program passed a parser
 * in, and otherwise the first usable installation. Throws an InvalidFileError that says what is
 * missing.
 */
export function loadParser(format: keyof typeof PACKAGES, provided: object | undefined): unknown {
  const wanted = PACKAGES[format];
  let failure: Failure | undefined;
  for (const attempt of provided ? [checkVersion(provided, "", wanted)] : installations(wanted)) {
    if ("parser" in attempt) return attempt.parser;
    failure ??= attempt;
  }
  const { problem, cure } = failure ?? { problem: "is not installed", cure: wanted.recommended };
  throw new InvalidFileError(
    undefined,
    `reading ${wanted.language} needs the package "${wanted.name}", which ${problem}; ` +
      `write the config as JSON, or ask the program's author to depend on ${cure}`,
  );
}

/**
 * Tries to load the package from two places: first from where argform is installed, and then from
 * where the program's entry file is.
 */
function* installations(wanted: ParserPackage): Generator<Attempt> {
  // `__filename` exists in CommonJS, and scripts/bundle.mjs replaces it with `import.meta.filename`
  // in the ES module build. If it is undefined, only the entry file is tried.
  const ownFile = typeof __filename === "string" ? [resolve(__filename)] : [];
  for (const from of [...ownFile, entryFile()]) {
    const attempt = tryRequire(from, wanted);
    if (attempt) yield attempt;
  }
}

/**
 * The real path of the program's entry file. Links are resolved, because a globally installed tool
 * is started through a symlink in a `bin` folder, far from its `node_modules`.
 */
function entryFile(): string {
  try {
    return realpathSync(programName());
  } catch {
    // The path may not exist as written, because `node main` starts main.js. That does no harm,
    // since only the folder matters for finding packages.
    return resolve(programName());
  }
}

/** Loads the package as the file `from` would. Returns undefined if it is not installed there. */
function tryRequire(from: string, wanted: ParserPackage): Attempt | undefined {
  const version = installedVersion(from, wanted.name);
  try {
    return checkVersion(requireFrom(from, wanted.name), version, wanted);
  } catch (error) {
    const code = errorCodeOf(error);
    if (code === "MODULE_NOT_FOUND" && !version) return undefined;
    if (code === "ERR_REQUIRE_ESM" || code === "ERR_PACKAGE_PATH_NOT_EXPORTED")
      return {
        problem: "is installed as an ES module that this host cannot load",
        cure: wanted.commonJs,
      };
    const detail = typeof code === "string" ? ` (${code})` : "";
    return { problem: `is installed but fails to load${detail}`, cure: wanted.recommended };
  }
}

/** The package's version, or `""` if the package is absent or does not export its package.json. */
function installedVersion(from: string, name: string): string {
  try {
    const version: unknown = Reflect.get(
      Object(requireFrom(from, `${name}/package.json`)),
      "version",
    );
    return typeof version === "string" ? version : "";
  } catch {
    return "";
  }
}

/**
 * Accepts a parser that is new enough and has every export in `wanted.exports`. If `version` is
 * `""`, the version is unknown, and only the exports are checked.
 */
function checkVersion(parser: unknown, version: string, wanted: ParserPackage): Attempt {
  const [major = Infinity, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  const [oldestMajor, oldestMinor] = wanted.oldest;
  const isNewEnough = major > oldestMajor || (major === oldestMajor && minor >= oldestMinor);
  if (isNewEnough && wanted.exports.every((name) => name in Object(parser))) return { parser };
  return {
    problem: `must have a version ${wanted.supported}${version && `, not ${version}`}`,
    cure: wanted.recommended,
  };
}
