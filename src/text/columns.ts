import { displayWidth } from "./display-width";
import { wrap } from "./wrap";

export type Row = readonly [term: string, description: string];

/** Rows of cells, each column as wide as its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_cell, column) =>
    rows.reduce((widest, cells) => Math.max(widest, displayWidth(cells[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return rows.map((cells) => cells.map(pad).join("  ").trimEnd());
}

/** Where descriptions start: after the longest term that leaves them half of the width. */
export function descriptionColumn(rows: readonly Row[], width: number): number {
  const fitting = rows.map(([term]) => displayWidth(term)).filter((size) => size + 4 <= width / 2);
  return Math.max(4, ...fitting) + 4;
}

/** Two indented columns. A term too long for the first has its description on the lines below. */
export function twoColumns(
  rows: readonly Row[],
  column: number,
  width: number,
  paint: (term: string) => string,
): string[] {
  return rows.flatMap(([term, description]) => {
    const below = description ? wrap(description, width - column) : [];
    const gap = column - 2 - displayWidth(term);
    const beside = gap >= 2 && below.length > 0 ? " ".repeat(gap) + (below.shift() ?? "") : "";
    return [
      ...wrap(term, width - 2).map((line) => `  ${paint(line)}${beside}`),
      ...below.map((line) => (" ".repeat(column) + line).trimEnd()),
    ];
  });
}
