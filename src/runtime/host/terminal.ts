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
 * Whether a terminal shows colour. Like `console.log`, this asks the stream's `getColorDepth`. If
 * that method cannot be used, as with a test's fake terminal, colour is on unless an environment
 * variable turns it off.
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

/** Reads an environment variable. Returns undefined if Deno has not granted access to it. */
function readVariable(name: string): string | undefined {
  return mayReadEnvironment(name) ? processVariable(name) : undefined;
}

/**
 * Whether an environment variable can be read without Deno asking the user for permission. If
 * `variable` is omitted, the question is whether all variables can.
 */
function mayReadEnvironment(variable?: string): boolean {
  if (typeof Deno === "undefined") return true;
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted";
}
