// The types `path`, `file` and `dir`, for flags and arguments that name a file or a folder. Each is
// a plugin: an object that says how to parse the values of one type. `file` and `dir` are marked
// `volatile`, which means that their result depends on the disk. A default such as `dir=out` is
// therefore checked each time it is used, and not when the flag is defined.

import { statSync, type Stats } from "node:fs";
import { expectType } from "../types/builtins/expect-type";
import { defineBuiltin, type Converter, type Environment } from "../types/plugin";
import { expandHome } from "./home";
import { describeSystemError } from "./system-errors";
import { explainDamagedPath } from "./windows-paths";

/** Marks the three path types. `Symbol.for` lets every copy of the package see the same mark. */
const PATH_TYPE = Symbol.for("argform.pathType");

/**
 * Whether a plugin is `path`, `file` or `dir`. For these types, a relative path in a config file is
 * resolved from that file's folder.
 *
 * The result is also true for the types of another copy of the package, as when node_modules holds
 * two versions of argform. It is false for a user's plugin that spreads one of the three, as in
 * `{ ...path, code: "out" }`.
 */
export function isPathType(plugin: object | undefined): boolean {
  return plugin !== undefined && Object.hasOwn(plugin, PATH_TYPE);
}

/**
 * Defines a type that `isPathType` recognizes by its `PATH_TYPE` property. That property is not
 * enumerable, so `{ ...path }` does not copy it.
 */
const definePathType: typeof defineBuiltin = (plugin) =>
  Object.defineProperty(defineBuiltin(plugin), PATH_TYPE, { value: true });

function parsePath(text: string, env: Environment | undefined): string {
  if (text === "") throw new Error("write a path");
  if (text.includes("\0")) throw new Error("a path cannot hold a NUL");
  const damage = explainDamagedPath(text);
  if (damage !== undefined) throw new Error(damage);
  return expandHome(text, env);
}

/**
 * Returns the result of `statSync`. If that call fails, throws an error whose message is a short
 * reason, such as "it does not exist".
 */
function statOrExplain(location: string): Stats {
  try {
    return statSync(location);
  } catch (cause) {
    throw new Error(describeSystemError(cause), { cause });
  }
}

/** The members that the three path types share. */
const stringValued = {
  tsType: "string",
  format(value: string): string {
    expectType(typeof value === "string", "a string");
    return value;
  },
} satisfies Partial<Converter<string>>;

/**
 * The type `path`: any path that is not empty, whether or not it exists. The value is a
 * string, with a leading `~` expanded. Shells complete it with file names.
 *
 * @example
 * ```ts
 * import { builtins, command } from "argform";
 * import { path } from "argform/files";
 *
 * const cli = command({ types: builtins.with(path), flags: { out: "path" } });
 * console.log(cli.parse(["--out", "~/report.txt"]).flags.out); // /home/me/report.txt
 * ```
 */
export const path = definePathType({
  code: "path",
  name: "path",
  ...stringValued,
  complete: "file",
  parse: (text, _bits, env) => parsePath(text, env),
});

/**
 * The type `file`: a path that exists and is not a directory, or `-`, which by convention
 * means standard input. The value is a string, with a leading `~` expanded.
 *
 * @example
 * ```ts
 * import { builtins, command } from "argform";
 * import { file } from "argform/files";
 *
 * const cli = command({ types: builtins.with(file), args: "input:file" });
 * console.log(cli.safeParse(["missing.txt"]).ok); // false
 * ```
 */
export const file = definePathType({
  code: "file",
  name: "file",
  ...stringValued,
  complete: "file",
  volatile: true,
  parse(text, _bits, env) {
    const location = parsePath(text, env);
    if (text !== "-" && statOrExplain(location).isDirectory()) throw new Error("it is a directory");
    return location;
  },
});

/**
 * The type `dir`: a directory that exists. The value is a string, with a leading `~` expanded.
 *
 * @example
 * ```ts
 * import { builtins, command } from "argform";
 * import { dir } from "argform/files";
 *
 * const cli = command({ types: builtins.with(dir), args: "root:dir=." });
 * console.log(cli.parse([]).args.root); // .
 * ```
 */
export const dir = definePathType({
  code: "dir",
  name: "directory",
  ...stringValued,
  complete: "dir",
  volatile: true,
  parse(text, _bits, env) {
    const location = parsePath(text, env);
    if (!statOrExplain(location).isDirectory()) throw new Error("it is a file");
    return location;
  },
});
