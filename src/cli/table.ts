import { alignColumns } from "../text/columns";
import { escapeInvisible } from "../text/visible-text";
import { toJson } from "./json";

/** `headings` gives the columns and their order. As JSON, the rows are printed as they are. */
export function printTable<Row extends Record<string, string>>(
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
