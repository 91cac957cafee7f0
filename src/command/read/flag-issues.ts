import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue, Report } from "../../runtime/issue";
import { typeTerm } from "../../runtime/usage";
import { valueIssue } from "../../runtime/value-issue";
import { escapeInvisible, show } from "../../text/visible-text";
import type { Flag } from "../define/flag";

/** Where a flag's value came from. */
export interface Origin {
  readonly source: "argv" | "env" | "config" | "default";
  readonly index?: number;
  /** In a config object, the key that holds it. */
  readonly key?: string;
  /** In a config file, `file:line:column`. */
  readonly location?: string;
}

/** The flag as a message names it: `--port`, or `--port (from the config key "port")`. */
export function mentionOf(flag: Flag, { source, key, location }: Origin): string {
  if (source === "argv") return flag.long;
  if (source === "default") return `the default of ${flag.long}`;
  const from =
    source === "env"
      ? `the environment variable ${escapeInvisible(flag.env ?? "")}`
      : (location ?? `the config key ${show(key ?? flag.key)}`);
  return `${flag.long} (from ${from})`;
}

/** The same at the start of a message, where a place in a file comes first. */
export function placeOf(flag: Flag, origin: Origin): string {
  return origin.location ? `${origin.location}: ${flag.long}` : mentionOf(flag, origin);
}

export function aboutOrigin({ key }: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  if (source === "default") return { flag: key };
  return index === undefined ? { flag: key, source } : { flag: key, source, index };
}

export function badValue(
  report: Report,
  flag: Flag,
  given: unknown,
  origin: Origin,
  cause: unknown,
): void {
  report.add(() => {
    const place = placeOf(flag, origin);
    const issue = valueIssue(place, flag.slot.converter, given, cause);
    if (!flag.options.secret) return { ...issue, ...aboutOrigin(flag, origin) };
    // The plugin's reason and its error may quote the value.
    const verdict = issue.code === "out-of-range" ? "out of range for" : "not a valid";
    const message = `${place}: the secret value is ${verdict} ${escapeInvisible(flag.slot.converter.name)}`;
    return { code: issue.code, message, ...aboutOrigin(flag, origin) };
  });
}

export function badLength(report: Report, flag: Flag, length: number, origin: Origin): void {
  const message = `${placeOf(flag, origin)}: expected ${countRange(flag.slot, "value")}, got ${length}`;
  report.add(() => ({ code: "wrong-value-count", message, ...aboutOrigin(flag, origin) }));
}

export function missingFlag(report: Report, flag: Flag): void {
  const value =
    flag.intake.least > 0 ? ` <${flag.options.placeholder ?? typeTerm(flag.slot)}>` : "";
  const alternative = flag.env === undefined ? "" : `; give it, or set ${flag.env}`;
  const message = `${flag.long}${value} is required${alternative}`;
  report.add(() => ({ code: "missing-flag", message, flag: flag.key }));
}
