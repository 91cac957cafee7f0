import { alignColumns } from "../text/columns";
import { escapeInvisible } from "../text/visible-text";
import { toJson } from "./json";

/**
 * Formats rows as aligned columns, or as a JSON array if `json` is true. `headings` gives the
 * columns in order, with their titles: `{ code: "Code" }` shows each row's `code` under "Code".
 */
export function renderTable<Row extends Record<string, string>>(
  headings: Row,
  rows: readonly Row[],
  json: boolean,
): string {
  if (json) return `${toJson(rows)}\n`;
  const cells = [headings, ...rows].map((row) =>
    Object.keys(headings).map((key) => escapeInvisible(row[key] ?? "")),
  );
  return `${alignColumns(cells).join("\n")}\n`;
}
