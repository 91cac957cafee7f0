import { processVariable } from "./environment";
import type { Output } from "./output";

declare const Deno:
  | { permissions: { querySync(query: { name: "env"; variable?: string }): { state: string } } }
  | undefined;

const DEFAULT_WIDTH = 80;

/** The values of `FORCE_COLOR` with which Node turns colour on. Any other value turns it off. */
const FORCES_COLOR = ["", "1", "2", "3", "true"];

/**
 * Returns how to lay out text for `output`: whether it is a terminal, its width in columns, and
 * whether to use colour. An output that has only a `write` method is treated like a pipe.
 */
export function terminalOf(output: Output): { isTerminal: boolean; width: number; color: boolean } {
  const isTerminal = Reflect.get(output, "isTTY") === true;
  const widths = [Reflect.get(output, "columns"), readVariable("COLUMNS")].map(Number);
  const width = widths.find((columns) => columns > 0) ?? DEFAULT_WIDTH;
  const forced = readVariable("FORCE_COLOR");
  const color =
    forced === undefined ? isTerminal && supportsColor(output) : FORCES_COLOR.includes(forced);
  return { isTerminal, width, color };
}

/**
 * Asks the runtime whether a terminal shows colour, as `console.log` does. A stand-in for a terminal
 * that has no `getColorDepth` gets colour unless a variable turns it off.
 */
function supportsColor(terminal: Output): boolean {
  const getColorDepth: unknown = Reflect.get(terminal, "getColorDepth");
  if (typeof getColorDepth === "function" && mayReadEnvironment()) {
    // The depth is in bits, and 1 means black and white.
    return Number(getColorDepth.call(terminal)) > 1;
  }
  const isDisabled = readVariable("NO_COLOR") || readVariable("NODE_DISABLE_COLORS");
  return !isDisabled && readVariable("TERM") !== "dumb";
}

/** Reads an environment variable, unless Deno would stop the program to ask the user for permission. */
function readVariable(name: string): string | undefined {
  return mayReadEnvironment(name) ? processVariable(name) : undefined;
}

/** Whether `variable`, or without it every variable, can be read without a prompt from Deno. */
function mayReadEnvironment(variable?: string): boolean {
  if (typeof Deno === "undefined") return true;
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted";
}
