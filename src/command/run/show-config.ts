import { alignColumns } from "../../text/columns";
import { escapeInvisible, maskPassword } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import { nameOf, type Program } from "../compile/program";
import { invocationOf } from "../help/describe";
import type { Fault } from "../resolve/parse-error";
import type { Reading } from "../resolve/fold";
import type { Line } from "../resolve/resolve";
import type { Use } from "../scan/occurrence";
import { useTexts } from "../stringify/texts";

/** Whether a fault is only something that the line lacks. */
export function isLack(fault: Fault): boolean {
  if (fault.kind === "argument-count") return fault.words.length < fault.plan.min;
  return fault.kind === "required" || fault.kind === "needed" || fault.kind === "unchosen";
}

/** Each flag's value and source, and the files that were looked for: a table for a bug report. */
export function showConfig(
  program: Program,
  { scan, settings, searched = [] }: Reading,
  line: Line,
): string {
  const rows = tableOf(scan.level).flags.flatMap((flag) => {
    const setting = settings[flag.index];
    const value = line.flags[flag.key];
    const sources = setting
      ? [...(setting.lower ?? []), setting.last].map(sourceOf).join(", ")
      : value === undefined
        ? ""
        : "default";
    return flag.options.hidden && !setting
      ? []
      : [[nameFor(flag), valueText(flag, value, setting?.last), sources]];
  });
  const files = searched.map(({ path, outcome }) => [escapeInvisible(path), outcome]);
  const title = [
    invocationOf(nameOf(program), scan.level),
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
function nameFor({ long, key, options }: Flag): string {
  return long.startsWith("--no-") && options.negated !== undefined ? key : long;
}

function sourceOf({ source, flag, location, key = flag.key }: Use): string {
  if (source === "argv") return "argv";
  if (source === "env") return escapeInvisible(`$${flag.env}`);
  return location?.replace(/:\d+$/, "") ?? `config key ${escapeInvisible(key)}`;
}

function valueText(flag: Flag, value: unknown, last: Use | undefined): string {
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
      useTexts(flag, value)
        .map((texts) => texts?.map(quoted).join(joint) ?? "true")
        .join(", ") || "(empty)"
    );
  } catch {
    return "(its type cannot write it)";
  }
}
