// The entry point `argform/manual`, which generates documents from a command: a man page, a
// Markdown page, and a JSON Schema for the program's config file.
//
// For the two pages, outline.ts turns `cli.describe()`, the program's commands and flags as plain
// data, into a list of blocks, such as headings and paragraphs. roff.ts or markdown.ts then renders
// those blocks. For the JSON Schema, config-schema.ts decides which keys a config file may have,
// and flag-schema.ts and value-schema.ts decide which values each flag accepts.

import { programOf, type Program } from "../command/compile/program";
import { flagsDeclaredIn, selfAndDescendants } from "../command/compile/tree";
import type { CommandDescription } from "../command/help/description";
import { didYouMean } from "../command/options/advice";
import { throwTypeError } from "../command/options/check-options";
import { processVariable } from "../runtime/host/environment";
import { quoteText } from "../text/visible-text";
import { buildConfigSchema, type ConfigSchemaOptions } from "./config-schema";
import { toMarkdown } from "./markdown";
import { buildOutline } from "./outline";
import { toRoff } from "./roff";

/** Any object that `command()` returns, whatever its flags and arguments are. */
interface Describable {
  describe(): CommandDescription;
}

/**
 * Generates a man page for section 1, as roff source. The page covers every command and flag that
 * is not hidden. It is dated today, unless `SOURCE_DATE_EPOCH` is set for a reproducible build.
 *
 * @example
 * ```ts
 * import { command } from "argform";
 * import { manPage } from "argform/manual";
 *
 * const cli = command({ name: "ship", help: "Copy files to a server.", args: "dest:s" });
 * // Save the output as ship.1.
 * console.log(manPage(cli));
 * ```
 */
export function manPage(cli: Describable): string {
  const program = cli.describe();
  const epoch = processVariable("SOURCE_DATE_EPOCH") ?? "";
  const date = /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
  return toRoff(program, buildOutline(program), date.toISOString().slice(0, 10));
}

/**
 * Generates a reference page in GitHub's dialect of Markdown. The page covers every command and
 * flag that is not hidden. Help texts are escaped, so they appear exactly as they were written.
 *
 * @example
 * ```ts
 * import { command } from "argform";
 * import { markdown } from "argform/manual";
 *
 * const cli = command({ name: "ship", flags: { force: { type: "b", help: "Overwrite files." } } });
 * console.log(markdown(cli));
 * ```
 */
export function markdown(cli: Describable): string {
  const program = cli.describe();
  return toMarkdown(program, buildOutline(program));
}

/**
 * Generates a JSON Schema (draft 7) of the program's config file, with which editors complete and
 * check that file. The schema reveals neither the default nor the choices of a secret flag.
 *
 * @param cli What `command()` returned.
 * @param options The options that you pass to `configFiles`, the function from `argform/files` that
 * makes a program read config files. Two of them affect the schema. With `flag: "config"`, users
 * choose the file with `--config`, so the schema forbids the key `config`. With
 * `unknownKeys: "ignore"`, the schema allows keys that match no flag and no command.
 * @example
 * ```ts
 * import { command } from "argform";
 * import { configSchema } from "argform/manual";
 *
 * const cli = command({ name: "ship", flags: { config: "s", port: "ui16=8080" } });
 * const schema = configSchema(cli, { name: "ship", flag: "config" });
 * // Publish the output as schema.json.
 * console.log(JSON.stringify(schema, null, 2));
 * ```
 */
export function configSchema(
  cli: Describable,
  options: ConfigSchemaOptions = {},
): Record<string, unknown> {
  const program = programOf(cli);
  checkSchemaOptions(program, options);
  return buildConfigSchema(program, options);
}

function checkSchemaOptions({ root }: Program, options: ConfigSchemaOptions): void {
  const fail = (reason: string): never => throwTypeError("configSchema", reason);
  if (typeof options === "function") fail("pass the options of configFiles, and not its result");
  const { flag, unknownKeys = "ignore" }: Readonly<Record<string, unknown>> = options;
  if (unknownKeys !== "ignore") fail('unknownKeys is "ignore", or absent');
  if (flag === undefined) return;
  if (typeof flag !== "string") return fail("flag is the key of a flag");
  const keys = flagsDeclaredIn(selfAndDescendants(root)).map(({ key }) => key);
  if (!keys.includes(flag)) fail(`there is no flag ${quoteText(flag)}${didYouMean(flag, keys)}`);
}
