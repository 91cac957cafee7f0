import { alignColumns } from "../../text/columns";
import { escapeInvisible, maskPassword } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { programNameOf, type Program } from "../compile/program";
import { fullCommandName } from "../help/describe";
import type { ParseError } from "../resolve/parse-error";
import type { ParseState } from "../resolve/fold";
import type { ParseResult } from "../resolve/resolve";
import type { Occurrence } from "../scan/occurrence";
import { occurrenceTexts } from "../stringify/texts";

/** Whether a fault is only something that the line lacks. */
export function isLack(error: ParseError): boolean {
  if (error.kind === "argument-count") return error.args.length < error.plan.min;
  return error.kind === "required" || error.kind === "needed" || error.kind === "unchosen";
}

/** Each flag's value and source, and the files that were looked for: a table for a bug report. */
export function showConfig(
  program: Program,
  { scan, values, searched = [] }: ParseState,
  line: ParseResult,
): string {
  const rows = flagTableOf(scan.command).flags.flatMap((flag) => {
    const resolved = values[flag.index];
    const value = line.flags[flag.key];
    const sources = resolved
      ? [...(resolved.lower ?? []), resolved.last].map(sourceOf).join(", ")
      : value === undefined
        ? ""
        : "default";
    return flag.options.hidden && !resolved
      ? []
      : [[nameFor(flag), valueText(flag, value, resolved?.last), sources]];
  });
  const files = searched.map(({ path, outcome }) => [escapeInvisible(path), outcome]);
  const title = [
    fullCommandName(programNameOf(program), scan.command),
    program.version && `(version ${program.version})`,
  ];
  return [
    [title.filter(Boolean).join(" ")],
    alignColumns([["Flag", "Value", "From"], ...rows]),
    files.length > 0 ? alignColumns([["Config file", "Outcome"], ...files]) : [],
  ]
    .flatMap((lines) => lines.join("\n") || [])
    .join("\n\n");
}

/** `--no-color false` would read as the opposite of what it is. */
function nameFor({ displayName, key, options }: Flag): string {
  return displayName.startsWith("--no-") && options.negated !== undefined ? key : displayName;
}

function sourceOf({ source, flag, location, key = flag.key }: Occurrence): string {
  if (source === "argv") return "argv";
  if (source === "env") return escapeInvisible(`$${flag.env}`);
  return location?.replace(/:\d+$/, "") ?? `config key ${escapeInvisible(key)}`;
}

function valueText(flag: Flag, value: unknown, last: Occurrence | undefined): string {
  if (value === undefined) return flag.options.required ? "(missing)" : "(not set)";
  if (flag.options.secret === true || last?.isSecret === true) return "***";
  if (typeof value === "boolean" || value === null) return String(value);
  if (Array.isArray(value) && value.length === 0) return "(empty)";
  const quoted = (text: string): string =>
    escapeInvisible(
      /^[^\s,"(]+$/.test(text) ? maskPassword(text) : JSON.stringify(maskPassword(text)),
    );
  const joint = flag.shape.effect === "repeat" ? " " : ", ";
  try {
    return (
      occurrenceTexts(flag, value)
        .map((texts) => texts?.map(quoted).join(joint) ?? "true")
        .join(", ") || "(empty)"
    );
  } catch {
    return "(its type cannot write it)";
  }
}
