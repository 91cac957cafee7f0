import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { expandHome } from "./path-types";

const UP = /(?:^|[/\\])\.\.(?:[/\\]|$)/;

/** A relative path in a file starts from the file's folder, and in a pipe from the working one. */
export function besideFile(text: string, file: string | undefined): string {
  const folder = dirname(file ?? ".");
  if (text === "" || text === "-" || folder === "." || isAbsolute(expandHome(text))) return text;
  if (!UP.test(folder) && !UP.test(text)) return join(folder, text);
  // `join` would take `..` to the folder that holds a link, and the system takes it above the target.
  const real = realpathSync.native(folder);
  const base = real === resolve(folder) ? folder : real;
  const inner = text.replace(/^(?:\.\.?(?:[/\\]+|$))+/, "");
  return UP.test(inner) ? base + sep + text : join(base, text);
}
