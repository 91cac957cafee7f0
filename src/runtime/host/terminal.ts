import { processVariable } from "./environment";
import type { Output } from "./output";

declare const Deno:
  | { permissions: { querySync(what: { name: "env"; variable: string }): { state: string } } }
  | undefined;

/** The looks of help are not worth one of Deno's prompts for permission. */
function terminalVariable(variable: string): string | undefined {
  const allowed =
    typeof Deno === "undefined" ||
    Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return allowed ? processVariable(variable) : undefined;
}

export function terminalOf(output: Output): { isTerminal: boolean; width: number; color: boolean } {
  const isTerminal = Reflect.get(output, "isTTY") === true;
  const columns = [Reflect.get(output, "columns"), terminalVariable("COLUMNS")].map(Number);
  const forced = terminalVariable("FORCE_COLOR");
  const color = forced
    ? forced !== "0" && forced !== "false"
    : isTerminal && !terminalVariable("NO_COLOR") && terminalVariable("TERM") !== "dumb";
  return { isTerminal, width: columns.find((count) => count > 0) ?? 80, color };
}
