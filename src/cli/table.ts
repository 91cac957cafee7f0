import { escapeInvisible } from "../text/visible-text";
import { displayWidth } from "../text/display-width";
import { toJson } from "./json";

/** `headings` gives the columns and their order. As JSON, the rows are printed as they are. */
export function printTable<Row extends Record<string, string>>(
  headings: Row,
  rows: readonly Row[],
  json: boolean,
): string {
  if (json) return `${toJson(rows)}\n`;
  const lines = [headings, ...rows].map((row) =>
    Object.keys(headings).map((key) => escapeInvisible(row[key] ?? "")),
  );
  const widths = Object.keys(headings).map((_key, column) =>
    lines.reduce((widest, cells) => Math.max(widest, displayWidth(cells[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return lines.map((cells) => `${cells.map(pad).join("  ").trimEnd()}\n`).join("");
}
