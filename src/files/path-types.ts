import { statSync, type Stats } from "node:fs";
import { sep } from "node:path";
import { homeFolder } from "../runtime/host/file-system";
import { expectType } from "../types/builtins/expect-type";
import { defineBuiltin, type Converter } from "../types/plugin";
import { reasonFor } from "./system-errors";

/** Comes from the global registry, so that every copy of the package uses the same symbol. */
const PATH_TYPE = Symbol.for("argform.pathType");

/**
 * Whether a plugin is `path`, `file` or `dir`, from this copy of the package or from another one.
 * A user's plugin that spreads one of them, as in `{ ...path, code: "out" }`, is not.
 */
export function isPathType(plugin: object | undefined): boolean {
  return plugin !== undefined && Object.hasOwn(plugin, PATH_TYPE);
}

/** Defines a type that `isPathType` recognizes. The mark is not enumerable, so a spread drops it. */
const definePathType: typeof defineBuiltin = (plugin) =>
  Object.defineProperty(defineBuiltin(plugin), PATH_TYPE, { value: true });

/** No shell expands `--out=~/x` or a config file, so `~` alone or before a slash is home here. */
export function expandHome(text: string): string {
  const isHome = text === "~" || text.startsWith("~/") || text.startsWith(`~${sep}`);
  return isHome ? (homeFolder() || "~") + text.slice(1) : text;
}

function readPath(text: string): string {
  if (text === "") throw new Error("write a path");
  if (text.includes("\0")) throw new Error("a path cannot hold a NUL");
  return expandHome(text);
}

function statsOf(location: string): Stats {
  try {
    return statSync(location);
  } catch (cause) {
    throw new Error(reasonFor(cause), { cause });
  }
}

const asText = {
  tsType: "string",
  format(value: string): string {
    expectType(typeof value === "string", "a string");
    return value;
  },
} satisfies Partial<Converter<string>>;

/** Any path. It need not exist. */
export const path = definePathType({
  code: "path",
  name: "path",
  ...asText,
  complete: "file",
  parse: readPath,
});

/** A path that exists and is no directory, or `-`. */
export const file = definePathType({
  code: "file",
  name: "file",
  ...asText,
  complete: "file",
  volatile: true,
  parse(text) {
    const location = readPath(text);
    if (text !== "-" && statsOf(location).isDirectory()) throw new Error("it is a directory");
    return location;
  },
});

/** A directory that exists. */
export const dir = definePathType({
  code: "dir",
  name: "directory",
  ...asText,
  complete: "dir",
  volatile: true,
  parse(text) {
    const location = readPath(text);
    if (!statsOf(location).isDirectory()) throw new Error("it is a file");
    return location;
  },
});
