import { didYouMean } from "../command/define/advice";
import { checkOptions, refuse } from "../command/define/check-definition";
import { declaredIn, rootOf, subtreeOf } from "../command/define/tree";
import { READ_CONFIG, type Layer, type ConfigRequest } from "../command/resolve/config-reader";
import { ownValue } from "../runtime/elements";
import type { ArgumentIssue } from "../runtime/issue";
import { escapeInvisible, shorten, show } from "../text/visible-text";
import { locator, Malformed } from "./document";
import { readDocument, type Parsers } from "./parsers";
import { expandHome } from "./path-types";
import { decode, readBytes } from "./read-text";
import { settingsIn, type OpenFile } from "./settings";
import { suppliedBy } from "./supplied";
import { isAbsent, reasonFor } from "./system-errors";

interface ConfigFilesOptions {
  /** The key of the flag that names a file, which must then exist. */
  readonly flag?: string;
  /** Else the first of these that exists is read. They are relative to the working directory. */
  readonly search?: readonly string[];
  readonly parsers?: Parsers;
}

const NOTHING: Layer = () => undefined;

/** A `config` that reads a JSON, YAML or TOML file. Each fault of the file is an issue. */
export function configFiles(options: ConfigFilesOptions): () => object {
  checkShape(options);
  return () => ({ [READ_CONFIG]: (request: ConfigRequest) => [findAndRead(options, request)] });
}

function checkShape(options: ConfigFilesOptions): void {
  const known = ["flag", "search", "parsers"];
  checkOptions("configFiles", { ...options }, new Map(known.map((name) => [name, "any"])));
  const { flag, search = [] }: { flag?: unknown; search?: unknown } = { ...options };
  if (!Array.isArray(search) || search.some((path) => typeof path !== "string"))
    refuse("configFiles", "search is a list of paths");
  if (typeof flag !== "string" && (flag !== undefined || search.length === 0)) {
    refuse("configFiles", "it needs a flag's key as flag, or paths to search");
  }
}

function findAndRead(options: ConfigFilesOptions, request: ConfigRequest): Layer {
  const { flag, search = [] } = options;
  const named = flag === undefined ? undefined : pathFrom(flag, request);
  const isGiven = flag !== undefined && ["argv", "env"].includes(request.origins[flag] ?? "");
  // The flag's type has refused the path, and said so.
  if (isGiven && request.flags[flag] === undefined) return NOTHING;

  for (const path of (named ? [named, ...search] : search).map(expandHome)) {
    let bytes: Uint8Array;
    try {
      bytes = readBytes(path);
    } catch (error) {
      if (isAbsent(error) && !(isGiven && named)) continue;
      openFile(path, "", request).fault(
        "unreadable-config",
        0,
        `cannot read this config file: ${reasonFor(error)}`,
      );
      return NOTHING;
    }
    return read(path, bytes, options, request);
  }
  return NOTHING;
}

function pathFrom(key: string, { level, flags }: ConfigRequest): string | undefined {
  const keys = declaredIn(subtreeOf(rootOf(level))).map((flag) => flag.key);
  if (!keys.includes(key))
    refuse("configFiles", `there is no flag ${show(key)}${didYouMean(key, keys)}`);
  const value = ownValue(flags, key);
  if (typeof value === "string") return value;
  // A flag that is absent, bare or null leaves it to the search.
  return (value ?? true) === true
    ? undefined
    : refuse("configFiles", `the flag ${show(key)} must give one path`);
}

function read(
  path: string,
  bytes: Uint8Array,
  options: ConfigFilesOptions,
  request: ConfigRequest,
): Layer {
  const { text, fault } = decode(bytes);
  const file = openFile(path, text, request);
  try {
    if (fault) throw new Malformed(text.length, fault);
    const top = readDocument(path, text, options.parsers ?? {});
    if (!top || top.kind === "null") return NOTHING;
    if (top.kind !== "table")
      throw new Malformed(top.at, "a config file holds keys and their values");
    const settings = settingsIn(top, file, request.level, options.flag);
    const supplied = new Map(
      [...settings].map(([flag, node]) => [flag, suppliedBy(node, flag, file, request.level)]),
    );
    return (flag) => supplied.get(flag);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    file.fault("invalid-config", error.at, escapeInvisible(error.message));
    return NOTHING;
  }
}

function openFile(path: string, text: string, { faults }: ConfigRequest): OpenFile {
  const lineAndColumn = locator(text);
  const name = escapeInvisible(shorten(path, 1000));
  const locate = (at: number): string => `${name}:${lineAndColumn(at)}`;
  const fault = (
    code: ArgumentIssue["code"],
    at: number,
    reason: string | (() => string),
  ): void => {
    const message = faults.full
      ? ""
      : `${locate(at)}: ${typeof reason === "string" ? reason : reason()}`;
    faults.add({ kind: "file", issue: { code, message, source: "config" } });
  };
  return { path, locate, fault };
}
