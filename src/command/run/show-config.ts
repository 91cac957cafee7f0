import { alignColumns } from "../../text/columns";
import { escapeInvisible, maskPassword } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { programNameOf, type Program } from "../compile/program";
import { fullCommandName } from "../help/usage";
import type { ParseState, ResolvedFlag } from "../resolve/fold";
import type { ParseResult } from "../resolve/resolve";
import type { Occurrence } from "../scan/occurrence";
import { occurrenceTexts } from "../stringify/texts";

/**
 * The text that `--show-config` prints: a table of each flag's value and source, and a table of the
 * config files that were looked for. Secrets are masked, so users can paste it into a bug report.
 */
export function renderConfigReport(
  program: Program,
  state: ParseState,
  result: ParseResult,
): string {
  const { scan, values, searched = [] } = state;
  const name = fullCommandName(programNameOf(program), scan.command);
  const title = program.version ? `${name} (version ${program.version})` : name;
  const flagRows = flagTableOf(scan.command)
    // A hidden flag is listed only if argv, the environment or a config gave it a value.
    .flags.filter(({ options, index }) => !options.hidden || values[index])
    .map((flag) => {
      const value = result.flags[flag.key];
      const resolved = values[flag.index];
      return [nameCell(flag), valueCell(flag, value, resolved), sourceCell(value, resolved)];
    });
  const fileRows = searched.map(({ path, outcome }) => [escapeInvisible(path), outcome]);
  const tables = [[["Flag", "Value", "From"], ...flagRows]];
  if (fileRows.length > 0) tables.push([["Config file", "Outcome"], ...fileRows]);
  return [title, ...tables.map((rows) => alignColumns(rows).join("\n"))].join("\n\n");
}

/**
 * Returns the name to show for a flag. The table shows the value of the flag `color`, which is
 * false after `--no-color`. If `--no-color` is the flag's main name, the row `--no-color false`
 * would say the opposite. Such a row shows the flag's key in the definition: `color false`.
 */
function nameCell({ displayName, key, options }: Flag): string {
  return displayName.startsWith("--no-") && options.negated !== undefined ? key : displayName;
}

/**
 * Says where a value came from. A flag with the option `merge` joins values from several places,
 * and then all are listed, lowest priority first. For example, `ship.json:3, $SHIP_TAG, argv` means
 * line 3 of a config file, an environment variable, and the command line.
 */
function sourceCell(value: unknown, resolved: ResolvedFlag | undefined): string {
  if (!resolved) return value === undefined ? "" : "default";
  return [...(resolved.lower ?? []), resolved.last].map(sourceName).join(", ");
}

function sourceName({ source, flag, location, formerName, key = flag.key }: Occurrence): string {
  if (source === "argv") return "argv";
  if (source === "env") return escapeInvisible(`$${formerName ?? flag.env}`);
  const fileAndLine = location?.replace(/:\d+$/, "");
  return fileAndLine ?? `config key ${escapeInvisible(key)}`;
}

function valueCell(flag: Flag, value: unknown, resolved: ResolvedFlag | undefined): string {
  if (value === undefined) return flag.options.required ? "(missing)" : "(not set)";
  if (flag.options.secret === true || resolved?.last.isSecret === true) return "***";
  if (typeof value === "boolean" || value === null) return String(value);
  if (Array.isArray(value) && value.length === 0) return "(empty)";
  const separator = flag.shape.effect === "repeat" ? " " : ", ";
  try {
    const occurrences = occurrenceTexts(flag, value).map(
      (texts) => texts?.map(quoteIfAmbiguous).join(separator) ?? "true",
    );
    const text = occurrences.join(", ");
    const written = numberAsWritten(flag, value, resolved);
    return written && written.length < text.length ? quoteIfAmbiguous(written) : text || "(empty)";
  } catch {
    return "(its type cannot write it)";
  }
}

/**
 * Returns the text that a numeric value was parsed from, if there is one. That text can be easier
 * to read than what the type writes: `7d` and `168h0m0s` are the same duration.
 */
function numberAsWritten(
  { slot, shape }: Flag,
  value: unknown,
  resolved: ResolvedFlag | undefined,
): string | undefined {
  const text = resolved ? resolved.last.args[0] : slot.specifier.default?.word.text;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return isNumber && shape.effect !== "count" && typeof text === "string" ? text : undefined;
}

/**
 * Prepares one value for the table, and hides the password in a URL. The value is quoted if it is
 * empty, or could be confused with a list or with a remark such as `(not set)`.
 */
function quoteIfAmbiguous(text: string): string {
  const masked = maskPassword(text);
  if (/^[^\s,"(]+$/.test(text)) return escapeInvisible(masked);
  // Plain quotes are preferred, because `JSON.stringify` would double the backslashes of a Windows
  // path. JSON is used only if the value has a quote or an invisible character to escape.
  const needsEscapes = masked.includes('"') || escapeInvisible(masked) !== masked;
  return needsEscapes ? escapeInvisible(JSON.stringify(masked)) : `"${masked}"`;
}
