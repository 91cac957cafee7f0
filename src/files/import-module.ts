// Runs a config file that is written in JavaScript or TypeScript, such as `ship.config.js`, and
// explains in one line why it failed, if it did.

import { realpathSync } from "node:fs";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { CommandNode } from "../command/compile/command-node";
import { errorCodeOf } from "../runtime/host/output";
import { shorten } from "../text/visible-text";
import { InvalidFileError } from "./document";
import { mayContainSecret } from "./secrets";

/**
 * Runs a config module and returns its default export. Throws an InvalidFileError if the module
 * fails or has no default export. `source` is the module's text.
 */
export async function importConfig(
  path: string,
  source: string,
  command: CommandNode,
): Promise<{ readonly config: unknown }> {
  // `import` needs a URL: it would take `C:` for a scheme, and `#` or `?` for the end of the path.
  const url = pathToFileURL(path).href;
  let config: unknown;
  try {
    // The comments tell bundlers to leave this import for run time.
    const namespace: unknown = await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
    config = defaultExport(namespace, source);
  } catch (error) {
    throw new InvalidFileError(undefined, describeFailure(error, path, source, command));
  }
  // The export is wrapped in an object, so that a promise reaches the caller as it is and can be
  // refused. An async function that returned the promise directly would wait for it.
  if (config !== undefined) return { config };
  throw new InvalidFileError(
    undefined,
    "this module has no default export; write export default { … }, or module.exports = { … }",
  );
}

function defaultExport(namespace: unknown, source: string): unknown {
  const exported: unknown = Reflect.get(Object(namespace), "default");
  // Node gives a CommonJS file that exports nothing an empty object as its default export. To tell
  // that from a deliberate `module.exports = {}`, the source is searched for the word "export".
  if (!source.includes("export") && Object.keys(exported ?? {}).length === 0) return undefined;
  // When TypeScript or Babel compiles a file to CommonJS, `export default` becomes
  // `exports.default`, and `exports.__esModule` is set. The config is then one level deeper.
  const isCompiled: unknown = Reflect.get(Object(exported), "__esModule");
  return isCompiled === true ? Reflect.get(Object(exported), "default") : exported;
}

/** One line that says why a module could not be imported, with no stack trace. */
function describeFailure(
  error: unknown,
  path: string,
  source: string,
  command: CommandNode,
): string {
  if (errorCodeOf(error) === "ERR_UNKNOWN_FILE_EXTENSION") {
    const extension = extname(path);
    if (extension !== extension.toLowerCase())
      return `Node needs an extension in lower case; rename the file to end in ${extension.toLowerCase()}`;
    if (extension.endsWith("ts"))
      return "this Node cannot import TypeScript; use Node 22.18 or later, or write the file in JavaScript";
  }
  const name = textProperty(error, "name");
  const line = lineInStack(textProperty(error, "stack"), path);
  const where = line === undefined ? "" : ` on line ${line}`;
  // The message of a SyntaxError or a ReferenceError can quote the module's code. If the user
  // forgot the quotes in `token: hunter2`, the message is "hunter2 is not defined". So the message
  // is withheld if the source has the name of a secret flag, followed by `:` or `=`.
  const quotesCode = name === "SyntaxError" || name === "ReferenceError";
  if (quotesCode && mayContainSecret([source.replace(/["'\s]/g, "")], command))
    return `this module has a ${name}${where}; run the file with node to see the details`;
  return `this module failed${where}: ${summarizeError(error)}`;
}

/**
 * Summarizes a thrown value as its name and the first line of its message: "TypeError: x is not a
 * function". The name `Error` is left out.
 */
export function summarizeError(error: unknown): string {
  const message = typeof error === "string" ? error : textProperty(error, "message");
  const [firstLine = ""] = message.trim().split("\n", 1);
  const name = textProperty(error, "name");
  const parts = [name === "Error" ? "" : name, shorten(firstLine, 300)].filter(Boolean);
  return parts.join(": ") || "it gave no message";
}

/** Finds the first mention of the file `path` in a stack trace, and returns its line number. */
function lineInStack(stack: string, path: string): string | undefined {
  let realPath: string;
  try {
    realPath = realpathSync(path);
  } catch {
    return undefined;
  }
  // A stack trace has URLs for ES modules, and paths for CommonJS files.
  const [, afterName = ""] = stack
    .replaceAll(pathToFileURL(realPath).href, () => realPath)
    .split(`${realPath}:`);
  return /^\d+/.exec(afterName)?.[0];
}

/** Reads a property of a thrown value of any type. Returns `""` unless the property is a string. */
function textProperty(thrown: unknown, key: string): string {
  const value: unknown = Reflect.get(Object(thrown), key);
  return typeof value === "string" ? value : "";
}
