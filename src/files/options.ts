import { checkOptions, throwTypeError } from "../command/options/check-options";

export interface ConfigFilesOptions {
  /** The tool's name. With it, the project's file and the user's are found and layered. */
  readonly name?: string;
  /** The key of the flag that names files, which must then exist. No other file is read. */
  readonly flag?: string;
  /** With `name`, the names of the project's file. Without it, paths from the working folder. */
  readonly search?: readonly string[];
  /** For a file whose name does not say. The default is to tell by its content. */
  readonly format?: "json" | "yaml" | "toml";
  /** Lets an older tool read a newer file. */
  readonly unknownKeys?: "ignore";
  /** The modules `yaml` and `toml-eslint-parser`, for a bundle, where they cannot be looked up. */
  readonly parsers?: { readonly yaml?: object; readonly toml?: object };
}

const KNOWN = ["name", "flag", "search", "format", "unknownKeys", "parsers"];

export function checkConfigOptions(options: ConfigFilesOptions): void {
  checkOptions("configFiles", { ...options }, new Map(KNOWN.map((name) => [name, "any"])));
  const given: Partial<Record<keyof ConfigFilesOptions, unknown>> = { ...options };
  const { name, flag, search = [], format = "json", unknownKeys = "ignore" } = given;
  const fail = (reason: string): never => throwTypeError("configFiles", reason);
  if (!Array.isArray(search) || search.some((path) => typeof path !== "string"))
    return fail("search is a list of paths");
  if (name !== undefined && (typeof name !== "string" || !/^[^/\\\0]+$/.test(name)))
    fail("name is a part of a file's name, with no slash");
  if (format !== "json" && format !== "yaml" && format !== "toml")
    fail('format is "json", "yaml" or "toml"');
  if (unknownKeys !== "ignore") fail('unknownKeys is "ignore", or absent');
  if (
    typeof flag !== "string" &&
    (flag !== undefined || (search.length === 0 && name === undefined))
  ) {
    fail("it needs the tool's name as name, a flag's key as flag, or paths to search");
  }
}
