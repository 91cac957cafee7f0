import { escapeInvisible, show } from "../../text/visible-text";
import { valueOf } from "../../runtime/bind";
import { countRange } from "../../runtime/count-issue";
import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host";
import type { ArgumentIssue, Report } from "../../runtime/issue";
import { valueIssue } from "../../runtime/value-issue";
import { parsableText } from "../../types/text-of";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";

/** Where a flag's value came from. */
export interface Origin {
  readonly source: "argv" | "env" | "config";
  readonly index?: number;
}

export interface Supplied extends Origin {
  readonly given: unknown;
}

/** What the environment or else the config holds for a flag. */
export function lookUp(flag: Flag, sources: Sources | undefined): Supplied | undefined {
  if (flag.env !== undefined) {
    const given = sources?.env ? ownValue(sources.env, flag.env) : processVariable(flag.env);
    if (given !== undefined) return { source: "env", given };
  }
  const given = sources?.config && ownValue(sources.config, flag.key);
  return given === undefined || given === null ? undefined : { source: "config", given };
}

/** The flag as a message names it: `--port`, or `--port (from the config key "port")`. */
export function placeOf(flag: Flag, { source }: Origin): string {
  if (source === "argv") return flag.long;
  return source === "env"
    ? `${flag.long} (from the environment variable ${escapeInvisible(flag.env ?? "")})`
    : `${flag.long} (from the config key ${show(flag.key)})`;
}

export function aboutOrigin(flag: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  return index === undefined ? { flag: flag.key, source } : { flag: flag.key, source, index };
}

/** Checks what `lookUp` found by the flag's type. */
export function convertSupplied(flag: Flag, supplied: Supplied, report: Report): unknown {
  const { slot } = flag;
  const convert = (element: unknown): unknown => {
    try {
      const text =
        typeof element === "string" ? element : parsableText(slot.converter, element, slot.bits);
      return valueOf(slot, text);
    } catch (cause) {
      report.add(() => ({
        ...valueIssue(placeOf(flag, supplied), slot.converter, element, cause),
        ...aboutOrigin(flag, supplied),
      }));
      return undefined;
    }
  };
  if (!slot.slice) return convert(supplied.given);
  const values = Array.from(elementsIn(flag, supplied.given), convert);
  checkLength(flag, values.length, supplied, report);
  return values;
}

function elementsIn({ separator, words }: Flag, given: unknown): readonly unknown[] {
  if (typeof given !== "string") return Array.isArray(given) ? given : [given];
  if (separator !== undefined) return given === "" ? [] : given.split(separator);
  return words > 1 ? (given.match(/\S+/g) ?? []) : [given];
}

export function checkLength(flag: Flag, length: number, origin: Origin, report: Report): void {
  if (length >= flag.slot.min && length <= flag.slot.max) return;
  const message = `${placeOf(flag, origin)}: expected ${countRange(flag.slot, "value")}, got ${length}`;
  report.add(() => ({ code: "wrong-value-count", message, ...aboutOrigin(flag, origin) }));
}
